//! What `RowMenu` and `RowBar` have in common: a menu that follows its row and its provider.

use std::any::type_name;
use std::cell::RefCell;
use std::rc::{Rc, Weak};

use yew::html::AnyScope;
use yew::prelude::*;

use super::provider::store_above;
use super::store::{Store, Subscription};
use super::TableRow;
use crate::console::report;
use crate::menu::focus::hand_on_focus;
use crate::menu::handle::{MenuHandle, MenuOptions};
use crate::menu::pending::PendingList;
use crate::menu::words::Word;
use crate::placeholder::or_placeholder;

pub enum RowMessage {
    /// The provider has changed.
    Provider,
    /// The menu, its words or its renderer have.
    Menu,
}

pub(super) struct RowBinding<T> {
    pub menu: Rc<MenuHandle>,
    /// `None` while the row has no actions.
    pub label: Option<Label>,
    /// Without a provider, the result of [`report_missing_provider`].
    provider: Result<Subscription<T>, Rc<()>>,
    #[cfg(feature = "inspector")]
    tracer: super::inspect::RowTracer<T>,
}

/// The accessible name of a row's trigger or bar.
#[derive(PartialEq)]
pub(super) struct Label {
    pub given: Option<AttrValue>,
    pub default: AttrValue,
}

impl<T: TableRow> RowBinding<T> {
    /// Calls `onchange` when the provider changes.
    pub fn new(component: &AnyScope, menu: Rc<MenuHandle>, onchange: Callback<()>) -> Self {
        let provider = store_above(component).map(|store| store.subscribe(onchange));
        Self {
            menu,
            label: None,
            provider: provider.ok_or_else(|| report_missing_provider(type_name::<T>())),
            #[cfg(feature = "inspector")]
            tracer: super::inspect::RowTracer::new(component),
        }
    }

    /// Asks the provider about `row` again. Returns `true` if the label is new.
    pub fn refresh(&mut self, row: &Rc<T>, column: &AttrValue, label: &Option<AttrValue>) -> bool {
        let Ok(Subscription { store, .. }) = &self.provider else { return false };
        let (settings, subject) = (store.settings.borrow(), AttrValue::from(row.key().to_string()));
        let label = settings.has_actions(row).then(|| Label {
            given: label.clone().or_else(|| Some(settings.row_label.as_ref()?.emit(row.clone()))),
            default: settings.word(Word::RowActions),
        });
        // A list without keys hands this menu another row, which the user did not choose.
        if label.is_none() || subject != self.menu.options().subject {
            self.menu.close();
        }
        if label.is_none() && self.label.is_some() {
            hand_on_focus(self.menu.root_element());
        }
        self.menu.set_options(MenuOptions {
            subject,
            label: label.as_ref().and_then(|label| label.given.clone()),
            column: column.clone(),
            empty_label: settings.labels.0.given(Word::Empty),
            is_for_row: true,
            ..MenuOptions::default()
        });
        std::mem::replace(&mut self.label, label) != self.label
    }

    /// Only a menu that shows its items needs to hear of a new `render`.
    pub fn set_shows_items(&self, shows_items: bool) {
        if let Ok(subscription) = &self.provider {
            subscription.set_shows_items(shows_items);
        }
    }

    /// Calls `render`. The key makes the items of another row start afresh.
    pub fn items(&self, row: &Rc<T>, column: &AttrValue) -> Html {
        let items = self.store().map(|store| store.render(row, column, &self.menu));
        html! { <key={row.key()}>{ or_placeholder(items.unwrap_or_default()) }</> }
    }

    #[cfg(feature = "inspector")]
    pub fn trace(&self, row: &Rc<T>, column: &AttrValue) {
        self.tracer.record(self.store(), &self.menu, row, column);
    }

    fn store(&self) -> Option<&Rc<Store<T>>> {
        Some(&self.provider.as_ref().ok()?.store)
    }
}

/// The list that the menu of a row at `component` keeps its pending actions in.
pub(super) fn pending_list<T: TableRow>(component: &AnyScope) -> Rc<PendingList> {
    store_above::<T>(component).map(|store| store.pending.clone()).unwrap_or_default()
}

/// Reports once for all the rows of a type, for as long as one of them holds the result.
fn report_missing_provider(row_type: &'static str) -> Rc<()> {
    thread_local!(static REPORTED: RefCell<Vec<(&'static str, Weak<()>)>> = RefCell::default());
    REPORTED.with_borrow_mut(|reported| {
        reported.retain(|(_, holders)| holders.strong_count() > 0);
        let earlier = reported.iter().find(|(name, _)| *name == row_type);
        earlier.and_then(|(_, holders)| holders.upgrade()).unwrap_or_else(|| {
            report(&format!(
                "a RowMenu, RowBar or actions column for `{row_type}` has no provider, so the \
                 rows show no actions. Put a <TableActionsProvider<{row_type}>> around the table \
                 or list."
            ));
            let holder = Rc::new(());
            reported.push((row_type, Rc::downgrade(&holder)));
            holder
        })
    })
}
