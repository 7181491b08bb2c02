//! The differences that `gallery-pages` computed at build time.

use stylist::{css, StyleSource};
use yew::prelude::*;

use super::settings::{self, CHANGES};
use crate::kit::Story;
use crate::shell::fragment::use_fragment;
use crate::shell::navigation::Navigation;

/// The buttons that show the changes. One that is pressed hides them again.
pub fn switch(story: &Story, navigation: &Navigation) -> Html {
    let current = settings::value(&CHANGES, &navigation.address);
    let button = |layout: &'static str, label: &'static str| {
        let (is_pressed, navigation) = (current == layout, navigation.clone());
        let next = if is_pressed { "off" } else { layout };
        let has_shortcut = is_pressed || current == "off" && layout == "side-by-side";
        html! {
            <button class="control small" aria-pressed={is_pressed.to_string()} data-changes={layout}
                aria-keyshortcuts={has_shortcut.then_some("c")}
                onclick={move |_| settings::change(&CHANGES, next, &navigation)}>{ label }</button>
        }
    };
    html! {
        if story.versions.len() > 1 {
            <div role="group" aria-label="Changes">
                <span class="caption">{ "Code changes" }</span>
                { button("side-by-side", "Side by side") }{ button("unified", "Unified") }
            </div>
        }
    }
}

/// What makes each version into the one with the pattern, if the address asks for that.
pub fn changes(story: &Story, navigation: &Navigation) -> Html {
    let layout = settings::value(&CHANGES, &navigation.address);
    let Some((last, others)) = story.versions.split_last().filter(|_| layout != "off") else {
        return Html::default();
    };
    html! {
        <section class={style()} aria-label="Changes">
            if others.is_empty() {
                <p>{ "This story has one version, so there is nothing to compare." }</p>
            }
            for version in others {
                <div class="surface">
                    <h2>{ format!("From “{}” to “{}”", version.title, last.title) }</h2>
                    { difference(format!("{}.{layout}", version.path())) }
                </div>
            }
        </section>
    }
}

/// What it took to add each of the story's marked actions, in each version.
pub fn additions(story: &Story) -> Html {
    html! {
        for addition in story.additions {
            <section class={classes!(style(), "addition")} data-addition={addition.name}>
                <h2>{ addition.title }</h2>
                for version in story.versions {
                    <div class="surface">
                        <h3>{ version.title }</h3>
                        { difference(format!("{}.{}", version.path(), addition.name)) }
                    </div>
                }
            </section>
        }
    }
}

fn difference(path: String) -> Html {
    html! { <div><Difference key={path.clone()} path={path.clone()} /></div> }
}

#[derive(PartialEq, Properties)]
struct DifferenceProps {
    path: String,
}

#[component]
fn Difference(props: &DifferenceProps) -> Html {
    use_fragment(format!("changes/{}", props.path)).view()
}

fn style() -> StyleSource {
    css!(
        r#"
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        align-items: start;
        gap: 1rem;

        &.addition { grid-template-columns: repeat(auto-fit, minmax(min(100%, max(26rem, 34%)), 1fr)); }
        & > h2 { grid-column: 1 / -1; margin-top: 0.75rem; }
        .surface { overflow: hidden; }
        .surface h2, h3 { padding: 0.75rem 1rem 0; font-size: 1rem; }
        .totals { padding: 0.15rem 1rem 0.65rem; color: var(--accent); font-size: 0.85rem; font-weight: 600; }
        .scrolls { border-top: 1px solid var(--line); outline-offset: -2px; }
        table { width: 100%; border-collapse: collapse; font: 0.74rem/1.6 var(--mono); }
        caption { padding: 0.4rem 1rem; background: var(--sunken); font-weight: 600; text-align: start; }
        tbody + tbody { border-top: 3px double var(--edge); }
        td { padding: 0 0.4rem; vertical-align: top; }
        td:nth-child(odd) { width: 1px; color: var(--muted); text-align: end; white-space: pre; user-select: none; }
        td code { font-size: inherit; white-space: pre-wrap; overflow-wrap: anywhere; }
        .side-by-side { min-width: 56rem; }
        .side-by-side td:nth-child(even) { width: 50%; }
        .removed { background: light-dark(#fdeeed, #33191b); }
        .added { background: light-dark(#e7f7ee, #11291f); }

        @media (max-width: 40rem) {
            .unified code { white-space: pre; }
        }
        "#
    )
}
