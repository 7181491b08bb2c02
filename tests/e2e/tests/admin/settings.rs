use crate::server::{command, Server};

#[test]
fn a_bad_setting_stops_the_server_with_a_message_that_names_it() {
    let running = Server::start(&[("ADDRESS", "127.0.0.1")]);
    let port_in_use = running.base.strip_prefix("http://127.0.0.1:").unwrap();
    for (name, value, message) in [
        ("ADDRESS", "here", "ADDRESS is \"here\", and must be an IP address"),
        ("PORT", "70000", "PORT is \"70000\", and must be a number up to 65535"),
        ("PORT", port_in_use, "Choose another ADDRESS or PORT"),
        ("PUBLIC_ORIGIN", "admin.example", "must be a scheme and a host"),
        ("ASSETS", "nowhere", "nowhere has no app_bg.wasm. Set ASSETS"),
    ] {
        let output = command().env(name, value).output().unwrap();
        let printed = String::from_utf8_lossy(&output.stderr);
        assert!(!output.status.success() && printed.contains(message), "{name}={value}: {printed}");
    }
}

#[test]
fn a_browser_must_ask_again_for_each_file_and_for_the_data() {
    let server = Server::start(&[]);
    for path in ["/", "/assets/app_bg.wasm", "/menu.css", "/api/projects", "/health"] {
        let response = server.request(&format!("HEAD {path}"), &[]);
        assert!(response.starts_with("HTTP/1.1 200"), "{path}: {response}");
        assert!(response.contains("cache-control: no-cache"), "{path}: {response}");
    }
}
