use stylist::{css, StyleSource};
use yew::prelude::*;

use super::Progress;
use crate::kit::{Step, Story};
use crate::shell::icon::{self, icon};

/// The story's steps, and how the last run of them went.
pub fn report(story: &Story, progress: Option<&Progress>) -> Html {
    let (state, summary) = summary(story, progress);
    let step = |(index, step): (usize, &Step)| {
        let (class, mark) = match progress {
            Some(progress) if index < progress.passed => ("passed", icon(icon::CHECK)),
            Some(progress) if index == progress.passed && progress.failure.is_some() => {
                ("failed", icon(icon::CROSS))
            }
            Some(progress) if index == progress.passed => ("running", html! { { index + 1 } }),
            _ => ("waiting", html! { { index + 1 } }),
        };
        let actions: Vec<_> = step.actions().map(ToString::to_string).collect();
        html! { <li {class}><b>{ mark }</b>{ actions.join(" › ") }</li> }
    };
    html! {
        <section class={classes!("surface", style())} aria-label="Steps" data-play={state}>
            <p role="status">{ summary }</p>
            <ol>{ for story.steps.iter().enumerate().map(step) }</ol>
        </section>
    }
}

fn summary(story: &Story, progress: Option<&Progress>) -> (&'static str, String) {
    let (steps, versions) = (story.steps.len(), story.versions.len());
    match progress {
        None if versions == 1 => ("idle", "Play runs these steps and checks each result.".into()),
        None => ("idle", "Play runs these steps in each version and compares the results.".into()),
        Some(Progress { passed, failure: Some(failure) }) => {
            ("failed", format!("Step {}: {failure}", passed + 1))
        }
        Some(Progress { passed, .. }) if *passed < steps => ("running", "Playing…".into()),
        Some(_) if versions == 1 => {
            ("passed", format!("All {steps} steps had the expected result."))
        }
        Some(_) => (
            "passed",
            format!(
                "The {versions} versions agree after each of the {steps} steps: the same \
                text, buttons, menus and actions."
            ),
        ),
    }
}

fn style() -> StyleSource {
    css!(
        r#"
        padding: 0.65rem 1rem;
        font-size: 0.8rem;

        p { color: var(--muted); overflow-wrap: anywhere; }
        &[data-play="passed"] p { color: var(--accent); font-weight: 600; }
        &[data-play="failed"] p { color: var(--bad); font-weight: 600; }
        ol { display: flex; flex-wrap: wrap; gap: 0.35rem; margin-top: 0.4rem; padding: 0; }
        li {
            display: flex;
            align-items: center;
            gap: 0.3rem;
            padding: 0.1rem 0.6rem 0.1rem 0.4rem;
            border-radius: 1rem;
            background: var(--sunken);
        }
        b { display: grid; flex: none; place-items: center; min-width: 1.1em; color: var(--muted); }
        .passed, .passed b { background: var(--accent-soft); color: var(--accent); }
        .running { background: var(--warn-soft); }
        .failed, .failed b { color: var(--bad); }
        "#
    )
}
