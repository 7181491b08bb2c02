use e2e::{Button, Key};

use crate::changing_page::{for_each_case, pairs};

#[test]
fn a_middle_click_on_a_link_with_confirm_asks_and_opens_no_tab() {
    let cases = pairs(&["#bar", "[role=menu]"], &[".link", ".route"]);
    for_each_case("asking-links", &cases, |page, (container, link)| {
        let (address, tabs) = (page.eval("location.href"), page.tab_count());
        if container == "[role=menu]" {
            page.click("#trigger");
        }
        page.click_with(Button::Middle, &format!("{container} {link}"));
        page.expect_seen("[role=alertdialog]");
        page.press(&[Key::Escape]);
        page.expect_no_dialog();
        assert_eq!((page.eval("location.href"), page.tab_count()), (address, tabs));
    });
}
