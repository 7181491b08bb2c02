//! What an item is, and what a click on it does.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::control::{
    clicked_control, fails_validation, pass_to_inner_control, report_if_formless, sole_control,
};
use crate::attrs::Attrs;
use crate::dom::{matches, TEXT_FIELD};
use crate::menu::contain::contain;
use crate::menu::focus::{control_of, focus_button};
use crate::menu::gesture::{ignore_repeats, is_virtual};
use crate::menu::handle::{KeepMounted, KeepReason, MenuHandle};
use crate::menu::state::InitialFocus;
use crate::menu::trigger;

/// Whether a [`Bar`](crate::menu::Bar) shows an item as a button or in its "More" menu.
///
/// This is the type of an item's `place` prop, which has no effect outside a bar.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let bar = html! {
///     <Menu::Bar>
///         <Menu::Item place={Menu::Place::Bar}>{ "Save" }</Menu::Item>
///         <Menu::Item place={Menu::Place::Menu}>{ "Delete" }</Menu::Item>
///     </Menu::Bar>
/// };
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Place {
    /// The item is a button while there is room, and otherwise moves to the menu. This is the
    /// default.
    #[default]
    Auto,
    /// The item is always a button.
    Bar,
    /// The item is always in the menu.
    Menu,
}

#[derive(Clone, Default)]
pub(crate) enum ItemKind {
    #[default]
    Plain,
    Submit,
    Link {
        href: AttrValue,
        target: Option<AttrValue>,
        rel: Option<AttrValue>,
        download: Option<AttrValue>,
    },
    Checkbox(bool),
    Radio(bool),
    Submenu(Rc<MenuHandle>),
}

/// The dialog of a `DialogItem`, or the question of a `confirm`.
#[derive(Clone)]
pub(crate) struct DialogSpec {
    pub title: AttrValue,
    pub description: Option<AttrValue>,
    /// `None` for a question.
    pub content: Option<DialogContent>,
    /// The props carry this code, so that an app without dialogs does not link it.
    pub open: fn(&Rc<ItemHandle>, MouseEvent),
}

#[derive(Clone, Default)]
pub(crate) struct DialogContent {
    pub class: Classes,
    pub attrs: Attrs,
    pub children: Html,
}

/// A dialog that an item has opened.
pub(crate) trait ItemDialog {
    fn view(self: Rc<Self>) -> Html;

    /// Returns `false` if the dialog is not waiting for the item's task, which has ended so.
    fn show_result(&self, result: &Result<(), String>) -> bool;
}

/// Starts the task of an item, given the item's props and the click that chose it.
pub(crate) type StartTask = Rc<dyn Fn(&Rc<ItemHandle>, Rc<ItemSpec>, MouseEvent)>;

/// The props of any kind of item, in one form.
#[derive(Clone, Default)]
pub struct ItemSpec {
    pub(crate) kind: ItemKind,
    pub(crate) content: Html,
    pub(crate) icon: Html,
    pub(crate) hint: Option<AttrValue>,
    pub(crate) disabled: bool,
    pub(crate) reason: Option<AttrValue>,
    pub(crate) busy: bool,
    pub(crate) place: Place,
    pub(crate) class: Classes,
    pub(crate) attrs: Attrs,
    /// What typeahead matches, where that is not the content.
    pub(crate) text: Option<AttrValue>,
    pub(crate) destructive: bool,
    pub(crate) keep_open: bool,
    /// The item's own handler, given the click that chose it.
    pub(crate) onchoose: Option<Callback<MouseEvent>>,
    /// What every `onaction` receives after that.
    pub(crate) action: AttrValue,
    /// What opens in place of calling those handlers.
    pub(crate) dialog: Option<Rc<DialogSpec>>,
    /// What starts after the handlers.
    pub(crate) task: Option<StartTask>,
}

impl ItemSpec {
    pub(crate) fn checked(&self) -> Option<bool> {
        match self.kind {
            ItemKind::Checkbox(checked) | ItemKind::Radio(checked) => Some(checked),
            _ => None,
        }
    }
}

/// How an item is shown. An item of a toolbar is both while it is in the open "More" menu.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum ShownAs {
    MenuItem,
    Button,
}

