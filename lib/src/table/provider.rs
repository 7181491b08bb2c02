use std::any::type_name;
use std::cell::RefCell;
use std::rc::{Rc, Weak};

use yew::context::ContextHandle;
use yew::html::AnyScope;
use yew::prelude::*;

use super::store::{Settings, Store, Users};
use super::{ActionLabels, RowActions, TableRow};
use crate::console::report;
use crate::menu::trigger::Request;
use crate::menu::Words;
use crate::placeholder::or_placeholder;

/// The props of [`TableActionsProvider`].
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
    fn settings(&self, provider: &AnyScope) -> Settings<T> {
        Settings {
            render: self.render.clone(),
            has_actions: self.has_actions.clone(),
            row_label: self.row_label.clone(),
            labels: self.labels.clone(),
            words: Words::around(provider),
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
    /// Its place among the users of the next provider above.
    place: usize,
    _words: Option<ContextHandle<Words>>,
}

impl<T: TableRow> Component for TableActionsProvider<T> {
    type Message = Request;
    type Properties = TableActionsProviderProps<T>;

    fn create(ctx: &Context<Self>) -> Self {
        let (scope, send) =
            (ctx.link().clone().into(), ctx.link().callback(std::convert::identity));
        let words = Words::follow(&scope, send.reform(|_| Request::Refresh));
        let outer = store_above::<T>(&scope);
        let place =
            outer.as_ref().map_or(0, |outer| outer.users.constant.borrow_mut().insert(send));
        let settings = RefCell::new(ctx.props().settings(&scope));
        Self {
            store: Rc::new(Store { settings, outer, users: Users::default() }),
            place,
            _words: words,
        }
    }

    /// The words, or a provider above, have changed.
    fn update(&mut self, ctx: &Context<Self>, _: Request) -> bool {
        self.store.update(ctx.props().settings(&ctx.link().clone().into()));
        self.store.users.refresh_items();
        false
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &Self::Properties) -> bool {
        self.store.update(ctx.props().settings(&ctx.link().clone().into()));
        ctx.props().children != old.children
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        or_placeholder(ctx.props().children.clone())
    }

    fn destroy(&mut self, _: &Context<Self>) {
        self.store.outer.as_ref().map(|it| it.users.constant.borrow_mut().try_remove(self.place));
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

pub(super) fn find_provider<T: TableRow>(user: &AnyScope) -> Provider<T> {
    let missing = || Provider::Missing { _reported: report_missing_provider(type_name::<T>()) };
    store_above(user).map_or_else(missing, Provider::Found)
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
