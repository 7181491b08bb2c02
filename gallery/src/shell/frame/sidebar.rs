use stylist::{css, StyleSource};
use web_sys::{HtmlInputElement, ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

use super::search::matches;
use crate::kit::Pattern;
use crate::shell::address::{guide_href, story_href, Address, OVERVIEW_HREF};
use crate::shell::catalog::Catalog;
use crate::shell::navigation::use_navigation;

#[derive(PartialEq, Properties)]
pub struct SidebarProps {
    /// Asks to be shown or hidden, on a screen too narrow to show it always.
    pub onopen: Callback<bool>,
}

struct Entry {
    title: &'static str,
    href: String,
}

#[component]
pub fn Sidebar(props: &SidebarProps) -> Html {
    let catalog = use_context::<Catalog>().expect("the app provides it");
    let here = use_navigation().address;
    let query = use_state(String::new);
    use_effect_with(here.path.clone(), |_| reveal_current_link());

    let groups = Pattern::ALL.map(|pattern| (pattern, entries(pattern, &catalog, &query)));
    let first_href = groups.iter().find_map(|(_, entries)| entries.first()).map(|e| e.href.clone());
    let is_empty = first_href.is_none();
    let open_first = move |event: SubmitEvent| {
        event.prevent_default();
        first_href.as_ref().map(|href| gloo::utils::window().location().set_hash(href));
    };
    let search = {
        let query = query.clone();
        move |event: InputEvent| {
            query.set(event.target_unchecked_into::<HtmlInputElement>().value())
        }
    };
    let link = |title: &'static str, href: &str| {
        let current = (Address::parse(href).path == here.path).then_some("page");
        let close = props.onopen.reform(|_| false);
        html! { <a href={href.to_owned()} aria-current={current} onclick={close}>{ title }</a> }
    };

    html! {
        <nav id="sidebar" class={style()} aria-label="Gallery">
            <form role="search" onsubmit={open_first}>
                <input class="control" type="search" aria-label="Search" aria-keyshortcuts="/"
                    placeholder="Search  /" oninput={search}
                    onclick={props.onopen.reform(|_| true)} />
            </form>
            if query.is_empty() { { link("Overview", OVERVIEW_HREF) } }
            for (pattern, entries) in groups.iter().filter(|(_, entries)| !entries.is_empty()) {
                <div role="group" aria-label={pattern.title()}>
                    <p class="caption">{ pattern.title() }</p>
                    { for entries.iter().map(|entry| link(entry.title, &entry.href)) }
                </div>
            }
            <p class="muted" role="status">
                if is_empty { { format!("Nothing matches “{}”.", *query) } }
            </p>
        </nav>
    }
}

/// The list is longer than most windows.
fn reveal_current_link() {
    if let Ok(Some(link)) = gloo::utils::document().query_selector("#sidebar [aria-current]") {
        let options = ScrollIntoViewOptions::new();
        options.set_block(ScrollLogicalPosition::Nearest);
        link.scroll_into_view_with_scroll_into_view_options(&options);
    }
}

fn entries(pattern: Pattern, catalog: &Catalog, query: &str) -> Vec<Entry> {
    const GUIDE: &str = "Guide and props";
    let stories = catalog.of(pattern);
    let stories = stories.filter(|s| matches(query, &[pattern.title(), s.title, s.summary]));
    let guide = pattern.has_guide() && matches(query, &[pattern.title(), GUIDE]);
    stories
        .map(|story| Entry { title: story.title, href: story_href(story) })
        .chain(guide.then(|| Entry { title: GUIDE, href: guide_href(pattern) }))
        .collect()
}

fn style() -> StyleSource {
    css!(
        r#"
        position: sticky;
        top: 3.25rem;
        height: calc(100vh - 3.25rem);
        overflow-y: auto;
        padding: 0.85rem 0.75rem;
        border-right: 1px solid var(--line);
        background: var(--surface);
        font-size: 0.85rem;

        input { width: 100%; margin-bottom: 0.6rem; }
        input::placeholder { color: var(--muted); }
        p { padding: 0.8rem 0.6rem 0.15rem; overflow-wrap: anywhere; }
        .caption { color: var(--text); font-weight: 700; }
        a {
            display: block;
            padding: 0.2rem 0.6rem;
            border-radius: 6px;
            color: var(--muted);
            text-decoration: none;
        }
        a:hover { background: var(--sunken); color: var(--text); }
        a[aria-current] { background: var(--accent-soft); color: var(--accent); box-shadow: inset 2px 0; }
        "#
    )
}
