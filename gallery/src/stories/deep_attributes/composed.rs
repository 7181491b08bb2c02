use yew::prelude::*;
use yew_composition::prelude::*;

use super::shared::*;
use crate::kit::{component, use_log};

#[component]
pub fn App() -> Html {
    let (class, tip) = (use_page_class(), use_tooltip("composed-tip"));
    let publish = attrs! {
        data-testid="post-publish" aria-describedby={tip.id}
        onfocus={tip.onfocus} onblur={tip.onblur}
        onmouseenter={tip.onmouseenter} onmouseleave={tip.onmouseleave}
    };
    html! { <div {class}><Toolbar {publish} />{ tip.view }</div> }
}

#[derive(PartialEq, Properties)]
struct ToolbarProps {
    publish: Attrs,
}

#[component]
fn Toolbar(props: &ToolbarProps) -> Html {
    html! { <div class="card"><h3>{ "Post" }</h3><Group publish={&props.publish} /></div> }
}

#[component]
fn Group(props: &ToolbarProps) -> Html {
    html! {
        <div class="actions">
            <Button label="Preview" attrs={attrs! { data-testid="preview" }} />
            <Button label="Publish" attrs={&props.publish} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct ButtonProps {
    label: &'static str,
    attrs: Attrs,
}

#[component]
fn Button(props: &ButtonProps) -> Html {
    let (label, log) = (props.label, use_log());
    let onclick = move |_| log.emit(label.to_ascii_lowercase());
    props.attrs.apply(html! { <button {onclick}>{ label }</button> })
}
