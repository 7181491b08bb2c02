use stylist::{css, StyleSource};
use yew::prelude::*;

use crate::kit::{Branch, RenderTree};
use crate::shell::wording::grouped;

/// A version's components as nested lists, each with its render count.
pub fn tree(tree: &RenderTree) -> Html {
    html! { <div class={style()}>{ children(tree, None) }</div> }
}

fn children(tree: &RenderTree, parent: Option<usize>) -> Html {
    if tree.children(parent).next().is_none() {
        return Html::default();
    }
    html! {
        <ul>
            for (id, branch) in tree.children(parent) {
                <li key={id}><>{ line(tree, branch) }</>{ children(tree, Some(id)) }</li>
            }
        </ul>
    }
}

fn line(tree: &RenderTree, branch: &Branch) -> Html {
    let drilled = tree.drilled_props(branch);
    let instances = match branch.mounted {
        0 => "unmounted".to_owned(),
        1 => String::new(),
        many => format!("×{}", grouped(many)),
    };
    // The key makes a new element for each count, and a new element plays the flash.
    html! {
        <div key={branch.renders} class={classes!("line", (branch.renders > 0).then_some("rendered"))}
            data-component={branch.component.name}>
            <code class={(branch.mounted == 0).then_some("muted")}>{ branch.component.name }</code>
            <span class="muted">{ instances }</span>
            if !drilled.is_empty() {
                <span class="drilled">{ format!("only passes on {}", drilled.join(", ")) }</span>
            }
            <b>{ grouped(branch.renders) }</b>
        </div>
    }
}

fn style() -> StyleSource {
    css!(
        r#"
        margin: 0.3rem -0.4rem 0;

        ul { padding: 0; list-style: none; }
        ul ul { margin-left: 0.65rem; padding-left: 0.2rem; border-left: 1px solid var(--line); }
        .line { display: flex; align-items: baseline; gap: 0.5rem; padding: 0.08rem 0.4rem; border-radius: 4px; }
        code { font-size: 0.78rem; }
        .muted:empty { display: none; }
        b { margin-left: auto; font-variant-numeric: tabular-nums; font-weight: 600; }
        .drilled {
            padding: 0 0.45rem;
            border-radius: 0.6rem;
            background: var(--warn-soft);
            color: var(--warn);
            font-size: 0.72rem;
        }

        @media (prefers-reduced-motion: no-preference) {
            .rendered { animation: flash 0.9s ease-in; }
        }
        "#
    )
}
