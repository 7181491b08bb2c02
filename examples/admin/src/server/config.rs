//! The settings, which come from environment variables.

use std::env;
use std::net::{IpAddr, Ipv4Addr, SocketAddr};
use std::path::PathBuf;
use std::str::FromStr;

use super::origin::Origin;

pub struct Config {
    pub address: SocketAddr,
    pub assets: PathBuf,
    pub public_origin: Option<Origin>,
}

impl Config {
    pub fn from_env() -> Result<Self, String> {
        let ip: IpAddr = variable("ADDRESS", "an IP address, such as 127.0.0.1")?
            .unwrap_or(Ipv4Addr::LOCALHOST.into());
        let port = variable("PORT", "a number up to 65535")?.unwrap_or(3000);
        let public_origin =
            variable("PUBLIC_ORIGIN", "a scheme and a host, such as https://admin.example.com")?;
        let assets = PathBuf::from(env::var_os("ASSETS").unwrap_or("target/admin".into()));
        if !assets.join("app_bg.wasm").is_file() {
            let folder = assets.display();
            return Err(format!("{folder} has no app_bg.wasm. Set ASSETS to the built files"));
        }
        Ok(Self { address: SocketAddr::new(ip, port), assets, public_origin })
    }
}

fn variable<T: FromStr>(name: &str, expected: &str) -> Result<Option<T>, String> {
    let Some(value) = env::var_os(name) else { return Ok(None) };
    let parsed = value.to_str().and_then(|text| text.parse().ok());
    parsed.map(Some).ok_or_else(|| format!("{name} is {value:?}, and must be {expected}"))
}
