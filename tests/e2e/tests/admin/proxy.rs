use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::sync::{Arc, Condvar, Mutex};
use std::thread;

use crate::admin::Admin;

/// What becomes of the response to a POST, after the server has acted on it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Fault {
    #[default]
    None,
    /// It waits until another fault is set.
    Held,
    /// Like `Held`, but only for a POST to this path.
    HeldAt(&'static str),
    Dropped,
    /// It is dropped, and so is the response to the request for the projects.
    DroppedWithReload,
    CutShort,
    /// The proxy sends an HTML page with this status instead.
    Page(u16),
}

#[derive(Default)]
struct Shared {
    fault: Mutex<Fault>,
    fault_changed: Condvar,
    posts: Mutex<usize>,
}

/// Stands between the browser and the example's server, on loopback.
pub struct Proxy {
    base: String,
    shared: Arc<Shared>,
}

impl Proxy {
    pub fn before(admin: &Admin) -> Self {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).unwrap();
        let base = format!("http://{}", listener.local_addr().unwrap());
        let proxy = Self { base, shared: Arc::default() };
        let (shared, server) = (proxy.shared.clone(), admin.server().address().to_owned());
        thread::spawn(move || {
            for browser in listener.incoming().flatten() {
                let (shared, server) = (shared.clone(), server.clone());
                thread::spawn(move || relay(&browser, &server, &shared));
            }
        });
        proxy
    }

    pub fn open(&self, admin: &Admin, path: &str) {
        admin.goto(&format!("{}{path}", self.base));
        admin.hydrate();
    }

    pub fn set(&self, fault: Fault) {
        *self.shared.fault.lock().unwrap() = fault;
        self.shared.fault_changed.notify_all();
    }

    pub fn posts(&self) -> usize {
        *self.shared.posts.lock().unwrap()
    }
}

/// Takes one request for each connection, because browsers repeat one that fails on a reused one.
fn relay(mut browser: &TcpStream, server: &str, shared: &Shared) -> io::Result<()> {
    let mut reader = BufReader::new(browser);
    let lines = reader.by_ref().lines().map_while(Result::ok).take_while(|line| !line.is_empty());
    let head: Vec<_> =
        lines.filter(|line| !line.to_lowercase().starts_with("connection:")).collect();
    let Some(request) = head.first() else { return Ok(()) };
    let length = |line: &String| line.to_lowercase().strip_prefix("content-length: ")?.parse().ok();

    let (mut server, mut response) = (TcpStream::connect(server)?, Vec::new());
    server.write_all(format!("{}\r\nConnection: close\r\n\r\n", head.join("\r\n")).as_bytes())?;
    io::copy(&mut reader.take(head.iter().find_map(length).unwrap_or(0)), &mut server)?;
    server.read_to_end(&mut response)?;

    let is_post = request.starts_with("POST");
    *shared.posts.lock().unwrap() += usize::from(is_post);
    let is_held = |fault: &mut Fault| match *fault {
        Fault::HeldAt(path) => request.starts_with(&format!("POST {path} ")),
        fault => is_post && fault == Fault::Held,
    };
    let fault = *shared.fault_changed.wait_while(shared.fault.lock().unwrap(), is_held).unwrap();
    match fault {
        Fault::DroppedWithReload if is_post || request.starts_with("GET /api/") => Ok(()),
        Fault::Dropped if is_post => Ok(()),
        Fault::CutShort if is_post => browser.write_all(&response[..response.len() - 10]),
        Fault::Page(status) if is_post => {
            let headers = "Content-Type: text/html\r\nContent-Length: 14\r\nConnection: close";
            write!(browser, "HTTP/1.1 {status} Proxy\r\n{headers}\r\n\r\n<h1>Proxy</h1>")
        }
        _ => browser.write_all(&response),
    }
}
