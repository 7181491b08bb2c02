//! The server makes a change, and the browser does not learn of it.

use e2e::Engine;

use crate::admin::{Admin, CONFIRM, PAGE_ALERT, SAVE};
use crate::live::audit;
use crate::proxy::{Fault, Proxy};

fn start(path: &str) -> (Admin, Proxy) {
    let admin = Admin::slow(Engine::from_env());
    let proxy = Proxy::before(&admin);
    proxy.open(&admin, path);
    (admin, proxy)
}

#[track_caller]
fn expect_unknown(admin: &Admin, advice: &str) {
    admin.wait_for_text(PAGE_ALERT, advice);
    assert!(admin.text(PAGE_ALERT).starts_with("The result is unknown"));
    assert!(!admin.text("body").contains("Nothing was changed"));
}

#[test]
fn a_save_says_that_its_result_is_unknown_and_loads_the_projects_again() {
    let (admin, proxy) = start("/projects/1");
    let faults = [Fault::Dropped, Fault::CutShort, Fault::Page(504), Fault::Page(200)];
    let mut name = "Website".to_owned();
    for fault in faults {
        proxy.set(fault);
        admin.append_to("name", "+");
        name.push('+');
        admin.click(SAVE);
        admin.wait_for_text("nav [aria-current]", &name);
        expect_unknown(&admin, "have been loaded again");
        assert_eq!(admin.eval("document.querySelector('[name=name]').value"), name, "{fault:?}");
    }
    audit(&admin, "unknown");

    proxy.set(Fault::None);
    admin.click(SAVE);
    admin.expect_names(&[&name, "Billing", "Mobile app"]);
    assert_eq!(admin.text(PAGE_ALERT), "");
}

#[test]
fn a_delete_says_so_although_its_row_or_its_page_goes() {
    let (admin, proxy) = start("/");
    proxy.set(Fault::Dropped);
    admin.choose_delete(2);
    admin.click(CONFIRM);
    admin.expect_names(&["Website", "Mobile app"]);
    expect_unknown(&admin, "have been loaded again");

    admin.click("td a");
    admin.click("header .yc-menu-more");
    admin.click("[role=menuitem]");
    admin.click(CONFIRM);
    admin.wait_for_text("h1", "There is no such project");
    expect_unknown(&admin, "have been loaded again");
    admin.click("nav a");
    admin.expect_names(&["Mobile app"]);
}

#[test]
fn it_says_when_the_projects_cannot_be_loaded_either() {
    let (admin, proxy) = start("/");
    proxy.set(Fault::DroppedWithReload);
    admin.choose_delete(2);
    admin.click(CONFIRM);
    expect_unknown(&admin, "could not be loaded again");
    admin.wait_until("!document.querySelector(':modal')");
}

#[test]
fn a_response_that_never_comes_is_given_up() {
    let (admin, proxy) = start("/");
    // The test decides when a request's time is up.
    admin.eval("void (AbortSignal.timeout = () => (window.timer = new AbortController()).signal)");
    proxy.set(Fault::Held);
    admin.choose_delete(2);
    admin.click(CONFIRM);
    admin.wait_until("!(await (await fetch('/api/projects')).text()).includes('Billing')");
    admin.eval("timer.abort()");
    admin.expect_names(&["Website", "Mobile app"]);
    expect_unknown(&admin, "have been loaded again");
}
