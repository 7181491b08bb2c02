use yew::prelude::*;
use yew_composition::prelude::*;

use crate::kit::component;

#[derive(PartialEq, Properties, Compose)]
pub struct ButtonProps {
    #[compose(own)]
    pub label: AttrValue,
    /// Without a merge rule, the outermost value wins.
    #[prop_or("medium".into())]
    pub size: AttrValue,
    #[prop_or_default]
    #[compose(or)]
    pub disabled: bool,
    /// Classes are joined.
    #[prop_or_default]
    pub class: Classes,
    /// Every handler is called with the label, the button's own first.
    #[prop_or_default]
    pub onpress: Callback<String>,
}

/// An ordinary component, which the drilled version uses as it is.
#[component]
pub fn PlainButton(props: &ButtonProps) -> Html {
    let label = props.label.clone();
    let onclick = props.onpress.reform(move |_| label.to_string());
    html! {
        <button class={classes!(&props.size, props.class.clone())} disabled={props.disabled}
            {onclick}>
            { &props.label }
        </button>
    }
}

composable!(pub Button = PlainButton);
