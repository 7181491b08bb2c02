use js_sys::Promise;
use tests::settle;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;
use wasm_bindgen_test::wasm_bindgen_test;
use yew::html::ChildrenProps;

use super::*;

#[derive(PartialEq, Properties)]
struct RowProps {
    id: u32,
    log: Log,
}

#[component]
fn Row(RowProps { id, log }: &RowProps) -> Html {
    let pending = Menu::use_pending_actions(Menu::Shows::QuestionsAndErrors);
    log.push(format!("row {id} {}", pending.is_running()));
    let row = use_memo(*id, |id| user(*id, "Name"));
    html! {
        <ContextProvider<Menu::PendingActions> context={pending}>
            <RowMenu<User> row={&*row} attrs={attrs! { id={format!("m{id}")} }} />
        </ContextProvider<Menu::PendingActions>>
    }
}

#[component]
fn Toasts(props: &ChildrenProps) -> Html {
    let pending = Menu::use_pending_actions(Menu::Shows::Errors);
    html! {
        <ContextProvider<Menu::PendingActions> context={&pending}>
            <output>{ pending.is_running() }</output>
            { props.children.clone() }
        </ContextProvider<Menu::PendingActions>>
    }
}

#[wasm_bindgen_test]
async fn when_one_of_ten_thousand_rows_starts_or_ends_a_task_no_other_row_renders() {
    let (log, mut finish) = (Log::default(), None);
    let finished = Promise::new(&mut |resolve, _| finish = Some(resolve));
    let render = move |actions: RowActions<User>| {
        let finished = finished.clone();
        let task = actions.async_task(async move |_| {
            JsFuture::from(finished.clone()).await.map(drop).or(Err("failed"))
        });
        html! { <Menu::Item {task}>{ "Send" }</Menu::Item> }
    };
    // The provider asks this whenever a row's menu is told of anything.
    let sink = log.clone();
    let has_actions = Callback::from(move |user: Rc<User>| {
        sink.push(format!("menu {}", user.id));
        true
    });
    let app = App::mount(html! {
        <Toasts><TableActionsProvider<User> {render} {has_actions}>
            for id in 0..10_000 { <Row key={id} {id} log={log.clone()} /> }
        </TableActionsProvider<User>></Toasts>
    })
    .await;
    assert_eq!(log.take().len(), 20_000);
    let apart_from_its_menu = || Vec::from_iter(log.take().into_iter().filter(|it| it != "menu 7"));

    app.click("#m7").await;
    app.choose("Send").await;
    assert_eq!(app.text("output"), "true");
    assert_eq!(apart_from_its_menu(), ["row 7 true"]);
    finish.unwrap().call0(&JsValue::NULL).unwrap();
    settle().await;
    assert_eq!(app.text("output"), "false");
    assert_eq!(apart_from_its_menu(), ["row 7 false"]);
}
