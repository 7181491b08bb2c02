use tests::{settle, Console, Gate};
use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

fn menu(names: &[&'static str]) -> Html {
    html! { <Menu::Root items={actions(names)} /> }
}

#[wasm_bindgen_test]
async fn closed_it_is_a_button_and_open_it_has_its_roles() {
    let log = Log::default();
    let onopenchange = log.describe(|is_open: bool| is_open.to_string());
    let app =
        App::mount(html! { <Menu::Root label="File" items={actions(&["a"])} {onopenchange} /> })
            .await;
    let closed = app.root.inner_html();
    assert_eq!(app.all("*").len(), 1);
    assert_eq!(app.attribute(TRIGGER, "aria-expanded").unwrap(), "false");

    app.click(TRIGGER).await;
    let popup = app.find("[role=menu][aria-label=File]:popover-open");
    assert_eq!(app.attribute("[aria-expanded=true]", "aria-controls").unwrap(), popup.id());
    assert!(app.has_focus("[role=menuitem]"));

    app.click(TRIGGER).await;
    assert_eq!(app.root.inner_html().replace(r#" style="""#, ""), closed);
    assert!(app.has_focus(TRIGGER));
    assert_eq!(log.take(), ["true", "false"]);
}

#[wasm_bindgen_test]
async fn triggers_stay_the_same_elements_as_their_popups_come_and_go() {
    let app = App::mount(html! {
        <Menu::Root><Menu::Sub label="More"><Menu::Item>{ "a" }</Menu::Item></Menu::Sub></Menu::Root>
    })
    .await;
    let trigger = app.find(TRIGGER);
    app.click(TRIGGER).await;
    let sub = app.find("[role=menuitem]");
    app.press(&["ArrowRight", "ArrowLeft"]).await;
    assert_eq!(app.find("[role=menuitem]"), sub);
    app.press(&["Escape"]).await;
    assert_eq!(app.find(TRIGGER), trigger);
}

#[wasm_bindgen_test]
async fn a_trigger_with_text_names_the_menu() {
    let app =
        open(html! { <Menu::Root trigger={html! { "Options" }} items={actions(&["a"])} /> }).await;
    assert_eq!(app.attribute(TRIGGER, "aria-label"), None);
    assert_eq!(app.attribute("[role=menu]", "aria-label").unwrap(), "Options");
}

#[wasm_bindgen_test]
async fn a_menu_without_items_is_not_shown_even_between_toggling_siblings() {
    let tree =
        |first: bool, names| html! { <p>if first { <b /> }{ menu(names) }if !first { <i /> }</p> };
    let mut app = open(tree(true, &["a"])).await;
    for (first, expected) in [(false, "<i></i>"), (true, "<b></b>"), (false, "<i></i>")] {
        app.render(tree(first, &[])).await;
        assert_eq!(app.find("p").inner_html(), expected);
    }
    app.render(tree(true, &["a"])).await;
    assert_eq!(app.attribute(TRIGGER, "aria-expanded").unwrap(), "false");
}

#[derive(PartialEq, Properties)]
struct MaybeProps {
    shown: bool,
}

#[component]
fn Maybe(props: &MaybeProps) -> Html {
    html! { if props.shown { <Menu::Item>{ "Here" }</Menu::Item> } }
}

#[wasm_bindgen_test]
async fn an_open_menu_says_so_while_it_is_empty() {
    let tree = |shown| html! { <Menu::Root empty_label="Nichts"><Maybe {shown} /></Menu::Root> };
    let mut app = open(tree(false)).await;
    for (shown, expected) in [(false, "Nichts"), (true, "Here"), (false, "Nichts")] {
        app.render(tree(shown)).await;
        assert_eq!(app.menu_items(), [expected]);
    }
}

#[wasm_bindgen_test]
async fn the_focus_stays_on_its_action_or_else_in_the_menu() {
    let mut app = open(menu(&["a", "b"])).await;
    for names in [&["z", "a", "b"][..], &["b", "z", "a"], &["a", "b", "z"]] {
        app.render(menu(names)).await;
        assert_eq!(app.focused_text(), "a");
    }
    app.render(menu(&["b"])).await;
    assert!(app.has_focus("[role=menu]"));
}

#[wasm_bindgen_test]
async fn disabling_or_suspending_an_open_menu_closes_it() {
    let tree = |disabled, beside: Html| {
        html! { <Suspense><Menu::Root {disabled} items={actions(&["a"])} />{ beside }</Suspense> }
    };
    let mut app = open(tree(false, html! {})).await;
    app.render(tree(true, html! {})).await;
    assert!(app.all("[role=menu]").is_empty());

    app.render(tree(false, html! {})).await;
    app.click(TRIGGER).await;
    let gate = Gate::closed();
    app.render(tree(false, gate.view())).await;
    gate.open();
    settle().await;
    assert_eq!(app.attribute(TRIGGER, "aria-expanded").unwrap(), "false");
}

#[wasm_bindgen_test]
async fn an_item_is_chosen_once_and_the_menu_can_reopen_at_once() {
    let log = Log::default();
    let app =
        open(html! { <Menu::Root items={actions(&["a"])} onaction={handler(&log, "root")} /> })
            .await;
    let item = app.find("[role=menuitem]");
    item.click();
    item.click();
    app.click(TRIGGER).await;
    assert_eq!(log.take(), ["root:a:"]);
    assert_eq!(app.menu_items(), ["a"]);
}

#[wasm_bindgen_test]
async fn it_hydrates_to_the_same_markup() {
    let console = Console::capture();
    let tree = || html! { <div>{ menu(&[]) }<p>{ menu(&["a"]) }</p></div> };
    let mut from_server = String::new();
    let app = App::hydrate(tree, |app| from_server = app.find(TRIGGER).outer_html()).await;
    assert_eq!(app.find(TRIGGER).outer_html(), from_server);
    app.click(TRIGGER).await;
    assert_eq!(app.menu_items(), ["a"]);
    assert!(console.errors.is_empty());
}
