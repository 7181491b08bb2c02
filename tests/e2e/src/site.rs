use std::collections::BTreeSet;
use std::future::IntoFuture;
use std::net::{Ipv4Addr, TcpListener};
use std::path::Path;
use std::sync::Mutex;
use std::thread;

use axum::Router;
use tokio::sync::oneshot;
use tower_http::services::ServeDir;

use crate::in_workspace;

/// A folder behind a plain file server on loopback, stopped on drop.
pub struct Site {
    base: String,
    _stop_on_drop: oneshot::Sender<()>,
}

impl Site {
    /// Serves `folder` at the root. A relative path starts from the workspace's root.
    #[track_caller]
    pub fn serve(folder: impl AsRef<Path>) -> Self {
        Self::serve_under("", folder)
    }

    /// Serves `folder` at a sub-path such as `team/gallery`, and nothing anywhere else.
    #[track_caller]
    pub fn serve_under(sub_path: &str, folder: impl AsRef<Path>) -> Self {
        let folder = in_workspace(folder);
        assert!(folder.is_dir(), "{} is not a folder. Build the site first", folder.display());
        let files = ServeDir::new(folder);
        let (router, prefix) = match sub_path.trim_matches('/') {
            "" => (Router::new().fallback_service(files), String::new()),
            path => (Router::new().nest_service(&format!("/{path}"), files), format!("/{path}")),
        };

        let listener = listen_at_new_origin();
        let base = format!("http://{}{prefix}/", listener.local_addr().expect("a bound address"));
        let (stop, stopped) = oneshot::channel();
        thread::spawn(move || serve_until(stopped, listener, router));
        Self { base, _stop_on_drop: stop }
    }

    /// The address of `rest`, a path, query or fragment, inside the folder.
    pub fn url(&self, rest: &str) -> String {
        format!("{}{rest}", self.base)
    }
}

/// A browser keeps storage and cached files by origin, and outlives a test. So no two sites of a run
/// have the same port.
fn listen_at_new_origin() -> TcpListener {
    static USED_PORTS: Mutex<BTreeSet<u16>> = Mutex::new(BTreeSet::new());
    // These stay open, so that the system offers another port next.
    let mut refused = Vec::new();
    loop {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).expect("a free loopback port");
        let port = listener.local_addr().expect("a bound address").port();
        if USED_PORTS.lock().expect("nothing panics with this lock").insert(port) {
            return listener;
        }
        refused.push(listener);
    }
}

#[tokio::main(flavor = "current_thread")]
async fn serve_until(stopped: oneshot::Receiver<()>, listener: TcpListener, router: Router) {
    listener.set_nonblocking(true).expect("a non-blocking socket");
    let listener = tokio::net::TcpListener::from_std(listener).expect("a listening socket");
    tokio::spawn(axum::serve(listener, router).into_future());
    // Nothing is ever sent: this ends when the site drops its sender.
    let _ = stopped.await;
}
