use e2e::Key;

use crate::changing_page::for_each_case;

#[test]
fn a_bar_does_not_take_the_apps_element_for_its_own_by_its_class() {
    let classes = ["button", "more", "trigger", "separator", "item", "bar"];
    for_each_case("lookalikes", &classes, |page, class| {
        let more = format!("#{class} .yc-menu-more:not(.own)");
        page.click_seen(&more);
        page.expect_shown("[role=menuitem]", &["First", "Last"]);
        page.step(Key::Down, "[role=menu] .first");
        page.step(Key::Down, "[role=menu] .last");
        page.step(Key::Enter, &more);
        page.click_seen(&format!("#{class} .own"));
        page.expect_log(&["last", "own"]);
        page.expect_open_menus(0);
    });
}
