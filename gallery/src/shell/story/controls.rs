use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use super::settings;
use crate::kit::{ControlKind, ControlSpec};
use crate::shell::navigation::Navigation;

/// The form element for a control, bound to the URL.
pub fn field(control: &'static ControlSpec, navigation: &Navigation) -> Html {
    let value = settings::value(control, &navigation.address);
    let navigation = navigation.clone();
    // A half-typed value stays in its field until it is one that the control accepts.
    let change = Callback::from(move |value: String| {
        if control.accepts(&value) {
            settings::change(control, &value, &navigation);
        }
    });
    let name = control.name;
    let typed = change.reform(|event: InputEvent| input_of(&event).value());

    match control.kind {
        ControlKind::Text { .. } => {
            let maxlength = ControlSpec::MAX_TEXT_LENGTH.to_string();
            html! { <input class="control" {name} {value} {maxlength} oninput={typed} /> }
        }
        ControlKind::Number { min, max, .. } => {
            let accepted = value.clone();
            let restore = move |event: FocusEvent| input_of(&event).set_value(&accepted);
            html! {
                <input class="control" type="number" {name} {value} required=true
                    min={min.to_string()} max={max.to_string()} oninput={typed} onblur={restore} />
            }
        }
        ControlKind::Boolean { .. } => {
            let onchange = change.reform(|event: Event| input_of(&event).checked().to_string());
            html! { <input type="checkbox" {name} checked={value == "true"} {onchange} /> }
        }
        ControlKind::Choice { options } => {
            let onchange = change
                .reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().value());
            // An option that the visitor has touched ignores `selected`, so each gets a new key
            // when that changes.
            let option = |option: &&'static str| {
                let selected = *option == value;
                html! { <option key={format!("{option} {selected}")} {selected}>{ *option }</option> }
            };
            html! {
                <select class="control" {name} aria-label={control.label} {onchange}>
                    { for options.iter().map(option) }
                </select>
            }
        }
    }
}

fn input_of(event: &Event) -> HtmlInputElement {
    event.target_unchecked_into()
}
