use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};

/// An X server without a monitor, stopped on drop. WebKit has no headless mode, and two of its
/// windows on one screen would take the focus from each other.
pub(crate) struct Screen {
    pub display: String,
    process: Child,
}

impl Screen {
    #[track_caller]
    pub fn start() -> Self {
        let mut command = Command::new("Xvfb");
        // With no window manager, the window under the X pointer has the focus. That rests in the
        // middle of the screen, which on one this small is the browser's toolbar.
        command.args(["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "400x20x24"]);
        let mut process = match command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn() {
            Ok(process) => process,
            Err(error) => panic!("cannot run Xvfb: {error}. scripts/setup installs it"),
        };
        let mut number = String::new();
        let mut output = BufReader::new(process.stdout.take().expect("stdout is piped"));
        output.read_line(&mut number).expect("Xvfb prints its display when it is ready");
        Self { display: format!(":{}", number.trim()), process }
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        // Unlike `Child::kill`, this lets it remove its socket.
        let _ = Command::new("kill").arg(self.process.id().to_string()).status();
        let _ = self.process.wait();
    }
}
