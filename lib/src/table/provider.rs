use std::any::type_name;
use std::cell::RefCell;
use std::rc::{Rc, Weak};

use yew::html::{AnyScope, Scope};
use yew::prelude::*;

use super::store::{Settings, Store, Subscribers};
use super::{ActionLabels, RowActions, TableRow};
use crate::console::report;
use crate::menu::context::{read_context, WatchedContext};
use crate::menu::handle::MenuMessage;
use crate::menu::Words;
use crate::placeholder::or_placeholder;

/// The props of [`TableActionsProvider`].
#[cfg_attr(feature = "inspector", crate::trace::generated::traced)]
#[derive(Properties)]
#[non_exhaustive]
pub struct TableActionsProviderProps<T: TableRow> {
    /// Makes the items of a row's menu. It runs only for the menu that is open, and for every bar.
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
    fn settings(&self, provider: &Scope<TableActionsProvider<T>>) -> Settings<T> {
        Settings {
            render: self.render.clone(),
            has_actions: self.has_actions.clone(),
            row_label: self.row_label.clone(),
            labels: self.labels.clone(),
            words: read_context(provider).unwrap_or_default(),
            #[cfg(feature = "inspector")]
            origin: self.__trace.origin(),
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
    store: Rc<Store<T>>,
    /// Its key among the subscribers of the next provider above.
    key: usize,
    _words: WatchedContext<Words>,
}

impl<T: TableRow> Component for TableActionsProvider<T> {
    type Message = MenuMessage;
    type Properties = TableActionsProviderProps<T>;

    fn create(ctx: &Context<Self>) -> Self {
        let outer = store_above::<T>(&ctx.link().clone().into());
        let key = outer.as_ref().map_or(0, |outer| {
            outer.subscribers.always_rendering.borrow_mut().insert(ctx.link().callback(|it| it))
        });
        let settings = RefCell::new(ctx.props().settings(ctx.link()));
        Self {
            store: Rc::new(Store { settings, outer, subscribers: Subscribers::default() }),
            key,
            _words: WatchedContext::new(
                &ctx.link().clone().into(),
                ctx.link().callback(|()| MenuMessage::Render),
            ),
        }
    }

    /// The words, or a provider above, have changed.
    fn update(&mut self, ctx: &Context<Self>, _: MenuMessage) -> bool {
        self.store.update(ctx.props().settings(ctx.link()));
        self.store.subscribers.refresh_items();
        false
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &Self::Properties) -> bool {
        self.store.update(ctx.props().settings(ctx.link()));
        ctx.props().children != old.children
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        or_placeholder(ctx.props().children.clone())
    }

    fn destroy(&mut self, _: &Context<Self>) {
        if let Some(outer) = &self.store.outer {
            outer.subscribers.always_rendering.borrow_mut().remove(self.key);
        }
    }
}

/// What a row's menu or bar has found above it.
pub(super) enum Provider<T> {
    Found(Rc<Store<T>>),
    Missing { _reported: Rc<()> },
}

impl<T> Provider<T> {
    pub fn store(&self) -> Option<&Rc<Store<T>>> {
        match self {
            Self::Found(store) => Some(store),
            Self::Missing { .. } => None,
        }
    }
}

pub(super) fn find_provider<T: TableRow>(component: &AnyScope) -> Provider<T> {
    let missing = || Provider::Missing { _reported: report_missing_provider(type_name::<T>()) };
    store_above(component).map_or_else(missing, Provider::Found)
}

fn store_above<T: TableRow>(component: &AnyScope) -> Option<Rc<Store<T>>> {
    let provider = component.get_parent()?.find_parent_scope::<TableActionsProvider<T>>()?;
    let store = provider.get_component()?.store.clone();
    Some(store)
}

/// Reports once for all the rows of a type, for as long as one of them holds the result.
fn report_missing_provider(row_type: &'static str) -> Rc<()> {
    thread_local!(static REPORTED: RefCell<Vec<(&'static str, Weak<()>)>> = RefCell::default());
    REPORTED.with_borrow_mut(|reported| {
        reported.retain(|(_, holders)| holders.strong_count() > 0);
        let earlier = reported.iter().find(|(name, _)| *name == row_type);
        earlier.and_then(|(_, holders)| holders.upgrade()).unwrap_or_else(|| {
            report(&format!(
                "a RowMenu, RowBar or actions column for `{row_type}` has no provider, so its \
                 rows have no menu. Put a <TableActionsProvider<{row_type}>> around it."
            ));
            let holder = Rc::new(());
            reported.push((row_type, Rc::downgrade(&holder)));
            holder
        })
    })
}
