//! The app's own button, and the renderer that lets the library's menus and dialogs use it.

use yew::prelude::*;
use yew_composition::prelude::*;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Variant {
    #[default]
    Plain,
    Primary,
    Danger,
}

#[derive(PartialEq, Properties)]
pub struct ButtonProps {
    #[prop_or_default]
    pub variant: Variant,
    #[prop_or_default]
    pub submit: bool,
    #[prop_or_default]
    pub loading: bool,
    #[prop_or_default]
    pub disabled: bool,
    #[prop_or_default]
    pub onclick: Callback<()>,
    pub children: Html,
}

/// An ordinary component, which knows nothing of the library.
#[component]
pub fn Button(props: &ButtonProps) -> Html {
    let variant = match props.variant {
        Variant::Plain => "btn-plain",
        Variant::Primary => "btn-primary",
        Variant::Danger => "btn-danger",
    };
    html! {
        <button type={if props.submit { "submit" } else { "button" }} class={classes!("btn", variant)}
            disabled={props.disabled} aria-busy={props.loading.then_some("true")} onclick={props.onclick.reform(|_| ())}>
            if props.loading { <span class="btn-spinner" /> }
            { props.children.clone() }
        </button>
    }
}

pub fn button_renderer() -> Menu::ButtonRenderer {
    Menu::ButtonRenderer::new(|button: Menu::Button| {
        let variant = match button.purpose() {
            _ if button.is_destructive() => Variant::Danger,
            Menu::Purpose::Confirm => Variant::Primary,
            _ => Variant::Plain,
        };
        html! {
            <Button {variant} loading={button.is_busy()} disabled={button.is_disabled()}>
                { button.content() }
            </Button>
        }
    })
}
