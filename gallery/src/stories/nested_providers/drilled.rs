use yew::prelude::*;

use super::{LOCKED, ROUND};
use crate::kit::{component, use_control, use_log};
use crate::stories::button::PlainButton;

#[component]
pub fn App() -> Html {
    let (round, disabled) = (use_control(ROUND), use_control(LOCKED));
    let class = classes!(round.then_some("round"));
    let log = use_log();
    let onpress = use_callback(log, |label, log| log.emit(format!("page saw {label}")));
    html! { <Settings {class} {disabled} {onpress} /> }
}

#[derive(PartialEq, Properties)]
struct ForButtons {
    class: Classes,
    disabled: bool,
    onpress: Callback<String>,
}

#[component]
fn Settings(props: &ForButtons) -> Html {
    html! {
        <div class="page">
            <div class="actions">
                <PlainButton label="Rename" class={props.class.clone()}
                    disabled={props.disabled} onpress={&props.onpress} />
            </div>
            <DangerZone class={props.class.clone()}
                disabled={props.disabled} onpress={&props.onpress} />
        </div>
    }
}

#[component]
fn DangerZone(props: &ForButtons) -> Html {
    let class = classes!("danger", props.class.clone());
    let log = use_log();
    let onpress = use_callback((log, props.onpress.clone()), |label, (log, above)| {
        log.emit(format!("zone saw {label}"));
        above.emit(label);
    });
    html! {
        <div class="panel">
            <h3>{ "Danger zone" }</h3>
            <div class="actions">
                <PlainButton label="Archive" class={class.clone()}
                    disabled={props.disabled} onpress={&onpress} />
                <PlainButton label="Erase" class={classes!("bold", class)}
                    disabled={props.disabled} {onpress} />
            </div>
        </div>
    }
}
