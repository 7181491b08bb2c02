use yew::prelude::*;

use super::prose;
use crate::kit::Pattern;
use crate::shell::address::{story_href, Address};
use crate::shell::catalog::Catalog;
use crate::shell::fragment::use_fragment;

/// A pattern's page from `docs/`, under links to its stories.
pub fn guide(pattern: Pattern, catalog: &Catalog, address: &Address) -> Html {
    let section = address.get("section").map(str::to_owned);
    html! {
        <article class={prose::style()}>
            <h1>{ pattern.title() }</h1>
            <p class="links">
                <span class="caption">{ "Stories" }</span>
                for story in catalog.of(pattern) {
                    <a class="control" href={story_href(story)}>{ story.title }</a>
                }
            </p>
            <GuideText {pattern} {section} />
        </article>
    }
}

#[derive(PartialEq, Properties)]
struct GuideTextProps {
    pattern: Pattern,
    section: Option<String>,
}

#[component]
fn GuideText(props: &GuideTextProps) -> Html {
    let text = use_fragment(format!("guides/{}", props.pattern.id()));
    use_effect_with((text.clone(), props.section.clone()), |(_, section)| {
        let id = section.as_ref().map(|section| format!("section-{section}"));
        if let Some(heading) = id.and_then(|id| gloo::utils::document().get_element_by_id(&id)) {
            heading.scroll_into_view();
        }
    });
    html! { <div>{ text.view() }</div> }
}
