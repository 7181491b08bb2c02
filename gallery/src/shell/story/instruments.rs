use std::cell::Cell;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use stylist::{css, StyleSource};
use yew::prelude::*;
use yew_composition::inspector::InspectorScope;

use super::inspector::InspectorTabs;
use super::tree::tree;
use crate::kit::Recorder;
use crate::shell::wording::counted;

/// Older actions are still counted, and compared by Play.
const ACTIONS_SHOWN: usize = 4;

#[derive(PartialEq, Properties)]
pub struct InstrumentsProps {
    pub recorder: Recorder,
    /// Given for the version with the pattern, which has an Inspector tab.
    pub inspector_scope: Option<InspectorScope>,
}

/// A version's component tree and actions log. It stands beside the stage and not above it, so
/// showing a new count renders nothing in the story.
#[component]
pub fn Instruments(InstrumentsProps { recorder, inspector_scope }: &InstrumentsProps) -> Html {
    use_updates_from(recorder.clone());
    let reset = use_callback(recorder.clone(), |_: MouseEvent, recorder| {
        recorder.write(|recording| recording.tree.reset_counts());
    });
    let clear = use_callback(recorder.clone(), |_: MouseEvent, recorder| {
        recorder.write(|recording| recording.actions.clear());
    });

    let recording = recorder.read();
    let renders = counted(recording.tree.total_renders(), "render");
    let actions = counted(recording.actions.len(), "action");
    let newest = recording.actions.iter().enumerate().rev().take(ACTIONS_SHOWN);
    // With tabs, the tree's tab is its heading.
    let tree_name = inspector_scope.is_none().then_some("Story components");
    let tree = html! {
        <div class={style()} data-instrument="tree">
            { title(tree_name, renders, "Reset counts", reset) }
            { tree(&recording.tree) }
        </div>
    };
    html! {
        <>
            if let Some(scope) = inspector_scope {
                <InspectorTabs {scope}>{ tree }</InspectorTabs>
            } else {
                { tree }
            }
            <div class={style()} data-instrument="log">
                { title(Some("Actions log"), actions, "Clear", clear) }
                <ol class="log">
                    for (index, entry) in newest {
                        <li key={index} value={(index + 1).to_string()}>{ entry }</li>
                    }
                </ol>
            </div>
        </>
    }
}

fn title(name: Option<&str>, total: String, action: &str, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <div class="title">
            if let Some(name) = name {
                <h3 class="caption">{ name }</h3>
            }
            <strong>{ total }</strong>
            <button class="control small" {onclick}>{ action }</button>
        </div>
    }
}

/// Renders once after each burst of writes, however many rows rendered in it.
#[hook]
fn use_updates_from(recorder: Recorder) {
    let update = use_force_update();
    use_effect_with(recorder, |recorder| {
        let is_due = Rc::new(Cell::new(false));
        let schedule = Callback::from(move |()| {
            if !is_due.replace(true) {
                let (is_due, update) = (is_due.clone(), update.clone());
                let fire = move || {
                    is_due.set(false);
                    update.force_update();
                };
                Timeout::new(0, fire).forget();
            }
        });
        // The story may have rendered before this effect ran.
        schedule.emit(());
        recorder.watch(Some(schedule));
        let recorder = recorder.clone();
        move || recorder.watch(None)
    });
}

fn style() -> StyleSource {
    css!(
        r#"
        padding: 0.5rem 1rem;
        font-size: 0.8rem;

        .title { display: flex; align-items: center; gap: 0.75rem; white-space: nowrap; }
        .title h3 { flex: 1; white-space: normal; }
        .title strong { font-variant-numeric: tabular-nums; }
        .log { padding-left: 2.25rem; font: 0.76rem/1.7 var(--mono); overflow-wrap: anywhere; }
        .log li::marker { color: var(--muted); }
        "#
    )
}
