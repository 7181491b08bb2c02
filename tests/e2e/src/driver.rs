use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::path::PathBuf;
use std::process::Stdio;
use std::sync::{Arc, Mutex};
use std::time::Duration;
use std::{mem, thread};

use crate::process::ProcessGroup;
use crate::screen::Screen;
use crate::wait::{poll, PATIENCE};
use crate::Engine;

type Lines = Arc<Mutex<Vec<String>>>;

/// A running WebDriver server, killed on drop with its browser.
pub(crate) struct Driver {
    _processes: ProcessGroup,
    port: u16,
    output: Lines,
    _screen: Option<Screen>,
}

impl Driver {
    /// `folder` is for the temporary files of the driver and its browser, and goes with them.
    #[track_caller]
    pub fn start(engine: Engine, folder: PathBuf) -> Self {
        // A port is only free until someone binds it, so drivers start one at a time.
        static STARTING: Mutex<()> = Mutex::new(());
        let _turn = STARTING.lock().unwrap_or_else(|poisoned| poisoned.into_inner());

        let port = free_port();
        let mut command = engine.driver_command(port);
        let screen = (engine == Engine::WebKit).then(Screen::start);
        command.envs(screen.as_ref().map(|screen| ("DISPLAY", &screen.display)));
        command.env("TMPDIR", &folder).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut processes = ProcessGroup::spawn(&mut command, "KILL", Some(folder));
        let output = Lines::default();
        collect(processes.leader.stdout.take().expect("stdout is piped"), output.clone());
        collect(processes.leader.stderr.take().expect("stderr is piped"), output.clone());

        let driver = Self { _processes: processes, port, output, _screen: screen };
        let is_ready = poll(PATIENCE, || answers(port).unwrap_or(false));
        assert!(is_ready, "{command:?} did not start: {:#?}", driver.take_output());
        driver
    }

    pub fn url(&self) -> String {
        format!("http://127.0.0.1:{}", self.port)
    }

    /// The lines that the driver and its browser printed since the last call.
    pub fn take_output(&self) -> Vec<String> {
        mem::take(&mut self.output.lock().expect("readers do not panic"))
    }
}

fn free_port() -> u16 {
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).expect("a free loopback port");
    listener.local_addr().expect("a bound address").port()
}

/// Asks WebDriver's own `/status`, as a connection alone does not show that a driver is behind it.
fn answers(port: u16) -> io::Result<bool> {
    const SUCCESS: &[u8] = b"HTTP/1.1 200";
    let mut stream = TcpStream::connect((Ipv4Addr::LOCALHOST, port))?;
    stream.set_read_timeout(Some(Duration::from_secs(1)))?;
    let request = format!("GET /status HTTP/1.1\r\nHost: 127.0.0.1:{port}\r\n\r\n");
    stream.write_all(request.as_bytes())?;
    let mut reply = [0; SUCCESS.len()];
    stream.read_exact(&mut reply)?;
    Ok(reply == SUCCESS)
}

fn collect(stream: impl Read + Send + 'static, lines: Lines) {
    thread::spawn(move || {
        for line in BufReader::new(stream).split(b'\n').map_while(Result::ok) {
            let line = String::from_utf8_lossy(&line).into_owned();
            lines.lock().expect("readers do not panic").push(line);
        }
    });
}
