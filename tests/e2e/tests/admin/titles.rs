//! What each page puts in the document's head, and publishes to the layout.

use e2e::{json, Engine};

use crate::admin::{Admin, SAVE};

const LIST: [&str; 2] = ["Projects · Admin", "Manage projects and their owners."];
const BILLING: [&str; 2] = ["Edit Billing · Admin", "Billing is owned by Finance."];
const NOT_FOUND: [&str; 3] = ["Not found · Admin", "Manage projects and their owners.", "noindex"];

/// Expects the title, the description and the rule for robots, and no second one of any.
#[track_caller]
fn expect_head(admin: &Admin, texts: &[&str]) {
    let found = "['title', '[name=description]', '[name=robots]']
        .flatMap(selector => [...document.head.querySelectorAll(selector)])
        .map(it => it.content ?? it.textContent)";
    admin.wait_until(&format!("JSON.stringify({found}) === JSON.stringify({})", json!(texts)));
    assert_eq!(admin.eval("document.title"), texts[0]);
}

#[test]
fn each_page_has_its_own_head_before_the_wasm_and_keeps_it() {
    let admin = Admin::slow(Engine::from_env());
    let pages: [(&str, &[&str]); 4] =
        [("/", &LIST), ("/projects/2", &BILLING), ("/projects/9", &NOT_FOUND), ("/x", &NOT_FOUND)];
    for (path, head) in pages {
        admin.open(path);
        expect_head(&admin, head);
        admin.hydrate();
        expect_head(&admin, head);
    }
    admin.click("nav a");
    expect_head(&admin, &LIST);
}

#[test]
fn the_head_and_the_announcement_follow_the_router() {
    let admin = Admin::live("/");
    admin.click("tr:nth-child(2) a");
    expect_head(&admin, &BILLING);
    admin.wait_for_text("[aria-live]", "Edit Billing");
    admin.back();
    expect_head(&admin, &LIST);
    admin.wait_for_text("[aria-live]", "Projects");
    admin.assert_clean_console();
}

#[test]
fn a_name_stays_text_in_the_servers_head() {
    let admin = Admin::live("/projects/2");
    admin.append_to("name", " </title>\"&lt;");
    admin.click(SAVE);
    admin.wait_for("table");
    let head =
        ["Edit Billing </title>\"&lt; · Admin", "Billing </title>\"&lt; is owned by Finance."];
    let parsed = admin.execute(
        "const html = await (await fetch('/projects/2')).text();
        const page = new DOMParser().parseFromString(html, 'text/html');
        return [page.title, page.querySelector('[name=description]').content];",
        &[],
    );
    assert_eq!(parsed, json!(head));
}
