use yew::prelude::*;
use yew_router::navigator::{Navigator, NavigatorKind};
use yew_router::prelude::{use_navigator, Routable};
use yew_router::query::{Raw, ToQuery};

use crate::console::report;
use crate::menu::item::{action_props, BaseItem, ItemKind, ItemSpec, SpecProps};

action_props! {
    /// The props of [`RouteItem`].
    pub struct RouteItemProps[R, Q = (), S = ()]
        [R: (Routable), Q: (Clone + PartialEq + ToQuery), S: (Clone + PartialEq)]
    {
        /// The route that the link leads to.
        pub to: R,
        /// The query of the link's URL, of any type that yew-router can serialize.
        #[prop_or_default]
        pub query: Option<Q>,
        /// A value for the history entry, which the next page can read from its `Location`.
        #[prop_or_default]
        pub state: Option<S>,
    }
}

/// A menu item that links to a route of yew-router, and navigates without loading the page again.
///
/// The item is a real `<a>` element, and a click with a modifier key is left to the browser. To
/// give `query` or `state`, name their types too, as with yew-router's `Link`:
/// `Menu::RouteItem<Route, MyQuery, MyState>`.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
/// use yew_router::Routable;
///
/// #[derive(Clone, PartialEq, Routable)]
/// enum Route {
///     #[at("/history")]
///     History,
/// }
///
/// let item = html! {
///     <Menu::RouteItem<Route> to={Route::History}>{ "History" }</Menu::RouteItem<Route>>
/// };
/// ```
///
/// # Server rendering
///
/// In a [`Bar`](crate::menu::Bar), the item is in the HTML as an ordinary link.
#[doc = route_item_props_table!()]
#[component]
pub fn RouteItem<R, Q = (), S = ()>(props: &RouteItemProps<R, Q, S>) -> Html
where
    R: Routable + 'static,
    Q: Clone + PartialEq + ToQuery + 'static,
    S: Clone + PartialEq + 'static,
{
    let navigator = use_navigator();
    let query = props.query.as_ref().map(|query| query.to_query().ok().map(String::from));
    use_memo((navigator.is_none(), query == Some(None)), |&(has_no_router, has_bad_query)| {
        if has_no_router {
            report(
                "<Menu::RouteItem> is not inside a router, so choosing the item loads the page \
                 again. Put a <BrowserRouter> around the menu.",
            );
        }
        if has_bad_query {
            report(
                "the `query` of a <Menu::RouteItem> cannot be serialized, so the link has no query. \
                 Give a struct or a map whose values are text or numbers.",
            );
        }
    });
    let query = query.flatten().unwrap_or_default();
    let href = href(navigator.as_ref(), &props.to.to_path(), &query);
    let (route, state) = (props.to.clone(), props.state.clone());
    let navigate = move |click: MouseEvent| {
        let is_modified =
            click.ctrl_key() || click.meta_key() || click.shift_key() || click.alt_key();
        let Some(navigator) = navigator.as_ref().filter(|_| !is_modified) else { return };
        click.prevent_default();
        let Ok(()) = match (query.as_str(), state.clone()) {
            ("", None) => return navigator.push(&route),
            ("", Some(state)) => return navigator.push_with_state(&route, state),
            (query, None) => navigator.push_with_query(&route, Raw(query)),
            (query, Some(state)) => navigator.push_with_query_and_state(&route, Raw(query), state),
        };
    };
    let kind = ItemKind::Link { href, target: None, rel: None, download: None };
    html! { <BaseItem<SpecProps> name="RouteItem" spec={props.action_spec(kind, navigate.into())} /> }
}

fn href(navigator: Option<&Navigator>, path: &str, query: &str) -> AttrValue {
    let is_hash = navigator.is_some_and(|navigator| navigator.kind() == NavigatorKind::Hash);
    let hash = if is_hash { "#" } else { "" };
    let base = navigator.and_then(Navigator::basename).unwrap_or_default();
    let separator = if query.is_empty() { "" } else { "?" };
    format!("{hash}{base}{path}{separator}{query}").into()
}
