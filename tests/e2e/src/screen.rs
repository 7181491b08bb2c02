use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use crate::process::ProcessGroup;

/// An X server without a monitor, stopped on drop. WebKit has no headless mode, and two of its
/// windows on one screen would take the focus from each other.
pub(crate) struct Screen {
    pub display: String,
    _process: ProcessGroup,
}

impl Screen {
    #[track_caller]
    pub fn start() -> Self {
        let mut command = Command::new("Xvfb");
        // With no window manager, the window under the X pointer has the focus. That rests in the
        // middle of the screen, which on one this small is the browser's toolbar.
        command.args(["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "400x20x24"]);
        command.stdout(Stdio::piped()).stderr(Stdio::null());
        // Unlike KILL, this signal lets it remove its socket.
        let mut process = ProcessGroup::spawn(&mut command, "TERM", None);
        let mut number = String::new();
        let mut output = BufReader::new(process.leader.stdout.take().expect("stdout is piped"));
        output.read_line(&mut number).expect("Xvfb prints its display when it is ready");
        Self { display: format!(":{}", number.trim()), _process: process }
    }
}
