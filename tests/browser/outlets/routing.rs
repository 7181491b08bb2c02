use std::cell::RefCell;
use std::rc::Rc;

use tests::next_frame;
use wasm_bindgen::prelude::*;
use wasm_bindgen_test::wasm_bindgen_test;
use web_sys::{MutationObserver, MutationObserverInit};
use yew_router::history::{AnyHistory, History, MemoryHistory};
use yew_router::prelude::*;

use super::*;

#[derive(Clone, PartialEq, Routable)]
enum Route {
    #[at("/")]
    Bare,
    #[at("/:name")]
    Page { name: String },
}

#[derive(PartialEq, Properties)]
struct PageProps {
    name: AttrValue,
}

/// Large enough that Yew hands control back to the browser between its render and its effects.
#[component]
fn Page(PageProps { name }: &PageProps) -> Html {
    html! {
        <main>
            <HeaderContent>{ name }</HeaderContent>
            { for (0..3000).map(|_| html! { <Counter id="filler" /> }) }
        </main>
    }
}

#[wasm_bindgen_test]
async fn the_browser_never_gets_to_paint_a_state_between_two_pages() {
    let history = AnyHistory::from(MemoryHistory::new());
    let render = |route| match route {
        Route::Bare => html! {},
        Route::Page { name } => html! { <Page key={name.clone()} name={name.clone()} /> },
    };
    let app = App::mount(html! {
        <Router history={history.clone()}>{ outlet("bar") }<Switch<Route> {render} /></Router>
    })
    .await;

    // An observer runs whenever Yew pauses, so it sees every state that could be painted.
    let (bar, seen) = (app.find(".bar"), Rc::new(RefCell::new(Vec::new())));
    let sink = seen.clone();
    let record = Closure::<dyn Fn()>::new(move || sink.borrow_mut().push(bar.inner_text()));
    let observer = MutationObserver::new(record.as_ref().unchecked_ref()).unwrap();
    let everything = MutationObserverInit::new();
    everything.set_child_list(true);
    everything.set_subtree(true);
    observer.observe_with_options(&app.root, &everything).unwrap();

    for name in ["one", "two", "one"] {
        history.push(format!("/{name}"));
        while app.text(".bar") != name {
            next_frame().await;
        }
    }
    observer.disconnect();
    seen.borrow_mut().dedup();
    assert_eq!(*seen.borrow(), ["one", "two", "one"]);
}
