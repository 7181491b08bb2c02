//! Yew pauses after 16 ms of work, so on a slow page frames are painted in the middle of an update.

use e2e::Key;

use crate::page::Page;
use crate::rows::trigger;

/// Makes Yew pause wherever it may, for several frames.
const SLOW_DOWN: &str = "
    let now = 0;
    Date.now = () => (now += 20);
    const later = setTimeout.bind(window);
    window.setTimeout = (callback, delay) => later(callback, Math.max(delay, 60));";

#[test]
fn an_open_menu_moves_with_its_row_though_yew_pauses() {
    let page = Page::open("own-table");
    page.focus(&trigger(1));
    page.step(Key::Enter, "[role=menuitem]");
    page.execute(SLOW_DOWN, &[]);
    page.command("2 3 1");
    page.expect_focus("tr:nth-child(3) :popover-open > [role=menuitem]");
    page.press(&[Key::Enter]);
    page.expect_log(&["view 1"]);
}
