use stylist::{css, StyleSource};
use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::shortcuts::{self, SHORTCUTS};
use crate::shell::icon::{self, icon};
use crate::shell::preference;

/// The sheet of shortcuts. They are single keys, which speech input can press by accident, so the
/// sheet can turn them off.
#[component]
pub fn Help() -> Html {
    let dialog = use_node_ref();
    let enabled = use_state(|| preference::SHORTCUTS.get().as_deref() != Some("off"));
    let is_enabled = *enabled;
    use_memo(is_enabled, |enabled| enabled.then(shortcuts::listen));

    let open = use_callback(dialog.clone(), |_: MouseEvent, dialog| {
        dialog.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal());
    });
    let toggle = move |_| {
        preference::SHORTCUTS.set(if is_enabled { "off" } else { "on" });
        enabled.set(!is_enabled);
    };

    html! {
        <>
            <button class="control" aria-label="Keyboard shortcuts" title="Keyboard shortcuts (?)"
                aria-keyshortcuts="?" onclick={open}>
                { icon(icon::KEYBOARD) }
            </button>
            <dialog ref={dialog} class={classes!("surface", style())} aria-labelledby="help-title"
                closedby="any">
                <h2 id="help-title">{ "Keyboard shortcuts" }</h2>
                <dl>
                    for (key, effect) in SHORTCUTS { <dt><kbd>{ key }</kbd></dt><dd>{ effect }</dd> }
                </dl>
                <form method="dialog">
                    <label>
                        <input type="checkbox" checked={is_enabled} onchange={toggle} />
                        { " Use shortcuts" }
                    </label>
                    <button class="control primary" autofocus=true>{ "Close" }</button>
                </form>
            </dialog>
        </>
    }
}

fn style() -> StyleSource {
    css!(
        r#"
        width: 24rem;
        padding: 1.25rem;
        color: inherit;

        &::backdrop { background: #0008; }
        dl { display: grid; grid-template-columns: auto 1fr; gap: 0.5rem 0.9rem; margin: 1rem 0; }
        dd { margin: 0; }
        form { display: flex; align-items: center; justify-content: space-between; }
        "#
    )
}
