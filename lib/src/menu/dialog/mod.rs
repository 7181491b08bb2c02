//! The modal dialog that an item opens: a question, a task's error, or the app's own content.

mod answers;
mod host;
mod modal;

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use self::answers::Answers;
use self::modal::Modal;
use super::accessible_name::accessible_name;
use super::handle::{KeepMounted, KeepReason};
use super::item::{DialogContent, ItemDialog, ItemHandle, ItemSpec};
use crate::console::report;
use crate::dom::unique_id;

#[derive(Clone, PartialEq)]
enum Stage {
    /// A question that has no answer yet, or the dialog of a `DialogItem`.
    Waiting,
    Running,
    Failed(AttrValue),
    Closed,
}

struct OpenDialog {
    item: Weak<ItemHandle>,
    id: AttrValue,
    element: NodeRef,
    /// The item as it was when the user chose it, and the click that did.
    chosen: Rc<ItemSpec>,
    click: MouseEvent,
    /// The item's accessible name at that time. The name may change to "Deleting…" later.
    item_name: AttrValue,
    stage: RefCell<Stage>,
    kept: Rc<KeepMounted>,
}

pub(super) fn open_dialog(item: &Rc<ItemHandle>, click: MouseEvent) {
    open(item, item.spec(), click, Stage::Waiting);
}

pub(super) fn open_error_dialog(
    item: &Rc<ItemHandle>,
    chosen: Rc<ItemSpec>,
    click: MouseEvent,
    error: String,
) {
    item.menu.close_all();
    open(item, chosen, click, Stage::Failed(error.into()));
}

fn open(item: &Rc<ItemHandle>, chosen: Rc<ItemSpec>, click: MouseEvent, stage: Stage) {
    let element = item.element.cast().filter(|_| is_same_choice(&item.spec(), &chosen));
    let item_name = element.as_ref().map_or_else(|| plain_text(&chosen.content), accessible_name);
    item.dialog.replace(Some(Rc::new(OpenDialog {
        item: Rc::downgrade(item),
        id: unique_id("dialog").into(),
        element: NodeRef::default(),
        chosen,
        click,
        item_name: item_name.into(),
        stage: RefCell::new(stage),
        kept: item.keep_mounted(KeepReason::Dialog),
    })));
    item.rerender.emit(());
}

impl OpenDialog {
    /// Returns `true` if confirming would still act on what the user chose.
    fn is_valid(&self, item: &ItemHandle) -> bool {
        let spec = item.spec();
        self.kept.is_current()
            && match (self.stage(), content_of(&self.chosen)) {
                (Stage::Closed, _) => false,
                // A task's dialog stays, whatever its item turns into.
                (Stage::Running | Stage::Failed(_), _) => true,
                (Stage::Waiting, Some(_)) => content_of(&spec).is_some(),
                (Stage::Waiting, None) => {
                    is_same_choice(&spec, &self.chosen) && !item.is_disabled()
                }
            }
    }

    fn can_confirm(&self, item: &ItemHandle) -> bool {
        self.stage() != Stage::Running
            && (item.is_available() || !is_same_choice(&item.spec(), &self.chosen))
    }

    /// The user has answered the question with yes, or wants to try the task again.
    fn confirm(&self) {
        let Some(item) = self.item.upgrade().filter(|item| self.is_valid(item)) else {
            return self.abandon();
        };
        if !self.can_confirm(&item) {
            return;
        }
        // While a task ran, the item may have turned into another, as "Suspend" does into "Activate".
        let is_unchanged = is_same_choice(&item.spec(), &self.chosen);
        let spec = if is_unchanged { item.spec() } else { self.chosen.clone() };
        if spec.task.is_some() {
            self.stage.replace(Stage::Running);
        } else {
            self.close();
        }
        if is_unchanged {
            item.run_confirmed(self.click.clone());
        } else {
            item.run(spec, self.click.clone());
        }
    }

    /// The browser gives the focus back at once, so a handler that runs next can move it for good.
    fn close(&self) {
        self.stage.replace(Stage::Closed);
        if let Some(element) = self.element.cast::<HtmlDialogElement>() {
            element.close();
        }
        if let Some(item) = self.item.upgrade() {
            // The item may have opened its next dialog by now.
            let own =
                item.dialog.borrow_mut().take_if(|it| std::ptr::addr_eq(Rc::as_ptr(it), self));
            drop(own);
            item.rerender.emit(());
        }
    }

    /// Closes a dialog that the user has not closed, and so may not have read.
    fn abandon(&self) {
        self.report_error();
        self.close();
    }

    fn report_error(&self) {
        if let Stage::Failed(error) = self.stage() {
            report_unseen_error(&self.chosen, &error);
        }
    }

