use yew::prelude::*;
use yew_composition::prelude::*;

pub struct Crumbs;

impl OutletKind for Crumbs {
    type Args = ();
}

pub fn crumb(text: &str) -> Html {
    html! { <Content<Crumbs> tag="li">{ text }</Content<Crumbs>> }
}
