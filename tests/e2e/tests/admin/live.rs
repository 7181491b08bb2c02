use e2e::{json, Button, Engine, Key, Site};

use crate::admin::{Admin, CONFIRM, SAVE};

pub fn audit(admin: &Admin, name: &str) {
    admin.wait_until("document.getAnimations().length === 0");
    admin.assert_accessible();
    if admin.engine() == Engine::Chromium {
        admin.screenshot(format!("{}/admin/{name}.png", env!("CARGO_TARGET_TMPDIR")));
    }
}

#[test]
fn editing_and_deleting_load_no_page_and_break_no_policy() {
    let admin = Admin::live("/");
    admin.set_viewport(800, 500);
    admin.eval("window.isSameDocument = true");
    admin.click("td a");
    admin.append_to("name", " </script><b>");
    audit(&admin, "edit");
    admin.click(SAVE);
    admin.expect_names(&["Website </script><b>", "Billing", "Mobile app"]);
    assert_eq!(admin.texts("nav ol > li"), ["Projects"]);

    admin.click_with(Button::Right, "tr:nth-child(2) td");
    admin.wait_for("[role=menuitem]");
    audit(&admin, "list");
    admin.click("[role=menuitem][data-destructive]");
    admin.click(CONFIRM);
    admin.expect_names(&["Website </script><b>", "Mobile app"]);
    admin.wait_until("document.activeElement.closest('[aria-label=\"Mobile app\"]')");

    admin.press(&[Key::Home, Key::Enter]);
    admin.click("header .yc-menu-more");
    admin.click("[role=menuitem]");
    admin.click(CONFIRM);
    admin.expect_names(&["Website </script><b>"]);
    assert_eq!(admin.eval("window.isSameDocument"), true);

    admin.reload();
    admin.wait_until_hydrated();
    admin.expect_names(&["Website </script><b>"]);
    admin.assert_clean_console();
}

#[test]
fn an_invalid_form_is_not_sent_and_a_failed_request_loses_nothing() {
    let mut admin = Admin::live("/projects/1");
    admin.append_to("owner", "");
    admin.press(&[Key::Backspace; 6]);
    admin.click(SAVE);
    admin.wait_for("[name=owner]:invalid:focus");

    admin.type_text("Sales");
    admin.stop_server();
    admin.press(&[Key::Enter]);
    admin.wait_until(
        "document.querySelector('[role=alert]').textContent.startsWith('Nothing was changed')",
    );
    assert_eq!(admin.eval("document.querySelector('[name=owner]').value"), "Sales");
}

#[test]
fn the_server_has_a_policy_and_refuses_bad_requests() {
    let admin = Admin::live("/");
    let replies = admin.eval(
        "Promise.all([['/'], ['/projects/9'], ['/nowhere'], ['/projects/1', 'name=+&owner=x'], ['/projects/9', 'name=x&owner=x']]
            .map(([url, body]) => fetch(url, body && { method: 'POST', body: new URLSearchParams(body) }))
            .map(async reply => (await reply).status))",
    );
    assert_eq!(replies, json!([200, 404, 404, 422, 404]));
    admin.eval("document.body.setAttribute('style', 'color: red')");
    assert_ne!(admin.eval("getComputedStyle(document.body).color"), "rgb(255, 0, 0)");

    let other = Site::serve("tests/e2e/tests/harness/site");
    admin.goto(&other.url(""));
    let post = "document.body.appendChild(Object.assign(document.createElement('form'), arguments[0])).submit()";
    admin.execute(
        post,
        &[json!({ "method": "post", "action": format!("{}/projects/1/delete", admin.base) })],
    );
    admin.wait_until("document.body.textContent.includes('own pages')");
    admin.open("/");
    admin.expect_names(&["Website", "Billing", "Mobile app"]);
}
