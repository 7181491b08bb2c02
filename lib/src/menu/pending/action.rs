//! One pending action: from the user's click to the end of its task.

use std::cell::RefCell;
use std::rc::{Rc, Weak};
use std::task::{Context, Poll, Waker};

use web_sys::HtmlDialogElement;
use yew::platform::spawn_local;
use yew::prelude::*;

use super::choice::Choice;
use super::list::{Change, PendingList};
use super::opener::Opener;
use super::progress::{Progress, Stage, Step, Surface};
use super::provider::{providers_above, Provider};
use super::tracking::Rendered;
use super::view::view;
use crate::compose::RelaySnapshot;
use crate::console::report;
use crate::dom::{unique_id, when_idle};
use crate::menu::context::Theme;
use crate::menu::dialog::close_dialog;
use crate::menu::handle::MenuHandle;
use crate::menu::item::{DialogCloser, Handlers, ItemHandle, ItemKind, Submitter};
use crate::menu::task::Task;

/// [`Pending::begin`]. `Confirm` and `Task` carry it, and an action carries the rest of its code. So
/// an app that has neither does not download any of that.
pub(crate) type Begin = fn(&Rc<ItemHandle>, MouseEvent);

pub(crate) struct Pending {
    pub(super) id: AttrValue,
    pub(super) choice: Choice,
    /// As they were when the user chose the item by `click`.
    pub(super) handlers: Handlers,
    relays: RelaySnapshot,
    click: MouseEvent,
    pub(super) opener: Opener,
    /// The words and the buttons at the item.
    pub(super) theme: Theme,
    pub(super) dialog: NodeRef,
    pub(super) progress: RefCell<Progress>,
    pub(super) list: Weak<PendingList>,
    /// The menu that it was chosen in. For a row, the menus that now have that row.
    pub(super) menus: RefCell<Vec<Rc<MenuHandle>>>,
    /// The item that was chosen, and any with its `ItemId` that were mounted later.
    pub(super) items: RefCell<Vec<Rc<ItemHandle>>>,
    pub(super) providers: RefCell<Vec<Rc<dyn Provider>>>,
    pub(super) rendered: RefCell<Option<Rendered>>,
    pub(super) on_change: fn(&Rc<Self>, Change),
    pub(super) view: fn(&Rc<Self>) -> Html,
}

impl Pending {
    pub fn begin(item: &Rc<ItemHandle>, click: MouseEvent) {
        let spec = item.spec();
        if let Some(form) = Submitter::of(item) {
            click.prevent_default();
            if spec.task.is_some() && form.is_invalid() {
                return form.submit(true);
            }
        }
        let (asks, providers) = (spec.confirm.question().is_some(), providers_above(&item.scope));
        let is_asked_by_app = providers.iter().any(|provider| provider.shows(&Stage::Asking));
        let surface = asks.then_some(if is_asked_by_app { Surface::Page } else { Surface::Dialog });
        let action = Rc::new_cyclic(|this: &Weak<Self>| Self {
            id: unique_id("dialog").into(),
            choice: Choice::of(item),
            handlers: item.handlers(),
            relays: RelaySnapshot::take(),
            click,
            opener: Opener::now(),
            theme: Theme::new(&item.scope, callback(this, Self::rerender)),
            dialog: NodeRef::default(),
            progress: Progress { stage: Stage::Asking, surface }.into(),
            list: Rc::downgrade(&item.menu.pending),
            menus: vec![item.menu.root_handle().clone()].into(),
            items: vec![item.clone()].into(),
            providers: providers.into(),
            rendered: RefCell::default(),
            on_change: Self::on_change,
            view,
        });
        // A menu has one unanswered question at a time.
        let earlier = item
            .menu
            .root()
            .actions()
            .into_iter()
            .filter(|it| asks && it.progress().stage == Stage::Asking);
        earlier.for_each(|question| question.step(Step::Withdraw));
        item.menu.pending.0.borrow_mut().push(action.clone());
        if asks {
            action.refresh();
        } else {
            action.run(None);
        }
    }

    /// The user has answered the question with yes, or wants to try the task again.
    pub(super) fn confirm(self: &Rc<Self>) {
        if !self.can_confirm() {
            return;
        }
        let (item, has_task) = (self.item(), self.handlers.spec.task.is_some());
        match self.form() {
            // The browser cannot show what is wrong while a dialog covers the form.
            Some(form) if has_task && form.is_invalid() => {
                self.step(Step::Withdraw);
                form.submit(true);
            }
            _ => self.run(item),
        }
    }

    pub(super) fn can_confirm(&self) -> bool {
        let is_enabled =
            |item: &Rc<ItemHandle>| item.is_available() && !item.menu.options().disabled;
        // A task may read the page's state or its form, which would be another record's, or gone.
        let shows_another_record = self.menu().is_some() && !self.is_current();
        let lacks_form =
            matches!(self.handlers.spec.kind, ItemKind::Submit) && self.shown_items().is_empty();
        matches!(self.progress().stage, Stage::Asking | Stage::Failed(_))
            && !(shows_another_record || lacks_form)
            && self.shown_items().iter().all(is_enabled)
    }

