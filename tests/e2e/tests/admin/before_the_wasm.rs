use e2e::{json, Engine, Key};

use crate::admin::{Admin, SAVE};

/// Notes the header's text and the place of its controls in every frame.
const WATCH: &str = "
    window.frames_ = new Set();
    window.shifts = 0;
    const note = () => {
        const boxes = [...document.querySelectorAll('header :is(li, a, button, input), h1')]
            .filter(it => it.checkVisibility({ visibilityProperty: true }))
            .map(it => it.getBoundingClientRect()).map(it => [it.x, it.y, it.width].map(Math.round));
        frames_.add(JSON.stringify([document.querySelector('header').innerText, boxes]));
        requestAnimationFrame(note);
    };
    note();
    if (PerformanceObserver.supportedEntryTypes.includes('layout-shift')) {
        new PerformanceObserver(list => list.getEntries().forEach(it => shifts += it.value))
            .observe({ type: 'layout-shift', buffered: true });
    }";

fn search_edit_and_save(admin: &Admin) {
    admin.open("/");
    admin.append_to("q", "bill");
    admin.press(&[Key::Enter]);
    admin.expect_names(&["Billing"]);
    admin.click("td a");
    admin.wait_for("[name=owner]");
    assert_eq!(admin.texts("nav ol > li"), ["Projects", "Billing"]);
    admin.append_to("name", " 2");
    admin.click(SAVE);
    admin.expect_names(&["Website", "Billing 2", "Mobile app"]);
    admin.click("td a");
    admin.wait_for("[name=owner]");
    admin.click("nav a");
    admin.wait_for("table");
}

#[test]
fn the_headers_links_search_and_save_work() {
    let admin = Admin::slow(Engine::from_env());
    search_edit_and_save(&admin);
    admin.assert_clean_console();
}

#[test]
fn they_work_with_scripts_turned_off_too() {
    let admin = Admin::slow(Engine::Chromium);
    admin.devtools("Emulation.setScriptExecutionDisabled", json!({ "value": true }));
    search_edit_and_save(&admin);
    assert_eq!(admin.eval("matchMedia('(scripting: none)').matches"), true);
}

#[test]
fn no_frame_differs_from_the_servers_and_nothing_shifts() {
    let admin = Admin::slow(Engine::from_env());
    let phone = admin.phone_width();
    for (width, path) in [(1280, "/"), (1280, "/projects/2"), (phone, "/"), (phone, "/projects/2")]
    {
        admin.set_viewport(width, 700);
        admin.open(path);
        admin.execute(WATCH, &[]);
        admin.hydrate();
        admin.execute("for (const _ of Array(10)) await new Promise(requestAnimationFrame)", &[]);
        let frames = admin.eval("[...frames_]");
        assert_eq!(frames.as_array().unwrap().len(), 1, "{path} at {width}: {frames:#}");
        assert_eq!(admin.eval("shifts"), 0, "{path} at {width}");
    }
    admin.assert_clean_console();
}

#[test]
fn what_was_typed_is_kept_with_the_focus() {
    let admin = Admin::slow(Engine::from_env());
    admin.open("/");
    admin.append_to("q", "mob");
    admin.hydrate();
    admin.expect_names(&["Mobile app"]);
    admin.type_text("ile");
    assert_eq!(admin.eval("document.activeElement.value"), "mobile");

    admin.open("/projects/1");
    admin.append_to("name", " early");
    admin.hydrate();
    admin.type_text(" late");
    admin.press(&[Key::Enter]);
    admin.expect_names(&["Website early late", "Billing", "Mobile app"]);
}
