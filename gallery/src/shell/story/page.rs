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
            <div class="bench">
                if !story.controls.is_empty() {
                    <div class="fields" role="group" aria-label="Controls">
                        for control in story.controls {
                            <label>{ control.label }{ field(control, &navigation) }</label>
                        }
                    </div>
                }
                <div class="views">{ switch(story, &navigation) }{ audit.button() }</div>
            </div>
            { report(story, run.progress.as_ref()) }
            <div class="complaints" role="alert">
                for complaint in settings::complaints(story.controls, &navigation.address) {
                    <p>{ complaint }</p>
                }
            </div>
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
    html! {
        <div class="heading">
            <div>
                <p class="caption">
                    { story.pattern.title() }
                    if story.pattern.has_guide() {
                        { " · " }<a href={guide_href(story.pattern)}>{ "Guide and props" }</a>
                    }
                </p>
                <h1>{ story.title }</h1>
                <p class="muted">{ story.summary }</p>
            </div>
            <p class="verdict"><strong>{ "Is the pattern worth it? " }</strong>{ story.verdict }</p>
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
        gap: 0.75rem;
        margin-top: -0.5rem;

        .heading {
            display: grid;
            grid-template-columns: repeat(auto-fit, minmax(min(100%, 26rem), 1fr));
            align-items: start;
            gap: 1rem;
        }
        h1 { margin: 0.1rem 0 0.3rem; font-size: 1.5rem; }
        .heading .muted { font-size: 0.875rem; }
        .verdict {
            padding: 0.7rem 1rem;
            border-radius: 10px;
            background: var(--accent-soft);
            font-size: 0.85rem;
        }
        .verdict strong { color: var(--accent); }
        .bench { display: flex; flex-wrap: wrap; align-items: center; gap: 0.5rem 1.5rem; }
        .fields { display: flex; flex-wrap: wrap; gap: 0.25rem 1.5rem; font-size: 0.85rem; }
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
        .views { margin-left: auto; column-gap: 1rem; }
        .views [aria-pressed="true"] { border-color: var(--accent); background: var(--accent-soft); color: var(--accent); }

        /* The first screen is for the running versions. The steps and the verdict can move below
           them without changing the tab order, because they hold nothing focusable. */
        [data-play="idle"], .neighbours { order: 1; }

        @media (max-width: 62rem) {
            h1 { font-size: 1.35rem; }
            .heading { display: contents; }
            .verdict { order: 1; }
            .views { margin-left: 0; }
        }
        "#
    )
}
