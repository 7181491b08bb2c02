//! Stops cross-site request forgery: any page that the user visits could post a form here.

use std::str::FromStr;

use axum::extract::{Request, State};
use axum::http::{header, HeaderMap, StatusCode, Uri};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};

/// The scheme, host and port of a URL.
#[derive(Clone, PartialEq)]
pub struct Origin {
    scheme: String,
    host: String,
    port: u16,
}

impl FromStr for Origin {
    type Err = ();

    fn from_str(url: &str) -> Result<Self, ()> {
        let url: Uri = url.parse().map_err(drop)?;
        let (scheme, default_port) = match url.scheme_str() {
            Some("http") => ("http", 80),
            Some("https") => ("https", 443),
            _ => return Err(()),
        };
        let host = url.host().ok_or(())?.to_ascii_lowercase();
        Ok(Self { scheme: scheme.into(), host, port: url.port_u16().unwrap_or(default_port) })
    }
}

pub async fn refuse_other_origins(
    State(public_origin): State<Option<Origin>>,
    request: Request,
    next: Next,
) -> Response {
    if request.method().is_safe() || is_own_request(request.headers(), public_origin) {
        return next.run(request).await;
    }
    (StatusCode::FORBIDDEN, "Only the app's own pages can change a project.").into_response()
}

fn is_own_request(headers: &HeaderMap, public_origin: Option<Origin>) -> bool {
    if let Some(site) = headers.get("sec-fetch-site") {
        return site == "same-origin";
    }
    // Older browsers do not send that header, and none sends it over plain HTTP to another machine.
    let Some(source) = headers.get(header::ORIGIN).or(headers.get(header::REFERER)) else {
        // No page made this request, but a program such as curl.
        return true;
    };
    // A sandboxed frame's origin is "null", which does not parse.
    let Some(source) = source.to_str().ok().and_then(|url| url.parse::<Origin>().ok()) else {
        return false;
    };
    let requested_origin = || {
        let host = headers.get(header::HOST)?.to_str().ok()?;
        format!("{}://{host}", source.scheme).parse().ok()
    };
    public_origin.or_else(requested_origin).is_some_and(|own| own == source)
}
