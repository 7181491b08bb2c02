use stylist::{css, StyleSource};
use yew::prelude::*;

use super::pitch::{Pitch, CHOICES, PITCHES};
use super::prose;
use super::savings::savings;
use crate::kit::Pattern;
use crate::shell::address::{guide_href, story_href};
use crate::shell::catalog::Catalog;

pub fn overview(catalog: &Catalog) -> Html {
    html! {
        <div class={classes!(prose::style(), style())}>
            <h1>{ "Stop passing props through components that never use them" }</h1>
            <p class="lead">
                { "Patterns that end prop drilling in Yew. Each story runs a pattern beside the code \
                   that you would write without it, and shows the source and render counts of both." }
            </p>
            if let Some(story) = catalog.stories().next() {
                <p><a class="control primary" href={story_href(story)} aria-keyshortcuts="j">
                    { "See a whole app, written twice" }
                </a></p>
            }
            <div class="pitches">{ for PITCHES.iter().map(|pitch| card(pitch, catalog)) }</div>

            <h2>{ "Which pattern do I need?" }</h2>
            <ul class="choices surface">{ for CHOICES.map(choice) }</ul>

            <h2>{ "How many lines each pattern saves" }</h2>
            <p>
                { "The table counts the lines of code in each version of a story, without blank \
                   lines and comments. In some stories, the pattern saves little or nothing." }
            </p>
            { savings(catalog) }
        </div>
    }
}

fn card(Pitch { pattern, promise, sketch: [far, near] }: &Pitch, catalog: &Catalog) -> Html {
    html! {
        <section class="surface">
            <h2>{ pattern.title() }</h2>
            <p class="muted">{ *promise }</p>
            <p class="sketch"><span>{ *far }</span><span>{ *near }</span></p>
            <p class="links">
                if let Some(story) = catalog.of(*pattern).next() {
                    <a class="control" href={story_href(story)}>{ story.title }</a>
                }
                <a class="control" href={guide_href(*pattern)}
                    aria-label={format!("Guide to {}", pattern.title())}>{ "Guide" }</a>
            </p>
        </section>
    }
}

fn choice((need, answer, reason): (&str, Result<Pattern, &str>, &str)) -> Html {
    let answer = match answer {
        Ok(pattern) => html! { <a href={guide_href(pattern)}>{ pattern.title() }</a> },
        Err(instead) => instead.into(),
    };
    html! {
        <li>
            <span>{ need }</span><strong>{ answer }</strong><span class="muted">{ reason }</span>
        </li>
    }
}

fn style() -> StyleSource {
    css!(
        r#"
        h1 { max-width: 44rem; margin-top: 1.5rem; font-size: clamp(1.8rem, 4vw, 2.6rem); line-height: 1.12; text-wrap: balance; }
        .lead { max-width: 44rem; color: var(--muted); font-size: 1.1rem; }
        .lead + p .control { min-height: 2.5rem; padding: 0 1rem; font-size: 0.95rem; }
        .pitches {
            display: grid;
            grid-template-columns: repeat(auto-fit, minmax(min(100%, 21rem), 1fr));
            gap: 1rem;
            margin-top: 2.25rem;
        }
        .pitches section { display: grid; grid-template-rows: auto 1fr; padding: 1.1rem 1.25rem; }
        .pitches h2 { margin: 0; font-size: 1.05rem; }
        .pitches .muted { margin-top: 0.4rem; }
        .sketch {
            padding: 0.6rem 0.8rem;
            border-radius: 7px;
            background: var(--sunken);
            font: 0.76rem/1.7 var(--mono);
        }
        .sketch span { display: block; }
        .sketch span + span { padding-left: 2ch; color: var(--accent); }
        .choices { padding: 0; font-size: 0.875rem; }
        .choices li {
            display: grid;
            grid-template-columns: 3fr 2fr 3fr;
            gap: 0.15rem 1.25rem;
            margin: 0;
            padding: 0.65rem 0.85rem;
        }
        .choices li + li { border-top: 1px solid var(--line); }
        strong { font-weight: 600; }

        @media (max-width: 40rem) {
            .choices li { grid-template-columns: 1fr; }
        }
        "#
    )
}
