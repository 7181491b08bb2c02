//! The question that an item asks before it acts.

use std::fmt;
use std::rc::Rc;

use yew::html::{ImplicitClone, IntoPropValue};
use yew::prelude::*;

use super::accessible_name::accessible_name;
use super::dialog::Dialog;
use super::gesture::ignore_repeats;
use super::item::{DialogView, ItemHandle, ItemSpec, OpenDialog};
use super::words::{Word, Words};

/// The question that an item asks before it acts, or none. Write it as text, as in
/// `confirm="Delete this invoice?"`, or as an `Option` of text.
///
/// The value carries the dialog's code, so an app that never asks does not download that.
#[derive(Clone, Default)]
pub struct Confirm(Option<Rc<(AttrValue, DialogView)>>);

impl Confirm {
    fn from_text(question: Option<AttrValue>) -> Self {
        Self(question.map(|question| Rc::new((question, Rc::new(view_question) as DialogView))))
    }

    fn question(&self) -> Option<&AttrValue> {
        self.0.as_deref().map(|(question, _)| question)
    }

    pub(super) fn add_to(&self, spec: ItemSpec) -> ItemSpec {
        let (question, dialog) = self.0.as_deref().cloned().unzip();
        ItemSpec { question, dialog, ..spec }
    }
}

impl PartialEq for Confirm {
    fn eq(&self, other: &Self) -> bool {
        self.question() == other.question()
    }
}

impl Eq for Confirm {}

impl ImplicitClone for Confirm {}

impl fmt::Debug for Confirm {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.question().fmt(f)
    }
}

macro_rules! confirm_from {
    ($($text:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        impl IntoPropValue<Confirm> for $text {
            fn into_prop_value(self) -> Confirm {
                Confirm::from_text(self.into_prop_value())
            }
        }
    )+};
}

confirm_from!(&'static str, String, AttrValue, &AttrValue);
confirm_from!(Option<&'static str>, Option<String>, Option<AttrValue>);

fn view_question(item: &Rc<ItemHandle>, dialog: &Rc<OpenDialog>) -> Html {
    let spec = item.spec();
    let label = item.element.cast().as_ref().map(accessible_name).unwrap_or_default();
    html! {
        <Dialog key={dialog.id.as_str()} {item} id={&dialog.id} element={&dialog.element}
            title={spec.question.clone().unwrap_or_default()} is_alert=true>
            <Answers {item} {label} destructive={spec.destructive} />
        </Dialog>
    }
}

#[derive(PartialEq, Properties)]
struct AnswersProps {
    item: Rc<ItemHandle>,
    label: AttrValue,
    destructive: bool,
}

/// The first button gets the focus.
#[component]
fn Answers(props: &AnswersProps) -> Html {
    let words = use_context::<Words>().unwrap_or_default();
    let answer = |act: fn(&ItemHandle)| {
        let item = props.item.clone();
        move |click: MouseEvent| {
            ignore_repeats(&click);
            act(&item);
        }
    };
    html! {
        <div class="yc-menu-dialog-buttons">
            <button type="button" class="yc-menu-button" onclick={answer(ItemHandle::close_dialog)}>
                { words.get(Word::Cancel) }
            </button>
            <button type="button" class="yc-menu-button" onclick={answer(ItemHandle::confirm)}
                data-destructive={props.destructive.then_some("")}>
                { &props.label }
            </button>
        </div>
    }
}
