use std::rc::Rc;

use yew::prelude::*;

use super::store::{Settings, Store};
use super::{ActionLabels, RowActions, TableRow};
use crate::placeholder::or_placeholder;

/// The props of [`TableActionsProvider`].
#[derive(Properties)]
#[non_exhaustive]
pub struct TableActionsProviderProps<T: TableRow> {
    /// Makes the items of a row's menu. It runs only for the menu that is open.
    pub render: Callback<RowActions<T>, Html>,
    /// A row for which this is `false` has no trigger.
    #[prop_or_default]
    pub has_actions: Option<Callback<Rc<T>, bool>>,
    /// The accessible name of a row's trigger, such as "Actions for invoice 12".
    #[prop_or_default]
    pub row_label: Option<Callback<Rc<T>, AttrValue>>,
    /// Translations of the ready-made words.
    #[prop_or_default]
    pub labels: ActionLabels,
    /// Anything that has a [`Table`](super::Table) or [`RowMenu`](super::RowMenu)s in it.
    #[prop_or_default]
    pub children: Html,
}

impl<T: TableRow> TableActionsProviderProps<T> {
    fn settings(&self) -> Settings<T> {
        Settings {
            render: self.render.clone(),
            has_actions: self.has_actions.clone(),
            row_label: self.row_label.clone(),
            labels: self.labels.clone(),
        }
    }
}

impl<T: TableRow> PartialEq for TableActionsProviderProps<T> {
    fn eq(&self, other: &Self) -> bool {
        self.render == other.render
            && self.has_actions == other.has_actions
            && self.row_label == other.row_label
            && self.labels == other.labels
            && self.children == other.children
    }
}

/// Decides the menu of every row of type `T` below it. The [module](super) has an example.
///
/// It adds no element, in the browser or on the server.
pub struct TableActionsProvider<T: TableRow> {
    pub(super) store: Rc<Store<T>>,
}

impl<T: TableRow> Component for TableActionsProvider<T> {
    type Message = ();
    type Properties = TableActionsProviderProps<T>;

    fn create(ctx: &Context<Self>) -> Self {
        Self { store: Rc::new(Store::new(ctx.props().settings())) }
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &Self::Properties) -> bool {
        self.store.update(ctx.props().settings());
        ctx.props().children != old.children
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        or_placeholder(ctx.props().children.clone())
    }
}
