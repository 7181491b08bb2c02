use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

#[wasm_bindgen_test]
async fn every_part_takes_attributes() {
    let id = |id: &'static str| attrs! { data-id={id} };
    let app = App::mount(html! {
        <Menu::Area attrs={id("area")}>
            <Menu::Root attrs={id("root")} popup_attrs={id("popup")}
                items={vec![Menu::Action::new("a", "A").attrs(id("action"))]}>
                <Menu::Group attrs={id("group")}>
                    <Menu::Item attrs={id("item")} />
                    <Menu::LinkItem href="#" attrs={id("link")} />
                    <Menu::CheckboxItem attrs={id("checkbox")} />
                    <Menu::DialogItem label="D" attrs={id("dialog")} />
                </Menu::Group>
                <Menu::Separator attrs={id("separator")} />
                <Menu::RadioGroup attrs={id("radios")}><Menu::RadioItem value="r" attrs={id("radio")} /></Menu::RadioGroup>
                <Menu::Sub label="S" attrs={id("sub")} popup_attrs={id("submenu")}><Menu::Item /></Menu::Sub>
            </Menu::Root>
            <Menu::Bar attrs={id("bar")} max={9}><Menu::Item attrs={id("button")} /></Menu::Bar>
        </Menu::Area>
    })
    .await;
    app.click("[data-id=root]").await;
    app.click("[data-id=sub]").await;
    let found: Vec<_> =
        app.all("[data-id]").iter().map(|it| it.get_attribute("data-id").unwrap()).collect();
    assert_eq!(
        found.join(" "),
        "area root popup action group item link checkbox dialog separator radios radio sub submenu bar button"
    );
}

#[wasm_bindgen_test]
async fn a_part_keeps_what_it_needs_and_calls_both_handlers() {
    let log = Log::default();
    let attrs =
        attrs! { role="note" aria-expanded="no" class="own" onclick={log.callback("heard")} };
    let app = open(html! {
        <Menu::Provider attrs={attrs! { title="far" class="far" }}>
            <Menu::Root attrs={attrs! { aria-expanded="no" aria-label="Mine" }}>
                <Menu::Item {attrs} onselect={log.callback("chosen")}>{ "Pin" }</Menu::Item>
            </Menu::Root>
        </Menu::Provider>
    })
    .await;
    app.find(".yc-menu-trigger.far[title=far][aria-expanded=true][aria-label=Mine]");
    app.click(".yc-menu-item.own[role=menuitem]").await;
    assert_eq!(log.take(), ["chosen", "heard"]);
}

#[wasm_bindgen_test]
async fn a_link_takes_download_and_rel() {
    let link = html! { <Menu::LinkItem href="/a.csv" download="b.csv" rel="nofollow" /> };
    let app = open(html! { <Menu::Root>{ link }</Menu::Root> }).await;
    assert_eq!(app.attribute("a[rel=nofollow]", "download").unwrap(), "b.csv");
}
