use std::rc::Rc;

use yew::html::AnyScope;
use yew::prelude::*;
use yew::virtual_dom::VComp;
use yew_router::navigator::{Navigator, NavigatorKind};
use yew_router::prelude::{use_navigator, Routable};

use crate::console::report;
use crate::menu::action::{choice_props, Describe, Description, Kind, Part};

choice_props! {
    /// The props of [`RouteItem`].
    pub struct RouteItemProps<R: Routable> {
        /// Where the link leads.
        pub to: R,
    }
}

/// An item that is a real link, and navigates by yew-router without loading the page again.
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
/// It needs the feature `router`. A click with a modifier key is left to the browser.
#[component]
pub fn RouteItem<R: Routable + 'static>(props: &RouteItemProps<R>) -> Html {
    let navigator = use_navigator();
    use_memo(navigator.is_none(), |&is_missing| {
        if is_missing {
            report(
                "<Menu::RouteItem> is not inside a router, so it loads the page again. Put a \
                 <BrowserRouter> around it.",
            );
        }
    });
    VComp::new::<Part<Routed<R>>>(Rc::new(Routed { item: props.clone(), navigator }), None).into()
}

#[derive(PartialEq, Properties)]
struct Routed<R: Routable> {
    item: RouteItemProps<R>,
    navigator: Option<Navigator>,
}

impl<R: Routable + 'static> Describe for Routed<R> {
    const NAME: &'static str = "RouteItem";

    fn describe(&self, _: &AnyScope) -> Description {
        let (navigator, route) = (self.navigator.clone(), self.item.to.clone());
        let href = href(navigator.as_ref(), &route.to_path());
        let navigate = move |click: MouseEvent| {
            let is_modified =
                click.ctrl_key() || click.meta_key() || click.shift_key() || click.alt_key();
            if let Some(navigator) = navigator.as_ref().filter(|_| !is_modified) {
                click.prevent_default();
                navigator.push(&route);
            }
        };
        let kind = Kind::Link { href, target: None, rel: None, download: None };
        self.item.choice(kind, navigate.into())
    }
}

fn href(navigator: Option<&Navigator>, path: &str) -> AttrValue {
    let is_hash = navigator.is_some_and(|navigator| navigator.kind() == NavigatorKind::Hash);
    let base = navigator.and_then(Navigator::basename).unwrap_or_default();
    [if is_hash { "#" } else { "" }, base, path].concat().into()
}