/// A mounted item.
pub(crate) struct ItemHandle {
    pub menu: Rc<MenuHandle>,
    pub element: NodeRef,
    /// For an item of a toolbar, its second element, in the "More" menu.
    pub overflow_element: Option<NodeRef>,
    /// Set while that element stands in for the hidden button, and has the app's `attrs`.
    pub is_in_overflow: Cell<bool>,
    pub rerender: Callback<()>,
    spec: RefCell<Rc<ItemSpec>>,
    pub dialog: RefCell<Option<Rc<dyn ItemDialog>>>,
    /// Set while the item repeats a click that the user has now confirmed.
    is_confirmed: Cell<bool>,
    default_action: RefCell<Option<Box<DefaultAction>>>,
}

/// Keeps an item mounted until the browser is done with a control in it.
struct DefaultAction {
    kept: Rc<KeepMounted>,
    _listeners: Vec<EventListener>,
    _timeout: Option<Timeout>,
}

impl ItemHandle {
    pub fn new(
        menu: Rc<MenuHandle>,
        spec: ItemSpec,
        is_button: bool,
        rerender: Callback<()>,
    ) -> Self {
        let (element, overflow_element) = match &spec.kind {
            ItemKind::Submenu(submenu) => (submenu.trigger.clone(), submenu.overflow_item()),
            _ => (NodeRef::default(), is_button.then(NodeRef::default)),
        };
        Self {
            menu,
            element,
            overflow_element,
            is_in_overflow: Cell::new(false),
            rerender,
            spec: RefCell::new(Rc::new(spec)),
            dialog: RefCell::default(),
            is_confirmed: Cell::new(false),
            default_action: RefCell::default(),
        }
    }

    pub fn spec(&self) -> Rc<ItemSpec> {
        self.spec.borrow().clone()
    }

    pub fn set_spec(&self, spec: ItemSpec) {
        self.spec.replace(Rc::new(spec));
    }

    pub fn node(&self, shown_as: ShownAs) -> &NodeRef {
        match &self.overflow_element {
            Some(overflow_element) if shown_as == ShownAs::MenuItem => overflow_element,
            _ => &self.element,
        }
    }

    pub fn is_disabled(&self) -> bool {
        self.spec().disabled || self.menu.options().disabled
    }

    pub fn is_busy(&self) -> bool {
        let spec = self.spec();
        let is_own_task = |kept: &Rc<KeepMounted>| {
            kept.reason == KeepReason::Task { action: spec.action.clone() }
                && kept.rerender_item == self.rerender
                && kept.is_current()
        };
        spec.busy || spec.task.is_some() && self.menu.kept().iter().any(is_own_task)
    }

    pub fn is_available(&self) -> bool {
        !self.is_disabled() && !self.is_busy()
    }

    /// Whether the item is busy, or an item in its submenu is running a task.
    pub fn has_work(&self) -> bool {
        self.is_busy() || matches!(&self.spec().kind, ItemKind::Submenu(it) if it.is_busy())
    }

    pub fn unmount(&self) {
        self.dialog.take();
        self.default_action.take();
    }

    /// Ends a file picker that was opened for another subject.
    pub fn cancel_outdated_picker(&self) {
        self.default_action.borrow_mut().take_if(|action| !action.kept.is_current());
    }
}

/// A click, from the element to the app's handlers.
impl ItemHandle {
    pub fn on_click(self: &Rc<Self>, click: MouseEvent, shown_as: ShownAs) {
        let Some(element) = self.node(shown_as).cast::<Element>() else { return };
        let (spec, is_confirmed) = (self.spec(), self.is_confirmed.get());
        if shown_as == ShownAs::Button {
            contain(&click, &self.element);
        } else if !is_confirmed {
            // A second click can come before Yew has removed the closed popup.
            if !self.menu.is_open() {
                return;
            }
            if !matches(&click.target_unchecked_into(), TEXT_FIELD) {
                self.menu.highlight(Some(&element));
            }
        }
        if !self.is_available() {
            return click.prevent_default();
        }
        if let ItemKind::Submenu(submenu) = &spec.kind {
            return open_submenu(submenu, &click, shown_as);
        }
        if pass_to_inner_control(&element, &click) {
            return;
        }
        // A task must not save an invalid form. The click goes on, and the browser says what is wrong.
        let is_invalid = spec.task.is_some()
            && matches!(spec.kind, ItemKind::Submit)
            && fails_validation(&control_of(&element));
        if shown_as == ShownAs::MenuItem && (is_confirmed || is_invalid || spec.dialog.is_none()) {
            self.wait_for_default_action(&element, &click);
        }
        if is_confirmed {
            return self.run(spec, click);
        }
        match shown_as {
            ShownAs::MenuItem => self.close_menu(&click),
            ShownAs::Button => self.take_focus(&element, &click),
        }
        if is_invalid {
            return;
        }
        // A quick task would be done in time for the second half of a double click.
        if spec.task.is_some() {
            ignore_repeats(&click);
        }
        if let Some(dialog) = &spec.dialog {
            click.prevent_default();
            (dialog.open)(self, click);
        } else {
            self.run(spec, click);
        }
    }

