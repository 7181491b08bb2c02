use tests::Console;
use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

#[wasm_bindgen_test]
async fn a_disabled_item_does_nothing_and_keep_open_keeps_it_open() {
    let log = Log::default();
    let items = vec![Menu::Action::new("off", "Off").disabled(true).destructive(true)];
    let app = open(html! {
        <Menu::Root {items} onaction={handler(&log, "root")}>
            <Menu::Item keep_open=true onselect={log.callback("more")}>{ "More" }</Menu::Item>
            <Menu::LinkItem href="#x" disabled=true onclick={log.callback("link")}>{ "Link" }</Menu::LinkItem>
            <Menu::Sub label="Sub" disabled=true><Menu::Item>{ "Inner" }</Menu::Item></Menu::Sub>
        </Menu::Root>
    })
    .await;
    for text in ["Off", "More", "Link", "Sub"] {
        app.choose(text).await;
    }
    assert_eq!(log.take(), ["more"]);
    assert_eq!(app.menu_items(), ["Off", "More", "Link", "Sub"]);
    assert_eq!(app.texts("[aria-disabled=true]"), ["Off", "Link", "Sub"]);
    assert_eq!(app.text("[data-destructive]"), "Off");
    assert_eq!(app.attribute("a", "href"), None);
}

#[wasm_bindgen_test]
async fn checkbox_and_radio_items_show_and_report_their_state() {
    let log = Log::default();
    let tree = |checked: bool, value: &'static str| {
        let onaction =
            log.describe(|it: Menu::Event| format!("{} {:?}", it.action(), it.checked()));
        html! {
            <Menu::Root {onaction}>
                <Menu::CheckboxItem action="grid" {checked} onchange={log.describe(|on: bool| on.to_string())}>
                    { "Grid" }
                </Menu::CheckboxItem>
                <Menu::RadioGroup label="Sort" {value} onchange={log.describe(|it: AttrValue| it.to_string())}>
                    <Menu::RadioItem value="name">{ "Name" }</Menu::RadioItem>
                    <Menu::RadioItem value="date" action="sort">{ "Date" }</Menu::RadioItem>
                </Menu::RadioGroup>
            </Menu::Root>
        }
    };
    let mut app = open(tree(false, "name")).await;
    assert_eq!(app.texts("[aria-checked=true]"), ["Name"]);
    app.press(&[" ", "End", " "]).await;
    assert_eq!(log.take(), ["true", "grid Some(true)", "date", "sort Some(true)"]);

    app.render(tree(true, "date")).await;
    assert_eq!(app.text("[role=menuitemcheckbox][aria-checked=true]"), "Grid");
    assert_eq!(
        app.text("[role=group][aria-label=Sort] [role=menuitemradio][aria-checked=true]"),
        "Date"
    );
    app.press(&["Home", "Enter"]).await;
    assert_eq!(log.take(), ["false", "grid Some(false)"]);
    assert!(app.menu_items().is_empty());
}

#[component]
fn Wrapped() -> Html {
    html! { <div><Menu::Group label="G"><Menu::Item action="w">{ "Wrapped" }</Menu::Item></Menu::Group></div> }
}

#[wasm_bindgen_test]
async fn items_work_in_wrappers_and_submenus_and_hidden_ones_are_skipped() {
    let log = Log::default();
    let app = open(html! {
        <Menu::Root subject="s" onaction={handler(&log, "root")}>
            <Menu::Sub label="Sub">
                <div hidden=true><Menu::Item>{ "Hidden" }</Menu::Item></div>
                <Wrapped />
            </Menu::Sub>
        </Menu::Root>
    })
    .await;
    app.press(&["ArrowRight", "Enter"]).await;
    assert_eq!(log.take(), ["root:w:s"]);
    assert!(app.has_focus(TRIGGER) && app.menu_items().is_empty());
}

#[wasm_bindgen_test]
async fn typeahead_ignores_case_and_accents_in_any_script() {
    let labels = ["Zero", "Éditer", "Удалить", "ΣΩΣΕ", "İptal", "삭제", "保存", "📌 Pin"];
    let keys = ["z", "e", "у", "ς", "i", "삭", "保", "P"];
    let app = App::mount(html! {
        <Menu::Root items={actions(&labels)}><Menu::Item text="Quit">{ "⏻" }</Menu::Item></Menu::Root>
    })
    .await;
    for (key, label) in keys.into_iter().zip(labels).chain([("q", "⏻")]) {
        app.click(TRIGGER).await;
        app.press(&["ArrowDown", key]).await;
        assert_eq!(app.focused_text(), label);
        app.press(&["Escape"]).await;
    }
}

#[wasm_bindgen_test]
async fn markup_in_labels_stays_text() {
    let markup = "<img src=x>";
    let app = open(html! {
        <Menu::Root label={markup} items={actions(&[markup])}>
            <Menu::Group label={markup}><Menu::Sub label={markup} /></Menu::Group>
        </Menu::Root>
    })
    .await;
    assert_eq!(app.menu_items(), [markup, markup]);
    assert!(app.all("img").is_empty());
}

#[wasm_bindgen_test]
async fn a_part_out_of_place_is_reported() {
    let console = Console::capture();
    let outside = App::mount(html! { <Menu::Item>{ "Lost" }</Menu::Item> }).await;
    console.assert_one_error(&["<Menu::Item> is not inside a menu", "<Menu::Root>"]);
    assert_eq!(outside.root.inner_html(), "");

    let app = open(
        html! { <Menu::Root><Menu::RadioItem value="a">{ "A" }</Menu::RadioItem></Menu::Root> },
    )
    .await;
    console.assert_one_error(&["<Menu::RadioItem> has no group", "<Menu::RadioGroup>"]);
    assert_eq!(app.text("[aria-disabled]"), "A");
}

#[wasm_bindgen_test]
async fn a_click_does_not_reach_the_label_around_the_menu() {
    let app = open(
        html! { <label><input type="checkbox" /><Menu::Root items={actions(&["a"])} /></label> },
    )
    .await;
    assert!(app.all(":checked").is_empty());
    app.choose("a").await;
    assert!(app.all(":checked").is_empty());
}
