use stylist::{css, StyleSource};
use yew::prelude::*;

use super::audit::use_audit;
use super::changes::{additions, changes, switch};
use super::controls::field;
use super::pane::panes;
use super::run::use_run;
use super::settings;
use super::source::Source;
use super::toolbar::toolbar;
use crate::kit::Story;
use crate::shell::address::{guide_href, story_href};
use crate::shell::catalog::Catalog;
use crate::shell::navigation::use_navigation;
use crate::shell::play::report;

#[derive(PartialEq, Properties)]
pub struct StoryPageProps {
    pub story: &'static Story,
}

#[component]
pub fn StoryPage(&StoryPageProps { story }: &StoryPageProps) -> Html {
    let catalog = use_context::<Catalog>().expect("the app provides it");
    let navigation = use_navigation();
    let run = use_run(story);
    let audit = use_audit(run.mounts.clone());
    let [previous, next] = catalog.neighbours(story);

    html! {
        <article class={style()} data-story={story.id}>
            { toolbar(story, &run, &navigation) }
            { heading(story) }
            <div class="bench surface">
                if !story.controls.is_empty() {
                    <div class="fields" role="group" aria-label="Controls">
                        for control in story.controls {
                            <label>{ control.label }{ field(control, &navigation) }</label>
                        }
                    </div>
                }
                { report(story, run.progress.as_ref()) }
            </div>
            <div class="complaints" role="alert">
                for complaint in settings::complaints(story.controls, &navigation.address) {
                    <p>{ complaint }</p>
                }
            </div>
            <div class="views">{ switch(story, &navigation) }{ audit.button() }</div>
            { audit.panel(story) }
            { changes(story, &navigation) }
            { panes(story, &run, &navigation.address) }
            { additions(story) }
            <div class="shared">
                for file in story.shared {
                    <div class="surface"><Source file={*file} remark="used by every version" /></div>
                }
            </div>
            <nav class="neighbours" aria-label="Neighbouring stories">
                { neighbour(previous, "k", "Previous") }{ neighbour(next, "j", "Next") }
            </nav>
        </article>
    }
}

fn heading(story: &Story) -> Html {
    let guide = guide_href(story.pattern);
    html! {
        <div class="heading">
            <div>
                <p class="caption">
                    if story.pattern.has_guide() {
                        <a href={guide.clone()}>{ story.pattern.title() }</a>{ " · " }
                        <a href={guide + "?section=props"}>{ "Props" }</a>
                    } else {
                        { story.pattern.title() }
                    }
                </p>
                <h1>{ story.title }</h1>
                <p class="muted">{ story.summary }</p>
            </div>
            <p class="verdict"><strong>{ "Is it worth it? " }</strong>{ story.verdict }</p>
        </div>
    }
}

fn neighbour(story: Option<&Story>, key: &'static str, relation: &str) -> Html {
    html! {
        <span>
            if let Some(story) = story {
                <a class="control" href={story_href(story)} aria-keyshortcuts={key}>
                    { format!("{relation}: {}", story.title) }
                </a>
            }
        </span>
    }
}

fn style() -> StyleSource {
    css!(
        r#"
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 1rem;

        .heading {
            display: grid;
            grid-template-columns: repeat(auto-fit, minmax(min(100%, 26rem), 1fr));
            align-items: end;
            gap: 1rem;
        }
        h1 { margin: 0.15rem 0 0.35rem; }
        .verdict {
            padding: 0.7rem 1rem;
            border-radius: 10px;
            background: var(--accent-soft);
            font-size: 0.85rem;
        }
        .verdict strong { color: var(--accent); }
        .bench > * { padding: 0.65rem 1rem; }
        .fields {
            display: flex;
            flex-wrap: wrap;
            gap: 0.5rem 1.5rem;
            border-bottom: 1px solid var(--line);
            font-size: 0.85rem;
        }
        .fields label { display: flex; align-items: center; gap: 0.5rem; min-height: 2rem; }
        .fields input { max-width: 11rem; }
        .fields [type="number"] { width: 5.75rem; }
        .fields [type="checkbox"] { order: -1; width: 1rem; height: 1rem; margin: 0; }
        .fields input:invalid { border-color: var(--bad); color: var(--bad); }
        .complaints { padding: 0.65rem 1rem; border-radius: 10px; background: var(--warn-soft); }
        .complaints:empty, .shared:empty { display: none; }
        .shared { display: grid; grid-template-columns: minmax(0, 1fr); gap: 1rem; }
        .neighbours { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0.5rem; }
        .views, .views div { display: flex; flex-wrap: wrap; align-items: center; gap: 0.35rem; }
        .views { justify-content: space-between; margin-block: -0.25rem; }
        .views [aria-pressed="true"] { border-color: var(--accent); background: var(--accent-soft); color: var(--accent); }

        /* A phone's first screen is for the demo. What moves down here takes no focus. */
        @media (max-width: 62rem) {
            gap: 0.75rem;
            h1 { font-size: 1.35rem; }
            .heading { display: contents; }
            .heading .muted { font-size: 0.85rem; }
            .verdict, .neighbours { order: 1; }
            .bench:not(:has(.fields)):has([data-play="idle"]), [data-play="idle"] { display: none; }
            .fields { gap: 0 1.25rem; padding-block: 0.35rem; }
            .fields:has(+ [data-play="idle"]) { border: 0; }
        }
        "#
    )
}
