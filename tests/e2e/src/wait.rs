use std::thread;
use std::time::{Duration, Instant};

/// How long a condition may take. It is only ever used up by a failing test, so it is generous
/// enough for a busy machine.
pub(crate) const PATIENCE: Duration = Duration::from_secs(30);

/// Whether `condition` came to hold within `timeout`.
pub(crate) fn poll(timeout: Duration, mut condition: impl FnMut() -> bool) -> bool {
    let deadline = Instant::now() + timeout;
    while !condition() {
        if Instant::now() > deadline {
            return false;
        }
        thread::sleep(Duration::from_millis(15));
    }
    true
}
