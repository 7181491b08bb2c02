use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::{env, fs};

use e2e::in_workspace;
use tempfile::TempDir;

/// The example's server on a free loopback port, with fresh projects and an empty `boot.js`.
pub struct Server {
    process: Child,
    pub base: String,
    assets: TempDir,
}

impl Server {
    pub fn start(settings: &[(&str, &str)]) -> Self {
        let assets = TempDir::new().unwrap();
        for file in ["app.js", "app_bg.wasm", "style.css"] {
            fs::copy(built(file), assets.path().join(file))
                .expect("scripts/test builds the example");
        }
        fs::write(assets.path().join("boot.js"), "").unwrap();
        let mut command = command();
        command.env("ASSETS", assets.path()).envs(settings.iter().copied()).stdout(Stdio::piped());
        let mut process = command.spawn().expect("scripts/test builds the example");
        let base = BufReader::new(process.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        Self { process, base, assets }
    }

    pub fn address(&self) -> &str {
        self.base.trim_start_matches("http://")
    }

    pub fn serve_boot_script_as(&self, name: &str) {
        fs::copy(built("boot.js"), self.assets.path().join(name)).unwrap();
    }

    /// The whole response to a request such as `GET /`, with headers that a page could not choose.
    pub fn request(&self, request: &str, headers: &[&str]) -> String {
        let address = self.address();
        let headers: String = headers.iter().map(|header| format!("{header}\r\n")).collect();
        let head =
            format!("{request} HTTP/1.1\r\nHost: {address}\r\nConnection: close\r\n{headers}\r\n");
        let (mut stream, mut response) = (TcpStream::connect(address).unwrap(), String::new());
        stream.write_all(head.as_bytes()).unwrap();
        stream.read_to_string(&mut response).unwrap();
        response
    }

    pub fn stop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.stop();
    }
}

pub fn command() -> Command {
    let target = env::var_os("CARGO_TARGET_DIR").unwrap_or("target".into());
    let mut command = Command::new(in_workspace(Path::new(&target).join("debug/admin")));
    command.env_clear().env("PORT", "0").env("ASSETS", built(""));
    command
}

fn built(file: &str) -> PathBuf {
    in_workspace("target/admin").join(file)
}
