use std::rc::Rc;

use tests::Log;

use super::*;

struct Note;

impl TableRow for Note {
    fn key(&self) -> Key {
        "note".into()
    }
}

fn items(log: &Log) -> Html {
    html! { <>
        <Menu::Item class="ask" icon={html! { <i /> }} confirm="Sure?" onselect={log.callback("yes")}>{ "Ask" }</Menu::Item>
        <Menu::Separator />
        <Menu::LinkItem href="#a" confirm="Sure?" hint="F1">{ "Link" }</Menu::LinkItem>
        <Menu::Sub label="Sub"><Menu::Item /></Menu::Sub>
        <Menu::DialogItem label="Dialog"><Counter id="d" /></Menu::DialogItem>
    </> }
}

#[wasm_bindgen_test]
async fn bars_areas_and_rows_hydrate_in_the_page_and_in_an_outlet() {
    let (log, console) = (Log::default(), Console::capture());
    let tree = || {
        let row_items = items(&log);
        html! {
            <TableActionsProvider<Note> render={move |_| row_items.clone()}>
                <header><HeaderOutlet /></header>
                <HeaderContent><Menu::Bar max={2}>{ items(&log) }</Menu::Bar></HeaderContent>
                <Menu::Area tag="article"><Menu::Bar max={2}>{ items(&log) }</Menu::Bar></Menu::Area>
                <Table<Note> columns={vec![Column::action_bar("Do", 2)]} rows={vec![Rc::new(Note)]} context_menu=true />
            </TableActionsProvider<Note>>
        }
    };
    let app = hydrated(tree).await;
    for place in ["header", "article", "td"] {
        assert_eq!(app.texts(&format!("{place} .yc-menu-button:not([hidden])")), ["Ask", "LinkF1"]);
        app.click(&format!("{place} .ask")).await;
        app.click(":modal button:last-child").await;
        assert_eq!(log.take(), ["yes"], "in {place}");
        app.click(&format!("{place} .yc-menu-more")).await;
        assert_eq!(app.menu_items(), ["Sub", "Dialog"]);
        app.choose("Dialog").await;
        app.click("#d").await;
        assert_eq!(app.text(":modal #d"), "d1");
        js_sys::eval("document.querySelector(':modal').close()").unwrap();
        while !app.all("dialog").is_empty() {
            tests::next_frame().await;
        }
    }
    assert_eq!(console.errors.take(), [""; 0]);
}

#[wasm_bindgen_test]
async fn a_menu_that_is_open_from_the_start_opens_once_it_is_live() {
    let app = hydrated(
        || html! { <Menu::Root open=true><Menu::Item>{ "Pin" }</Menu::Item></Menu::Root> },
    )
    .await;
    assert_eq!(app.menu_items(), ["Pin"]);
}

#[wasm_bindgen_test]
async fn a_part_that_shows_nothing_hydrates_in_its_place_among_components() {
    let tree = |items: Html| {
        html! { <>
            <Menu::Provider><Menu::Root trigger="a">{ items.clone() }</Menu::Root></Menu::Provider>
            <Menu::Root trigger="b">{ items }</Menu::Root>
            <OutletGate open=true />
            <Counter id="c" />
        </> }
    };
    let mut app = hydrated(|| tree(Html::default())).await;
    app.render(tree(html! { <Menu::Item /> })).await;
    assert_eq!(app.texts("button"), ["a", "b", "c0"]);
}
