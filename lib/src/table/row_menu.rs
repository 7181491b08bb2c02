use std::any::type_name;
use std::cell::RefCell;
use std::rc::{Rc, Weak};

use yew::prelude::*;

use super::store::Store;
use super::{focus_rescue, RowActions, TableActionsProvider, TableRow};
use crate::console::report;
use crate::menu::popup::{Link, Popup, Reporting};
use crate::menu::trigger::{Disclosure, Request, Trigger};
use crate::menu::Align;
use crate::placeholder::{is_empty, placeholder};

/// The props of [`RowMenu`].
#[derive(Properties)]
#[non_exhaustive]
pub struct RowMenuProps<T: TableRow> {
    /// The row. Another `Rc` counts as a change, so `T` need not be `PartialEq`.
    pub row: Rc<T>,
    /// What [`RowActions::column`] gives, to tell apart several menus in one row.
    #[prop_or_default]
    pub column: AttrValue,
    /// The trigger's accessible name, in place of the provider's.
    #[prop_or_default]
    pub label: Option<AttrValue>,
    /// What the trigger shows in place of "⋮".
    #[prop_or_default]
    pub trigger: Option<Html>,
    /// Classes for the trigger.
    #[prop_or_default]
    pub class: Classes,
    /// Classes for the popup.
    #[prop_or_default]
    pub popup_class: Classes,
}

impl<T: TableRow> PartialEq for RowMenuProps<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.row, &other.row)
            && (&self.column, &self.label, &self.trigger, &self.class, &self.popup_class)
                == (&other.column, &other.label, &other.trigger, &other.class, &other.popup_class)
    }
}

/// One row's menu, for a table, list or cards of your own. The nearest [`TableActionsProvider`] for
/// `T` decides its items.
///
/// ```
/// use std::rc::Rc;
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// fn line<T: TableRow>(row: &Rc<T>) -> Html {
///     html! { <li key={row.key()}><RowMenu<T> {row} /></li> }
/// }
/// ```
///
/// The server renders its button.
pub struct RowMenu<T: TableRow> {
    provider: Provider<T>,
    disclosure: Disclosure,
    /// `None` while the row has no trigger.
    label: Option<AttrValue>,
}

enum Provider<T: TableRow> {
    Found { store: Rc<Store<T>>, place: usize },
    Missing { _reported: Rc<()> },
}

pub enum Message {
    Request(Request),
    SettingsChanged,
}

impl<T: TableRow> RowMenu<T> {
    /// Asks the provider about the trigger again, and says whether the answer is new.
    fn refresh(&mut self, props: &RowMenuProps<T>) -> bool {
        let Provider::Found { store, .. } = &self.provider else { return false };
        let label = store.settings.borrow().trigger_label(&props.row);
        let label = label.map(|label| props.label.clone().unwrap_or(label));
        if label.is_none() && self.label.is_some() {
            self.disclosure.apply(Request::Close);
            focus_rescue::trigger_leaves(&self.disclosure.anchor);
        }
        std::mem::replace(&mut self.label, label) != self.label
    }

    fn popup(&self, props: &RowMenuProps<T>, store: &Store<T>, link: Link) -> Html {
        let settings = store.settings.borrow();
        let items = settings.render.emit(RowActions {
            row: props.row.clone(),
            column: props.column.clone(),
            labels: settings.labels.clone(),
            close: link.send.reform(|()| Request::Close),
        });
        let reporting =
            Reporting { empty_label: settings.labels.empty.clone(), ..Reporting::default() };
        let (label, class) = (self.label.clone(), &props.popup_class);
        html! { <Popup {link} {label} {class} {reporting} align={Align::End}>{ items }</Popup> }
    }
}

impl<T: TableRow> Component for RowMenu<T> {
    type Message = Message;
    type Properties = RowMenuProps<T>;

    fn create(ctx: &Context<Self>) -> Self {
        let link = ctx.link();
        let ancestor =
            link.get_parent().and_then(|it| it.find_parent_scope::<TableActionsProvider<T>>());
        let provider = match ancestor.and_then(|it| Some(it.get_component()?.store.clone())) {
            Some(store) => {
                let place = store.menus.borrow_mut().insert(link.clone());
                Provider::Found { store, place }
            }
            None => Provider::Missing { _reported: report_missing_provider(type_name::<T>()) },
        };
        let disclosure = Disclosure::new(link.callback(Message::Request));
        let mut menu = Self { provider, disclosure, label: None };
        menu.refresh(ctx.props());
        menu
    }

    fn update(&mut self, ctx: &Context<Self>, message: Message) -> bool {
        let Message::Request(request) = message else {
            return self.refresh(ctx.props()) || self.disclosure.is_open();
        };
        let has_changed = self.disclosure.apply(request);
        if let (true, Provider::Found { store, place }) =
            (self.disclosure.is_open(), &self.provider)
        {
            store.last_opened.set(Some(*place));
        }
        focus_rescue::note_neighbours(&self.disclosure.anchor, self.disclosure.is_open());
        has_changed
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &Self::Properties) -> bool {
        // A list without keys hands this menu another row. It must not act on that one.
        if self.disclosure.is_open() && ctx.props().row.key() != old.row.key() {
            self.disclosure.apply(Request::Close);
        }
        self.refresh(ctx.props());
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let (Provider::Found { store, .. }, Some(_)) = (&self.provider, &self.label) else {
            return placeholder();
        };
        let props = ctx.props();
        let trigger = Trigger {
            id: None,
            label: self.label.clone(),
            class: &props.class,
            disabled: false,
            content: props.trigger.clone().filter(|content| !is_empty(content)),
        };
        self.disclosure.view(trigger, |link| self.popup(props, store, link))
    }

    fn destroy(&mut self, _: &Context<Self>) {
        if let Provider::Found { store, place } = &self.provider {
            store.menus.borrow_mut().try_remove(*place);
            focus_rescue::trigger_leaves(&self.disclosure.anchor);
        }
    }
}

/// Reports once for all the rows of a type, for as long as one of them holds the result.
fn report_missing_provider(row_type: &'static str) -> Rc<()> {
    thread_local!(static REPORTED: RefCell<Vec<(&'static str, Weak<()>)>> = RefCell::default());
    REPORTED.with_borrow_mut(|reported| {
        reported.retain(|(_, holders)| holders.strong_count() > 0);
        let earlier = reported.iter().find(|(name, _)| *name == row_type);
        earlier.and_then(|(_, holders)| holders.upgrade()).unwrap_or_else(|| {
            report(&[
                "a RowMenu or actions column for `",
                row_type,
                "` has no provider, so its rows have no menu. Put a <TableActionsProvider<",
                row_type,
                ">> around it.",
            ]);
            let holder = Rc::new(());
            reported.push((row_type, Rc::downgrade(&holder)));
            holder
        })
    })
}
