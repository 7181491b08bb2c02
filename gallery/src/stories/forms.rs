use web_sys::{FormData, HtmlDialogElement};
use yew::prelude::*;

use crate::kit::component;

/// The value of the submitted form's field `name`.
pub fn submitted(event: &SubmitEvent, name: &str) -> Option<String> {
    FormData::new_with_form(&event.target_unchecked_into()).ok()?.get(name).as_string()
}

#[derive(PartialEq, Properties)]
pub struct FieldProps {
    pub label: &'static str,
    /// The field's initial text, which a reset restores.
    pub text: AttrValue,
    #[prop_or_default]
    pub form: Option<&'static str>,
    #[prop_or_default]
    pub oninvalid: Callback<Event>,
}

/// A required field, whose name is its label.
#[component]
pub fn Field(FieldProps { label, text, form, oninvalid }: &FieldProps) -> Html {
    html! {
        <label>
            { *label }
            <input name={*label} form={*form} required=true ~defaultValue={text.as_str()} {oninvalid} />
        </label>
    }
}

#[derive(PartialEq, Properties)]
pub struct DialogProps {
    pub label: AttrValue,
    pub onclose: Callback<()>,
    pub children: Html,
}

/// A modal dialog that is open while it is mounted, for versions that do not use the library's.
#[component]
pub fn Dialog(props: &DialogProps) -> Html {
    let dialog = use_node_ref();
    use_effect_with(dialog.clone(), |dialog| {
        dialog.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal());
    });
    html! {
        <dialog ref={dialog} aria-label={&props.label} onclose={props.onclose.reform(drop)}>
            <h2>{ &props.label }</h2>
            { props.children.clone() }
        </dialog>
    }
}
