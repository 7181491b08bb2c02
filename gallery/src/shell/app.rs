use yew::prelude::*;
use yew_composition::prelude::*;

use super::address::Page;
use super::catalog::Catalog;
use super::frame::Frame;
use super::navigation::use_navigation_source;
use super::pages;
use super::story::StoryPage;

#[derive(PartialEq, Properties)]
pub struct AppProps {
    pub catalog: Catalog,
}

#[component]
pub fn App(AppProps { catalog }: &AppProps) -> Html {
    let navigation = use_navigation_source();
    let address = navigation.address.clone();

    let (title, page) = match address.page(catalog) {
        Page::Overview => ("Overview", pages::overview(catalog)),
        Page::Guide(pattern) => (pattern.title(), pages::guide(pattern, catalog, &address)),
        Page::Story(story) => (story.title, html! { <StoryPage {story} /> }),
        Page::Unknown => ("Not found", pages::not_found(&address.path)),
    };
    use_effect_with(title, |title| {
        gloo::utils::document().set_title(&format!("{title} · yew-composition"));
    });

    html! {
        <ContextComposer contexts={providers![catalog.clone(), navigation]}>
            <Frame>{ page }</Frame>
        </ContextComposer>
    }
}
