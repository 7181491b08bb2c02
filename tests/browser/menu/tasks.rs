use tests::settle;
use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

#[wasm_bindgen_test]
async fn an_action_takes_a_task_and_a_description_and_the_words_are_translated() {
    let action = Menu::Action::new("drop", "Löschen")
        .confirm(Menu::Confirm::new("Sicher?").description("Für immer."))
        .task(Menu::Task::new(|| async { Err(std::fmt::Error) }));
    let words = Menu::Words::default().cancel("Abbrechen").retry("Nochmal");
    let app = open(html! {
        <ContextComposer contexts={providers![words]}><Menu::Root items={vec![action]} /></ContextComposer>
    })
    .await;
    app.choose("Löschen").await;
    app.click(":modal [data-primary]").await;
    settle().await;
    let error = std::fmt::Error.to_string();
    assert_eq!(
        app.texts(":modal :is(h2, p, button)"),
        ["Sicher?", "Für immer.", &error, "Abbrechen", "Nochmal"]
    );
    app.click(":modal button:first-child").await;
}

#[wasm_bindgen_test]
async fn another_try_repeats_the_failed_task_when_its_item_has_turned_into_another() {
    let log = Log::default();
    let menu = |name: &'static str| {
        let log = log.clone();
        let task = Menu::Task::new(move || {
            log.push(name);
            async { Err("Refused") }
        });
        html! { <Menu::Root><Menu::Item {task}>{ name }</Menu::Item></Menu::Root> }
    };
    let mut app = open(menu("Suspend")).await;
    app.choose("Suspend").await;
    app.render(menu("Activate")).await;
    assert_eq!(app.text(":modal h2"), "Suspend");
    app.click(":modal [data-primary]").await;
    assert_eq!(log.take(), ["Suspend", "Suspend"]);
    app.click(":modal button:first-child").await;
}
