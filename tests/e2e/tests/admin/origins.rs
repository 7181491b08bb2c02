//! Browsers send no `Sec-Fetch-Site` over plain HTTP, except to loopback. So these requests are
//! written by hand.

use crate::server::Server;

const DELETE: &str = "POST /projects/2/delete";

#[track_caller]
fn expect_status(server: &Server, request: &str, headers: &[&str], status: &str) {
    let response = server.request(request, headers);
    assert_eq!(response.split(' ').nth(1), Some(status), "{request} with {headers:?}");
}

fn has_billing(server: &Server) -> bool {
    server.request("GET /api/projects", &[]).contains("Billing")
}

#[test]
fn a_change_from_another_origin_is_refused() {
    let server = Server::start(&[]);
    let own = &server.base;
    let foreign: [&[&str]; 9] = [
        &["Origin: https://other.example"],
        &["Origin: null"],
        &["Origin: "],
        &["Origin: http://127.0.0.1:1"],
        &["Origin: http://127.0.0.1"],
        &[&format!("Referer: https://other.example/{own}")],
        &["Origin: https://other.example", &format!("Referer: {own}/")],
        &["Sec-Fetch-Site: same-site"],
        &["Sec-Fetch-Site: cross-site", &format!("Origin: {own}")],
    ];
    for headers in foreign {
        for request in [DELETE, "POST /projects/2", "PUT /projects/2", "DELETE /projects/2"] {
            expect_status(&server, request, headers, "403");
        }
        expect_status(&server, "GET /projects/2", headers, "200");
    }
    assert!(has_billing(&server));
}

#[test]
fn the_apps_own_pages_and_programs_are_accepted() {
    let server = Server::start(&[]);
    let own = &server.base;
    expect_status(&server, DELETE, &[&format!("Origin: {own}")], "303");
    assert!(!has_billing(&server));
    expect_status(&server, DELETE, &[&format!("Referer: {own}/projects/2?q=x")], "303");
    expect_status(&server, DELETE, &["Sec-Fetch-Site: same-origin"], "303");
    expect_status(&server, DELETE, &[], "303");
}

#[test]
fn behind_a_proxy_only_the_public_origin_is_accepted() {
    let server = Server::start(&[("PUBLIC_ORIGIN", "https://Admin.example:443/")]);
    for origin in ["http://admin.example", "https://admin.example.other.example", &server.base] {
        expect_status(&server, DELETE, &[&format!("Origin: {origin}")], "403");
    }
    assert!(has_billing(&server));
    expect_status(&server, DELETE, &["Origin: https://admin.example"], "303");
    assert!(!has_billing(&server));
}
