use yew::prelude::*;

use super::shared::*;
use crate::kit::component;
use crate::stories::forms::Field;

#[component]
pub fn App() -> Html {
    let actions = use_state(Html::default);
    html! {
        <>
            <TopBar actions={(*actions).clone()} />
            <Editor set_actions={actions.setter()} />
        </>
    }
}

#[derive(PartialEq, Properties)]
struct TopBarProps {
    actions: Html,
}

#[component]
fn TopBar(props: &TopBarProps) -> Html {
    html! {
        <header>
            <h3>{ "Blog" }</h3>
            <div class="actions">{ props.actions.clone() }</div>
        </header>
    }
}

#[derive(PartialEq, Properties)]
struct EditorProps {
    set_actions: UseStateSetter<Html>,
}

const FORM: &str = "post-form";

#[component]
fn Editor(props: &EditorProps) -> Html {
    let post = use_post();
    let (set_actions, complain) = (props.set_actions.clone(), post.complain.clone());
    use_effect_with((), move |()| {
        set_actions.set(html! { <>
            <Field label="Title" text={TITLE} oninvalid={complain} form={FORM} />
            <button type="reset" form={FORM}>{ "Reset" }</button>
            <button form={FORM}>{ "Save" }</button>
        </> });
        move || set_actions.set(Html::default())
    });
    html! {
        <form id={FORM} class="page" onsubmit={post.save} onreset={post.reset}>
            <Field label="Readers" text={READERS} oninvalid={&post.complain} />
            <p role="status">{ post.status }</p>
        </form>
    }
}
