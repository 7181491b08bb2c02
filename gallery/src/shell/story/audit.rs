//! The accessibility panel.

use std::rc::Rc;

use stylist::{css, StyleSource};
use yew::platform::spawn_local;
use yew::prelude::*;

use super::axe::{self, Finding, Findings};
use super::run::Mount;
use crate::kit::Story;
use crate::shell::wording::counted;

/// A table with one fault may have it in every row.
const ELEMENTS_SHOWN: usize = 5;

enum State {
    Closed,
    Checking,
    Failed(&'static str),
    /// For each version.
    Done(Vec<Findings>),
}

pub struct Audit {
    state: UseStateHandle<State>,
    mounts: Rc<Vec<Mount>>,
}

#[hook]
pub fn use_audit(mounts: Rc<Vec<Mount>>) -> Audit {
    Audit { state: use_state(|| State::Closed), mounts }
}

impl Audit {
    pub fn button(&self) -> Html {
        let (state, mounts) = (self.state.clone(), self.mounts.clone());
        let onclick = move |_| {
            // axe-core refuses a second run during the first.
            if !matches!(*state, State::Checking) {
                state.set(State::Checking);
                let (state, mounts) = (state.clone(), mounts.clone());
                spawn_local(async move { state.set(check(&mounts).await) });
            }
        };
        html! {
            <button class="control small" title="Run axe-core (A)" aria-keyshortcuts="a" {onclick}>
                { "Accessibility" }
            </button>
        }
    }

    pub fn panel(&self, story: &Story) -> Html {
        let content = match &*self.state {
            State::Closed => Html::default(),
            State::Checking => html! { <p class="surface">{ "Running axe-core…" }</p> },
            State::Failed(reason) => html! { <p class="surface bad">{ *reason }</p> },
            State::Done(all) => html! {
                for (version, findings) in story.versions.iter().zip(all) {
                    <div class="surface" data-audit={version.file()}>
                        <h2>{ format!("Accessibility of “{}”", version.title) }</h2>
                        { report(findings) }
                    </div>
                }
            },
        };
        html! { <div class={classes!("audit", style())} role="status">{ content }</div> }
    }
}

async fn check(mounts: &[Mount]) -> State {
    if axe::load().await.is_err() {
        return State::Failed(
            "axe-core could not be loaded. Check your connection. If you built this site yourself, \
             run “scripts/setup axe” and build the site again.",
        );
    }
    let mut all = Vec::new();
    for mount in mounts {
        let Some(stage) = mount.stage.cast() else { return State::Closed };
        match axe::check(&stage).await {
            Ok(findings) => all.push(findings),
            Err(_) => return State::Failed("axe-core did not finish. Try again."),
        }
    }
    State::Done(all)
}

fn report(Findings { rules_passed, violations, doubts }: &Findings) -> Html {
    let summary = format!(
        "{} of WCAG A and AA. {} to check by hand. {} passed. Run the check again after a change.",
        counted(violations.len(), "violation"),
        counted(doubts.len(), "result"),
        counted(*rules_passed, "rule"),
    );
    html! {
        <>
            <p class={if violations.is_empty() { "muted" } else { "bad" }}>{ summary }</p>
            <ul>
                { for violations.iter().map(|it| entry(&it.impact, it)) }
                { for doubts.iter().map(|it| entry("check by hand", it)) }
            </ul>
        </>
    }
}

fn entry(kind: &str, Finding { help, help_url, elements, .. }: &Finding) -> Html {
    html! {
        <li>
            <a href={help_url.clone()} target="_blank" rel="noreferrer">{ help }</a>
            { format!(" ({kind}, {})", counted(elements.len(), "element")) }
            for element in elements.iter().take(ELEMENTS_SHOWN) { <code>{ element }</code> }
        </li>
    }
}

fn style() -> StyleSource {
    css!(
        r#"
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(min(100%, max(26rem, 34%)), 1fr));
        gap: 1rem;
        font-size: 0.85rem;

        &:empty { position: absolute; }
        .surface { padding: 0.65rem 1rem; }
        h2 { font-size: 1rem; }
        .bad { color: var(--bad); font-weight: 600; }
        ul { padding-left: 1.1rem; }
        li { margin-top: 0.4rem; }
        li code { display: block; color: var(--muted); overflow-wrap: anywhere; }
        "#
    )
}
