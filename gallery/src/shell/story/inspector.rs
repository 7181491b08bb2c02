//! The tabs that put the library's inspector in place of a version's component tree.

use stylist::{css, StyleSource};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;
use yew_composition::inspector::{InspectorPanel, InspectorScope};

use super::settings::{self, INSPECTOR};
use crate::shell::navigation::use_navigation;

#[derive(PartialEq, Properties)]
pub struct InspectorTabsProps {
    pub scope: InspectorScope,
    /// The component tree.
    pub children: Html,
}

#[component]
pub fn InspectorTabs(props: &InspectorTabsProps) -> Html {
    let navigation = use_navigation();
    let shows_inspector = settings::value(&INSPECTOR, &navigation.address) == "true";
    let tab = |id: &'static str, title: &str, is_inspector: bool| {
        let (is_selected, navigation) = (is_inspector == shows_inspector, navigation.clone());
        let onclick = move |_| settings::change(&INSPECTOR, &is_inspector.to_string(), &navigation);
        html! {
            <button {id} class="control small" role="tab" aria-selected={is_selected.to_string()}
                aria-controls="instrument-panel" aria-keyshortcuts={(!is_selected).then_some("i")}
                tabindex={(!is_selected).then_some("-1")} {onclick} onkeydown={switch_on_arrow}>
                { title }
            </button>
        }
    };
    html! {
        <div class={style()}>
            <div role="tablist" aria-label="Instruments">
                { tab("tree-tab", "Story components", false) }
                { tab("inspector-tab", "Inspector", true) }
            </div>
            <div id="instrument-panel" role="tabpanel"
                aria-labelledby={if shows_inspector { "inspector-tab" } else { "tree-tab" }}>
                <div hidden={shows_inspector}>{ props.children.clone() }</div>
                if shows_inspector {
                    <div class="inspector"><InspectorPanel scope={props.scope.clone()} /></div>
                }
            </div>
        </div>
    }
}

/// There are two tabs, so either arrow leads to the other one.
fn switch_on_arrow(event: KeyboardEvent) {
    if !matches!(event.key().as_str(), "ArrowLeft" | "ArrowRight") {
        return;
    }
    let tab: Element = event.target_unchecked_into();
    if let Some(other) = tab.next_element_sibling().or(tab.previous_element_sibling()) {
        let other: HtmlElement = other.unchecked_into();
        let _ = other.focus();
        other.click();
    }
}

fn style() -> StyleSource {
    css!(
        r#"
        /* The tabs stand in the tree's title row, so that the trees of all versions line up. */
        [role="tablist"] { float: left; display: flex; gap: 0.35rem; margin: 0.5rem 0.75rem 0 1rem; }
        [aria-selected="true"] { border-color: var(--accent); background: var(--accent-soft); color: var(--accent); }
        .title { justify-content: end; }
        .title + * { clear: both; }
        .inspector { clear: both; padding: 0.5rem 1rem; }
        "#
    )
}
