//! Requests that take time or are refused, and the app's own buttons.

use e2e::{Engine, Key};

use crate::admin::{Admin, CONFIRM, PAGE_ALERT, SAVE};
use crate::live::audit;
use crate::proxy::{Fault, Proxy};

const DIALOG_ALERT: &str = ":modal [role=alert]";

#[test]
fn the_dialog_stays_busy_until_the_server_answers() {
    let admin = Admin::slow(Engine::from_env());
    let proxy = Proxy::before(&admin);
    proxy.open(&admin, "/");
    proxy.set(Fault::Held);
    admin.choose_delete(2);
    assert_eq!(admin.texts(":modal .btn"), ["Cancel", "Delete"]);
    assert_eq!(admin.texts("button:not(.btn)"), [""; 0]);
    admin.double_click(CONFIRM);
    admin.wait_for(":modal .btn-danger[aria-busy] .btn-spinner");
    admin.press(&[Key::Enter]);
    admin.expect_names(&["Website", "Billing", "Mobile app"]);

    proxy.set(Fault::None);
    admin.expect_names(&["Website", "Mobile app"]);
    admin.wait_until("!document.querySelector(':modal')");
    assert_eq!(proxy.posts(), 1);
    admin.assert_clean_console();
}

#[test]
fn a_refusal_is_shown_in_the_dialog_and_can_be_tried_again() {
    let admin = Admin::slow(Engine::from_env());
    let proxy = Proxy::before(&admin);
    admin.server().request("POST /projects/2/delete", &[]);
    admin.server().request("POST /projects/3/delete", &[]);
    proxy.open(&admin, "/");
    admin.choose_delete(1);
    admin.click(CONFIRM);
    assert_eq!(
        admin.text(DIALOG_ALERT),
        "Nothing was changed. The last project cannot be deleted."
    );
    assert_eq!(admin.text(PAGE_ALERT), "");
    assert_eq!(admin.text(CONFIRM), "Try again");
    audit(&admin, "refused");

    proxy.set(Fault::Page(429));
    admin.press(&[Key::Enter]);
    admin.wait_for_text(DIALOG_ALERT, "The server refused the request, with status 429.");
    admin.press(&[Key::Escape]);
    admin.wait_until("document.activeElement.matches('td .btn.yc-menu-more')");
    admin.expect_names(&["Website"]);
}

#[test]
fn a_refused_save_is_shown_for_as_long_as_its_page() {
    let admin = Admin::live("/projects/2");
    admin.server().request("POST /projects/2/delete", &[]);
    admin.click(SAVE);
    admin.wait_for_text(PAGE_ALERT, "Nothing was changed. The project has been deleted.");
    admin.click("nav a");
    admin.wait_for("table");
    admin.wait_for(&format!("{PAGE_ALERT}:not(:has(p))"));
}

#[test]
fn a_save_that_ends_after_its_page_has_gone_moves_nobody_and_loses_no_error() {
    let admin = Admin::slow(Engine::from_env());
    let proxy = Proxy::before(&admin);
    let save_and_leave = || {
        proxy.set(Fault::Held);
        admin.append_to("name", "+");
        admin.click(SAVE);
        admin.wait_for("header [aria-busy]");
        admin.click("nav a");
        admin.click("tr:nth-child(3) a");
        admin.wait_for_text("nav [aria-current]", "Mobile app");
    };
    proxy.open(&admin, "/projects/2");
    admin.server().request("POST /projects/2/delete", &[]);
    save_and_leave();
    proxy.set(Fault::None);
    admin.wait_for_text(PAGE_ALERT, "Billing was not saved.");

    save_and_leave();
    proxy.set(Fault::None);
    admin.wait_for_text("nav [aria-current]", "Mobile app+");
    assert_eq!(admin.eval("location.pathname"), "/projects/3");
}

#[test]
fn a_late_response_does_not_bring_back_a_deleted_row() {
    let admin = Admin::slow(Engine::from_env());
    let proxy = Proxy::before(&admin);
    proxy.open(&admin, "/");
    proxy.set(Fault::HeldAt("/projects/2"));
    admin.click("tr:nth-child(2) a");
    admin.append_to("name", "+");
    admin.click(SAVE);
    admin.wait_until("(await (await fetch('/api/projects')).text()).includes('Billing+')");
    admin.click("nav a");
    admin.choose_delete(3);
    admin.click(CONFIRM);
    admin.expect_names(&["Website", "Billing+"]);

    // The held response still lists the deleted project. Only a fresh list has this change.
    admin.server().request("POST /projects/1/delete", &[]);
    proxy.set(Fault::None);
    admin.expect_names(&["Billing+"]);
}

#[test]
fn a_refusal_that_comes_after_its_page_has_gone_is_a_toast_that_takes_no_key() {
    let admin = Admin::slow(Engine::from_env());
    let proxy = Proxy::before(&admin);
    admin.server().request("POST /projects/2/delete", &[]);
    admin.server().request("POST /projects/3/delete", &[]);
    proxy.open(&admin, "/");
    proxy.set(Fault::Held);
    admin.choose_delete(1);
    admin.click(CONFIRM);
    admin.wait_for(":modal [aria-busy]");
    admin.press(&[Key::Escape]);
    admin.click("td a");
    admin.append_to("name", " a");
    proxy.set(Fault::None);
    admin.wait_for_text(
        ".toast",
        "Delete WebsiteNothing was changed. The last project cannot be deleted.",
    );
    admin.type_text(" b");
    assert_eq!(admin.eval("document.activeElement.value"), "Website a b");
    audit(&admin, "toast");

    admin.click(".toast button:last-child");
    admin.wait_until("!document.querySelector('.toast [aria-busy]')");
    admin.wait_for_text(".toast", "The last project cannot be deleted.");
    assert_eq!(proxy.posts(), 2);
    admin.click(".toast button");
    admin.wait_until("!document.querySelector('.toast')");
}