    fn close_menu(&self, click: &MouseEvent) {
        let spec = self.spec();
        let is_toggled = spec.checked().is_some() && self.menu.is_space_click.get();
        if (spec.keep_open || is_toggled) && spec.dialog.is_none() {
            return;
        }
        self.menu.close_all();
        ignore_repeats(click);
    }

    fn take_focus(&self, button: &Element, click: &MouseEvent) {
        let spec = self.spec();
        // Safari does not focus a button that is clicked. Enter in a field clicks a submit button
        // too, and must leave the focus in the field.
        if click.detail() > 0 || spec.dialog.is_some() {
            focus_button(button);
        }
        // Something else may be under the pointer by the second click, such as the next row.
        let may_remove_itself = spec.destructive || self.menu.options().is_for_row;
        if spec.dialog.is_some() || may_remove_itself && !spec.keep_open {
            ignore_repeats(click);
        }
    }

    /// Does what `click` would have done, now that the user has confirmed it.
    pub fn run_confirmed(self: &Rc<Self>, click: MouseEvent) {
        let Some(element) = self.element.cast().as_ref().map(control_of) else { return };
        let is_control = matches!(self.spec().kind, ItemKind::Link { .. } | ItemKind::Submit);
        if is_control || sole_control(&element).is_some() {
            // The first click was kept from navigating or submitting, so it takes another.
            self.is_confirmed.set(true);
            element.unchecked_ref::<HtmlElement>().click();
            self.is_confirmed.set(false);
        } else {
            self.run(self.spec(), click);
        }
    }

    /// Calls the item's own handler and every `onaction`, and starts the task.
    pub fn run(self: &Rc<Self>, spec: Rc<ItemSpec>, click: MouseEvent) {
        if matches!(spec.kind, ItemKind::Submit) {
            report_if_formless(&self.element);
        }
        if let Some(onchoose) = &spec.onchoose {
            onchoose.emit(click.clone());
        }
        if !spec.action.is_empty() {
            let requested = match spec.kind {
                ItemKind::Checkbox(checked) => Some(!checked),
                ItemKind::Radio(_) => Some(true),
                _ => None,
            };
            self.menu.report(spec.action.clone(), requested);
        }
        if let Some(start) = &spec.task {
            start(self, spec.clone(), click);
        }
    }

    /// Yew would remove the popup before the browser gets to the click's default action, and a
    /// control that is out of the page submits no form and reports no file.
    fn wait_for_default_action(self: &Rc<Self>, element: &Element, click: &MouseEvent) {
        let is_link = matches!(self.spec().kind, ItemKind::Link { .. });
        let Some(control) = clicked_control(element, click).filter(|_| !is_link) else { return };
        let finish = || {
            let item = Rc::downgrade(self);
            move || drop(item.upgrade().map(|item| item.default_action.take()))
        };
        let has_picker = matches(&control, "[type=file],[type=color]");
        let picker_events: &[&'static str] = if has_picker { &["change", "cancel"] } else { &[] };
        let listen = |name: &&'static str| {
            let finish = finish();
            EventListener::new(&control, *name, move |_| finish())
        };
        self.default_action.replace(Some(Box::new(DefaultAction {
            kept: self.keep_mounted(KeepReason::DefaultAction),
            _listeners: picker_events.iter().map(listen).collect(),
            _timeout: (!has_picker).then(|| Timeout::new(0, finish())),
        })));
    }

    pub fn keep_mounted(&self, reason: KeepReason) -> Rc<KeepMounted> {
        KeepMounted::new(&self.menu, reason, self.rerender.clone())
    }
}

impl PartialEq for ItemHandle {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

fn open_submenu(submenu: &MenuHandle, click: &MouseEvent, shown_as: ShownAs) {
    if shown_as == ShownAs::Button {
        trigger::on_click(submenu, click);
    } else if is_virtual(click) {
        submenu.open(InitialFocus::FirstItem);
    } else if !submenu.is_open() {
        submenu.open(InitialFocus::Trigger);
    }
}
