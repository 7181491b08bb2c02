use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

#[component]
fn Nothing() -> Html {
    Html::default()
}

fn translated(words: Menu::Words) -> Html {
    html! {
        <ContextComposer contexts={providers![words]}>
            <Menu::Root id="menu"><Nothing /></Menu::Root>
            <Menu::Bar max={1}>
                <Menu::Item class="ask" confirm="Sicher?">{ "Löschen" }</Menu::Item>
                <Menu::Item>{ "Senden" }</Menu::Item>
            </Menu::Bar>
        </ContextComposer>
    }
}

#[wasm_bindgen_test]
async fn one_context_translates_every_word_and_may_change() {
    let mut app = App::mount(translated(Menu::Words::default())).await;
    let names = |app: &App| {
        ["#menu", "[role=toolbar]", ".yc-menu-more"]
            .map(|it| app.attribute(it, "aria-label").unwrap())
    };
    assert_eq!(names(&app), ["Actions", "Actions", "More"]);

    let german = Menu::Words::default().actions("Aktionen").more("Mehr").empty("Leer");
    app.render(translated(german.cancel("Abbrechen"))).await;
    assert_eq!(names(&app), ["Aktionen", "Aktionen", "Mehr"]);
    app.click("#menu").await;
    assert_eq!(app.menu_items(), ["Leer"]);
    app.click(".ask").await;
    assert_eq!(app.texts("dialog button"), ["Abbrechen", "Löschen"]);
}

#[wasm_bindgen_test]
async fn a_button_and_its_popup_have_the_name_that_is_seen() {
    let icon = html! { <span aria-hidden="true">{ "settings" }</span> };
    for (trigger, on_button, on_popup) in [
        (html! { <>{ icon.clone() }{ "Manage" }</> }, None, "Manage"),
        (icon, Some("Actions"), "Actions"),
        (html! { <Nothing /> }, Some("Actions"), "Actions"),
    ] {
        let app = open(html! { <Menu::Root {trigger} items={actions(&["a"])} /> }).await;
        assert_eq!(app.attribute(TRIGGER, "aria-label").as_deref(), on_button);
        assert_eq!(app.attribute("[role=menu]", "aria-label").unwrap(), on_popup);
    }
}
