//! The dialog of `confirm`.

use std::rc::Rc;

use yew::html::IntoPropValue;
use yew::prelude::*;

use super::Modal;
use crate::menu::action::{use_close, Asking, Confirm};
use crate::menu::spoken::name_of;
use crate::menu::words::{Word, Words};

fn confirm(question: Option<AttrValue>) -> Confirm {
    Confirm(question.map(|question| {
        let label = question.clone();
        let ask = move |Asking { item, destructive, proceed, onclose }| {
            let text = item.cast().as_ref().map(name_of).unwrap_or_default();
            html! {
                <Modal label={&label} is_alert=true {onclose}>
                    <Answers {text} {destructive} {proceed} />
                </Modal>
            }
        };
        Rc::new((question, Rc::new(ask) as _))
    }))
}

macro_rules! confirm_from {
    ($($text:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        impl IntoPropValue<Confirm> for $text {
            fn into_prop_value(self) -> Confirm {
                confirm(self.into_prop_value())
            }
        }
    )+};
}

confirm_from!(&'static str, String, AttrValue, &AttrValue);
confirm_from!(Option<&'static str>, Option<String>, Option<AttrValue>);

#[derive(PartialEq, Properties)]
struct AnswersProps {
    text: AttrValue,
    destructive: bool,
    proceed: Callback<()>,
}

/// The first button gets the focus.
#[component]
fn Answers(props: &AnswersProps) -> Html {
    let (close, words) = (use_close(), use_context::<Words>().unwrap_or_default());
    let (cancel, proceed) = (close.reform(|_: MouseEvent| ()), props.proceed.clone());
    let confirm = move |click: MouseEvent| {
        let button: web_sys::Element = click.target_unchecked_into();
        // A second click may come before the dialog is unmounted.
        if button.matches(":modal *") == Ok(true) {
            close.emit(());
            proceed.emit(());
        }
    };
    html! {
        <div class="yc-menu-dialog-buttons">
            <button type="button" class="yc-menu-button" onclick={cancel}>
                { words.get(Word::Cancel) }
            </button>
            <button type="button" class="yc-menu-button" onclick={confirm}
                data-destructive={props.destructive.then_some("")}>
                { &props.text }
            </button>
        </div>
    }
}
