//! The question that an item asks before it acts, and the error of its task.

use std::fmt;
use std::rc::Rc;

use yew::html::{ImplicitClone, IntoPropValue};
use yew::prelude::*;

use super::accessible_name::accessible_name;
use super::button::{Button, ButtonRenderer, Purpose};
use super::dialog::Dialog;
use super::gesture::ignore_repeats;
use super::item::{DialogStage, DialogView, ItemHandle, ItemSpec, OpenDialog, Question};
use super::words::{Word, Words};

/// The question that an item asks before it acts, or none.
///
/// Write a short question as text, as in `confirm="Delete this invoice?"`, or as an `Option` of
/// text. Use this type to add a description.
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let confirm = Menu::Confirm::new("Delete this invoice?").description("This cannot be undone.");
/// let item = html! { <Menu::Item {confirm} destructive=true>{ "Delete" }</Menu::Item> };
/// ```
// The value carries the dialog's code, so an app that never asks does not download that.
#[derive(Clone, Default)]
pub struct Confirm(Option<Rc<(Rc<Question>, DialogView)>>);

impl Confirm {
    /// Asks `question`, which is the title of the dialog.
    pub fn new(question: impl Into<AttrValue>) -> Self {
        Self::asking(Question { title: question.into(), description: None })
    }

    /// Adds a text below the question, such as what the action will do.
    #[must_use]
    pub fn description(self, description: impl Into<AttrValue>) -> Self {
        let Some(title) = self.question().map(|question| question.title.clone()) else {
            return self;
        };
        Self::asking(Question { title, description: Some(description.into()) })
    }

    fn asking(question: Question) -> Self {
        Self(Some(Rc::new((Rc::new(question), Rc::new(view_question)))))
    }

    fn from_text(question: Option<AttrValue>) -> Self {
        question.map(Self::new).unwrap_or_default()
    }

    fn question(&self) -> Option<&Question> {
        self.0.as_deref().map(|(question, _)| &**question)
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

impl<T: Into<AttrValue>> From<T> for Confirm {
    fn from(question: T) -> Self {
        Self::new(question)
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

pub(super) fn view_question(item: &Rc<ItemHandle>, dialog: &Rc<OpenDialog>) -> Html {
    let (id, chosen, stage) = (&dialog.id, &dialog.chosen, dialog.stage.borrow().clone());
    let name = dialog.item_name.get_or_init(|| {
        item.element.cast().as_ref().map(accessible_name).unwrap_or_default().into()
    });
    // The error of a task that asked nothing stands under the item's name.
    let title = chosen.question.as_ref().map_or(name, |question| &question.title);
    let description = chosen.question.as_ref().and_then(|question| question.description.as_ref());
    let error = if let DialogStage::Failed(error) = &stage { Some(error) } else { None };
    let ids =
        [description.map(|_| format!("{id}-description")), error.map(|_| format!("{id}-error"))];
    let described_by = ids.iter().flatten().cloned().reduce(|one, other| format!("{one} {other}"));
    let [description_id, error_id] = ids;
    let is_busy = stage == DialogStage::Running || item.is_busy();
    html! {
        <Dialog key={id.as_str()} {item} {id} element={&dialog.element} {title} {described_by} is_alert=true>
            if let Some(description) = description {
                <p id={description_id} class="yc-menu-dialog-description">{ description }</p>
            }
            if let Some(error) = error {
                <p id={error_id} class="yc-menu-dialog-error" role="alert">{ error }</p>
            }
            <Answers {item} label={name} has_failed={error.is_some()} {is_busy}
                is_destructive={chosen.destructive} is_disabled={!is_busy && !item.can_confirm(dialog)} />
        </Dialog>
    }
}

#[derive(PartialEq, Properties)]
struct AnswersProps {
    item: Rc<ItemHandle>,
    label: AttrValue,
    has_failed: bool,
    is_destructive: bool,
    is_busy: bool,
    is_disabled: bool,
}

/// The first button gets the focus.
#[component]
fn Answers(props: &AnswersProps) -> Html {
    let (words, renderer) =
        (use_context::<Words>().unwrap_or_default(), use_context::<ButtonRenderer>());
    let (cancel_ref, confirm_ref) = (use_node_ref(), use_node_ref());
    let AnswersProps { ref item, ref label, has_failed, is_destructive, is_busy, is_disabled } =
        *props;
    let cancel = Button {
        purpose: Purpose::Cancel,
        content: words.get(Word::Cancel).into(),
        is_destructive: false,
        is_busy: false,
        is_disabled: false,
    };
    let content = if has_failed { words.get(Word::Retry) } else { label.clone() }.into();
    let confirm =
        Button { purpose: Purpose::Confirm, content, is_destructive, is_busy, is_disabled };
    html! {
        <div class="yc-menu-dialog-buttons">
            { view_answer(item, cancel, &cancel_ref, renderer.as_ref()) }
            { view_answer(item, confirm, &confirm_ref, renderer.as_ref()) }
        </div>
    }
}

fn view_answer(
    item: &Rc<ItemHandle>,
    button: Button,
    node: &NodeRef,
    renderer: Option<&ButtonRenderer>,
) -> Html {
    let (item, is_confirm) = (item.clone(), button.purpose == Purpose::Confirm);
    let onclick = move |click: MouseEvent| {
        ignore_repeats(&click);
        if is_confirm {
            item.confirm();
        } else {
            item.close_dialog();
        }
    };
    let element = html! {
        <@{if renderer.is_some() { "span" } else { "button" }}
            ref={node}
            type="button"
            class="yc-menu-button"
            aria-disabled={(button.is_busy || button.is_disabled).then_some("true")}
            aria-busy={button.is_busy.then_some("true")}
            data-primary={is_confirm.then_some("")}
            data-destructive={button.is_destructive.then_some("")}
            {onclick}
        >
            { if renderer.is_some() { Html::default() } else { button.content() } }
        </@>
    };
    match renderer {
        Some(renderer) => renderer.render(element, button),
        None => element,
    }
}
