use e2e::Key;

use crate::page::Page;

fn opened() -> Page {
    let page = Page::open("menu");
    page.focus("#trigger");
    page.step(Key::Enter, ".open");
    page
}

#[test]
fn keys_open_move_wrap_and_close_with_or_without_styles() {
    let page = Page::open("menu");
    for build in ["styled", "unstyled"] {
        page.load(build, "menu");
        page.focus("#trigger");
        for (key, item) in [
            (Key::Enter, ".open"),
            (Key::Space, ".open"),
            (Key::Down, ".open"),
            (Key::Up, ".delete"),
        ] {
            page.step(key, item);
            page.step(Key::Escape, "#trigger");
            page.expect_open_menus(0);
        }
        page.step(Key::Up, ".delete");
        for (key, item) in [
            (Key::Down, ".open"),
            (Key::Up, ".delete"),
            (Key::Home, ".open"),
            (Key::Down, ".paste"),
            (Key::Enter, ".paste"),
            (Key::Space, ".paste"),
            (Key::End, ".delete"),
        ] {
            page.step(key, item);
        }
        page.expect_log(&[]);
        page.assert_clean_console();
    }
}

#[test]
fn enter_and_space_choose_once_and_do_not_reopen() {
    let page = Page::open("menu");
    page.focus("#trigger");
    for key in [Key::Enter, Key::Space] {
        page.step(key, ".open");
        page.step(key, "#trigger");
        page.expect_log(&["open"]);
        page.expect_open_menus(0);
    }
}

#[test]
fn tab_closes_every_level_and_moves_on() {
    let page = opened();
    page.press(&[Key::Down, Key::Down]);
    page.step(Key::Right, ".mail");
    page.step(Key::Tab, "#after");
    page.expect_open_menus(0);

    page.focus("#trigger");
    page.step(Key::Enter, ".open");
    page.press_with(Key::Shift, Key::Tab);
    page.expect_focus("#before");
    page.expect_open_menus(0);
}

#[test]
fn typing_finds_an_item_and_a_space_in_the_middle_chooses_nothing() {
    let page = opened();
    page.type_text("SAVE a");
    page.expect_focus(".save-as");
    page.step(Key::Home, ".open");
    page.type_text("ss");
    page.expect_focus(".save");
    page.step(Key::Home, ".open");
    page.type_text("д");
    page.step(Key::Down, ".help");
    page.expect_log(&[]);
}

#[test]
fn space_toggles_in_place_and_enter_toggles_and_closes() {
    let page = opened();
    page.press(&[Key::End, Key::Up, Key::Up]);
    page.step(Key::Space, "[role=menuitemradio][aria-checked=true]:last-child");
    page.press(&[Key::Up, Key::Up]);
    page.step(Key::Space, ".grid[aria-checked=true]");
    page.step(Key::Enter, "#trigger");
    page.press(&[Key::Enter]);
    page.wait_for(".grid[aria-checked=false]");
}

#[test]
fn a_link_is_followed_by_enter_space_and_click() {
    let page = Page::open("menu");
    for key in [Some(Key::Enter), Some(Key::Space), None] {
        page.eval("location.hash = 'start'");
        page.focus("#trigger");
        page.step(Key::Up, ".delete");
        page.step(Key::Up, ".help");
        match key {
            Some(key) => page.press(&[key]),
            None => page.click(".help"),
        }
        page.wait_until("location.hash === '#help'");
        page.expect_log(&["help"]);
        page.expect_open_menus(0);
    }
}

#[test]
fn submenus_open_and_close_by_keys_that_mirror() {
    let page = Page::open("menu");
    for (direction, inwards, outwards) in
        [("ltr", Key::Right, Key::Left), ("rtl", Key::Left, Key::Right)]
    {
        page.eval(&format!("document.dir = '{direction}'"));
        page.focus("#trigger");
        page.step(Key::Down, ".open");
        page.press(&[outwards, Key::Down, Key::Down]);
        for (key, item, open_menus) in [
            (inwards, ".mail", 2),
            (Key::Up, ".more", 2),
            (Key::Enter, ".fax", 3),
            (outwards, ".more[aria-expanded=false]", 2),
            (Key::Escape, ".share", 1),
            (Key::Space, ".mail", 2),
            (Key::Enter, "#trigger", 0),
        ] {
            page.step(key, item);
            page.expect_open_menus(open_menus);
        }
        page.expect_log(&["mail"]);
    }
}
