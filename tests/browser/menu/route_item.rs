use wasm_bindgen_test::wasm_bindgen_test;
use yew_router::history::{AnyHistory, History, MemoryHistory};
use yew_router::{Routable, Router};

use super::*;

#[derive(Clone, PartialEq, Routable)]
enum Route {
    #[at("/search")]
    Search,
}

#[wasm_bindgen_test]
async fn a_route_item_carries_its_query_and_state() {
    type Query = Vec<(&'static str, &'static str)>;
    let history = AnyHistory::from(MemoryHistory::new());
    let app = open(html! {
        <Router history={history.clone()}>
            <Menu::Root>
                <Menu::RouteItem<Route, Query, u32> to={Route::Search} query={vec![("q", "a&b")]} state={7} />
            </Menu::Root>
        </Router>
    })
    .await;
    app.click("a[href='/search?q=a%26b']").await;
    let location = history.location();
    assert_eq!((location.path(), location.query_str()), ("/search", "?q=a%26b"));
    assert_eq!(location.state::<u32>().as_deref(), Some(&7));
}