    fn stage(&self) -> Stage {
        self.stage.borrow().clone()
    }

    fn callback(self: &Rc<Self>, method: fn(&Self)) -> Callback<()> {
        let dialog = Rc::downgrade(self);
        Callback::from(move |()| {
            if let Some(dialog) = dialog.upgrade() {
                method(&dialog);
            }
        })
    }

    /// The children of a question, and the ids of those that describe it.
    fn view_question(self: &Rc<Self>, item: &ItemHandle) -> (Html, Option<String>) {
        let description = self.chosen.dialog.as_ref().and_then(|it| it.description.clone());
        let error = if let Stage::Failed(error) = self.stage() { Some(error) } else { None };
        let description_id = description.as_ref().map(|_| format!("{}-description", self.id));
        let error_id = error.as_ref().map(|_| format!("{}-error", self.id));
        let ids = description_id.iter().chain(&error_id).cloned();
        let described_by = ids.reduce(|one, other| format!("{one} {other}"));
        let is_busy = self.stage() == Stage::Running || item.is_busy();
        let children = html! { <>
            if let Some(description) = description {
                <p id={description_id} class="yc-menu-dialog-description">{ description }</p>
            }
            if let Some(error) = &error {
                <p id={error_id} class="yc-menu-dialog-error" role="alert">{ error }</p>
            }
            <Answers label={&self.item_name} has_failed={error.is_some()} {is_busy}
                is_destructive={self.chosen.destructive} is_disabled={!is_busy && !self.can_confirm(item)}
                oncancel={self.callback(Self::close)} onconfirm={self.callback(Self::confirm)} />
        </> };
        (children, described_by)
    }
}

impl ItemDialog for OpenDialog {
    fn view(self: Rc<Self>) -> Html {
        let Some(item) = self.item.upgrade().filter(|item| self.is_valid(item)) else {
            self.abandon();
            return Html::default();
        };
        // The app's content follows the item's props. A question stays as it was asked.
        let spec =
            if content_of(&self.chosen).is_some() { item.spec() } else { self.chosen.clone() };
        let is_alert = content_of(&spec).is_none();
        let (DialogContent { class, attrs, children }, described_by) = match content_of(&spec) {
            Some(content) => (content.clone(), None),
            None => {
                let (children, described_by) = self.view_question(&item);
                (DialogContent { children, ..DialogContent::default() }, described_by)
            }
        };
        // The error of a task that asked nothing stands under the item's name.
        let title = spec.dialog.as_ref().map_or(&self.item_name, |dialog| &dialog.title);
        html! {
            <Modal key={self.id.as_str()} id={&self.id} menu={&item.menu} element={&self.element}
                {title} {described_by} {is_alert} {class} {attrs} {children}
                onclose={self.callback(Self::close)} onhidden={self.callback(Self::abandon)} />
        }
    }

    fn show_result(&self, result: &Result<(), String>) -> bool {
        // Escape closes the element at once, and its `close` event comes later.
        let is_open = self.element.cast().is_some_and(|it: HtmlDialogElement| it.open());
        if self.stage() != Stage::Running || !is_open {
            return false;
        }
        match result {
            Ok(()) => self.close(),
            Err(error) => *self.stage.borrow_mut() = Stage::Failed(error.clone().into()),
        }
        true
    }
}

impl Drop for OpenDialog {
    /// The item has gone, or has opened another dialog.
    fn drop(&mut self) {
        self.report_error();
    }
}

pub(super) fn report_unseen_error(item: &ItemSpec, error: &str) {
    let name = plain_text(&item.content);
    report(&format!(
        "the task of \"{name}\" failed, and the user may not have seen the error because the item's \
         menu or dialog is gone: {error}. To show such an error elsewhere, handle the error inside \
         the task."
    ));
}

fn content_of(item: &ItemSpec) -> Option<&DialogContent> {
    item.dialog.as_ref()?.content.as_ref()
}

/// Whether `item` still is the one that the user chose. A list without keys hands a component the
/// props of another item, and only what they show tells the two apart.
fn is_same_choice(item: &ItemSpec, chosen: &ItemSpec) -> bool {
    let question =
        |it: &ItemSpec| it.dialog.as_ref().map(|it| (it.title.clone(), it.description.clone()));
    item.action == chosen.action
        && question(item) == question(chosen)
        && plain_text(&item.content) == plain_text(&chosen.content)
}

fn plain_text(html: &Html) -> String {
    match html {
        Html::VText(text) => text.text.to_string(),
        Html::VList(list) => list.iter().map(plain_text).collect(),
        Html::VTag(tag) => tag.children().map(plain_text).unwrap_or_default(),
        _ => String::new(),
    }
}
