//! What a dialog shares with the page around its menu, and what it does not.

use e2e::{json, Key};

use crate::changing_page::{for_each_case, Host, PROCEED};

#[test]
fn the_keys_and_buttons_of_a_dialog_do_nothing_to_the_form_around_its_menu() {
    for_each_case("changing", &Host::ALL, |page, host| {
        page.eval("$('#title').value = 'Draft'");
        page.open_dialog(host, "rename");
        page.type_text("name");
        page.press(&[Key::Enter]);
        page.click(":modal .check");
        page.click(":modal .clear");
        page.click(PROCEED);
        page.expect_no_dialog();
        page.expect_log(&[&host.entry("rename")]);
        assert_eq!(page.eval("$('#title').value"), "Draft");
    });
}

#[test]
fn the_form_around_a_menu_does_not_validate_send_or_reset_a_dialogs_field() {
    for_each_case("changing", &[Host::Root, Host::Bar, Host::KeyedBars], |page, host| {
        page.open_dialog(host, "rename");
        assert_eq!(page.eval("$('#outer').checkValidity()"), true, "the empty field is required");
        page.type_text("kept");
        assert_eq!(page.eval("[...new FormData($('#outer')).keys()]"), json!(["title"]));
        page.eval("$('#outer').reset()");
        assert_eq!(page.eval("$(':modal input').value"), "kept");
    });
}

#[test]
fn a_dialogs_own_form_works_inside_the_form_around_its_menu() {
    for_each_case("changing", &[Host::Root, Host::Bar, Host::UnkeyedMenus], |page, host| {
        page.open_dialog(host, "invite");
        page.type_text("guest");
        page.press(&[Key::Enter]);
        page.expect_no_dialog();
        page.expect_log(&[&host.entry("invite")]);
    });
}

#[test]
fn a_dialog_has_the_custom_properties_direction_and_font_around_its_menu() {
    for_each_case("changing", &[Host::Root, Host::Bar, Host::KeyedMenus], |page, host| {
        let around = host.selector();
        page.style(&format!(
            "{around} {{ --yc-menu-color: rgb(1, 2, 3); font-family: monospace }}"
        ));
        page.eval(&format!("$({}).dir = 'rtl'", json!(around)));
        page.open_dialog(host, "revoke");
        let look = ["color", "direction", "fontFamily"].map(|name| page.computed(":modal", name));
        assert_eq!(look, ["rgb(1, 2, 3)", "rtl", "monospace"]);
    });
}

#[test]
fn a_question_is_named_by_its_visible_title() {
    for_each_case("changing", &[Host::Root, Host::KeyedBars], |page, host| {
        page.open_dialog(host, "delete");
        let texts_of = |attribute: &str| {
            page.eval(&format!(
                "$('[role=alertdialog]').getAttribute('{attribute}')?.split(' ')
                    .map(id => seen(`[id='${{id}}']`)[0]?.textContent) ?? []"
            ))
        };
        assert_eq!(texts_of("aria-labelledby"), json!(["Sure?"]));
        assert_eq!(texts_of("aria-describedby"), json!([]), "it has no description");
    });
}
