use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};

/// Waits for the end of its input, stops the process group `$2` by the signal `$1`, and removes `$3`.
const WATCHDOG: &str = r#"read -r _; kill -s "$1" -- "-$2"; [ -z "$3" ] || rm -rf "$3""#;

/// A process with all that it starts. They stop on drop, or when this program ends in any way.
///
/// Browsers are kept in a static between tests, and Rust drops no static. So a shell does the
/// stopping, once the pipe from this program to it has closed.
pub(crate) struct ProcessGroup {
    pub leader: Child,
    watchdog: Child,
}

impl ProcessGroup {
    /// `signal` stops the processes, and `folder` is removed after that.
    #[track_caller]
    pub fn spawn(command: &mut Command, signal: &str, folder: Option<PathBuf>) -> Self {
        let leader = match command.process_group(0).stdin(Stdio::null()).spawn() {
            Ok(leader) => leader,
            Err(error) => panic!("cannot run {command:?}: {error}. scripts/setup installs it"),
        };
        let watchdog = Command::new("sh")
            .args(["-c", WATCHDOG, "watchdog", signal, &leader.id().to_string()])
            .arg(folder.unwrap_or_default())
            // In a group of its own, it outlives a Ctrl+C.
            .process_group(0)
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .spawn()
            .expect("a shell");
        Self { leader, watchdog }
    }
}

impl Drop for ProcessGroup {
    fn drop(&mut self) {
        // Waiting closes the watchdog's input.
        let _ = self.watchdog.wait();
        let _ = self.leader.wait();
    }
}