    /// Calls the handlers, starts the task, and submits the item's form. `clicked_earlier` is the
    /// item, if the click that chose it is over.
    fn run(self: &Rc<Self>, clicked_earlier: Option<Rc<ItemHandle>>) {
        let item = self.item();
        // Without a subject, the page may show another record by now.
        let is_same = |item: &&Rc<ItemHandle>| {
            !self.choice.subject.is_empty() && self.choice.looks_like(item)
        };
        let newest = item.as_ref().filter(is_same).map(|item| item.handlers());
        let task = newest.as_ref().unwrap_or(&self.handlers).spec.task.clone();
        let (form, this) = (self.form(), self.clone());
        self.step(if task.is_some() { Step::Start } else { Step::Finish });
        let call = Callback::from(move |click| match &newest {
            Some(newest) => newest.call(click),
            None => this.relays.apply(|| this.handlers.call(click)),
        });
        match clicked_earlier {
            Some(item) => item.replay(self.click.clone(), call),
            None => call.emit(self.click.clone()),
        }
        if let Some(task) = &task {
            self.start(task, form.as_ref().and_then(Submitter::dialog_closer));
        }
        // Before Yew renders, as the app may disable the button or the fields of a busy form.
        if let Some(form) = form {
            form.submit(task.is_some());
        }
    }

    /// The form of a submit item, whatever the item says by now.
    fn form(&self) -> Option<Submitter> {
        let is_submit = matches!(self.handlers.spec.kind, ItemKind::Submit);
        self.shown_items().iter().filter(|_| is_submit).find_map(|item| Submitter::of(item))
    }

    /// Runs the task up to its first wait at once, so that it starts before its form is submitted.
    fn start(self: &Rc<Self>, task: &Task, closer: Option<DialogCloser>) {
        let (mut future, this) = ((task.start)(), self.clone());
        let first_poll = future.as_mut().poll(&mut Context::from_waker(Waker::noop()));
        spawn_local(async move {
            let result = match first_poll {
                Poll::Ready(result) => result,
                Poll::Pending => future.await,
            };
            match result {
                Ok(()) => this.succeed(closer),
                Err(error) => this.fail(error.into()),
            }
        });
    }

    /// An earlier error of the same action and record is settled, and its retry would undo this.
    fn succeed(self: &Rc<Self>, closer: Option<DialogCloser>) {
        let others = self.list.upgrade().map(|list| list.0.borrow().clone()).unwrap_or_default();
        for other in others {
            if other.progress().error().is_some() && other.choice.is_repeated_by(&self.choice) {
                other.step(Step::Finish);
            }
        }
        self.step(Step::Finish);
        if let Some(closer) = closer.filter(|_| self.is_current()) {
            closer.close();
        }
    }

    /// A dialog would take the next key of a user who has gone on to other work.
    fn fail(self: &Rc<Self>, error: AttrValue) {
        // Escape closes the element at once, and its `close` event comes later.
        let is_closing = self.dialog.cast().is_some_and(|it: HtmlDialogElement| !it.open());
        if is_closing {
            self.take_step(Step::Withdraw);
        }
        let is_awaited = !is_closing
            && !self.providers.borrow().iter().any(|provider| provider.shows(&Stage::Retrying))
            && self.menu().is_some_and(|menu| self.opener.has_focus_in(&menu));
        self.step(Step::Fail(error, if is_awaited { Surface::Dialog } else { Surface::Page }));
    }

    pub(super) fn step(self: &Rc<Self>, step: Step) {
        self.take_step(step);
        self.refresh();
    }

    pub(super) fn take_step(&self, step: Step) {
        let old = self.progress.replace_with(|progress| progress.after(step));
        let surface = self.progress().surface;
        if surface != Some(Surface::Dialog) {
            close_dialog(&self.dialog);
        }
        if old.surface == Some(Surface::Page) && surface.is_none() {
            self.opener.restore_focus(self.menu());
        }
    }

    pub(super) fn unseen_error(&self) -> Option<AttrValue> {
        self.progress()
            .error()
            .cloned()
            .filter(|_| self.menu().is_none() && self.provider().is_none())
    }

    /// Waits for Yew, as the task may just have put back a row that it had removed.
    pub(super) fn report_if_unseen(self: Rc<Self>) {
        when_idle(Box::new(move || {
            if let Some(error) = self.unseen_error() {
                report(&format!(
                    "the task of \"{}\" failed, and the user may not have seen the error because \
                     the item's menu is gone: {error}. To show such an error elsewhere, call \
                     `Menu::use_pending_actions` in a component that stays in the page.",
                    self.choice.label
                ));
            }
        }));
    }
}

/// A callback that does nothing once the action has been dropped.
pub(super) fn callback(action: &Weak<Pending>, method: fn(&Rc<Pending>)) -> Callback<()> {
    let action = action.clone();
    Callback::from(move |()| action.upgrade().iter().for_each(method))
}
