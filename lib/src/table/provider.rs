use std::any::type_name;
use std::cell::RefCell;
use std::rc::{Rc, Weak};

use yew::html::{AnyScope, Scope};
use yew::prelude::*;
use yew_composition_macros::props_table;

use super::store::{Settings, Store, Subscribers};
use super::{ActionLabels, RowActions, TableRow};
use crate::console::report;
use crate::menu::context::{read_context, WatchedContext};
use crate::menu::handle::MenuMessage;
use crate::menu::Words;
use crate::placeholder::or_placeholder;

/// The props of [`TableActionsProvider`].
#[props_table]
#[cfg_attr(feature = "inspector", crate::trace::generated::traced)]
#[derive(Properties)]
#[non_exhaustive]
pub struct TableActionsProviderProps<T: TableRow> {
    /// Returns the items for one row. The callback runs only for the menu that is open, and for
    /// every [`RowBar`](super::RowBar).
    pub render: Callback<RowActions<T>, Html>,
    /// Returns whether a row has any actions. A row without actions shows no trigger.
    #[prop_or_default]
    pub has_actions: Option<Callback<Rc<T>, bool>>,
    /// Returns the accessible name of a row's trigger, such as "Actions for invoice 12", in place
    /// of "Row actions".
    #[prop_or_default]
    pub row_label: Option<Callback<Rc<T>, AttrValue>>,
    /// Texts for the menus of this provider, in place of those from [`Menu::Words`](Words). The
    /// default is empty.
    #[prop_or_default]
    pub labels: ActionLabels,
    /// Any markup with a [`Table`](super::Table), [`RowMenu`](super::RowMenu) or
    /// [`RowBar`](super::RowBar) somewhere inside.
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

/// Decides the actions of every row of type `T` below it.
///
/// The component that owns the data writes one `render` callback, and the table, its rows and its
/// cells pass nothing along. `render` may return any [menu items](crate::menu), and components that
/// render them. A new `render` callback re-renders no row and no closed menu. The provider adds no
/// element.
///
/// A row's menu does not get the props of a [`Menu::Provider`](crate::menu::Provider). To combine
/// the actions of several ancestors, nest providers and call [`RowActions::inherited`].
///
/// # Example
///
/// ```
/// use std::rc::Rc;
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// struct User {
///     id: u32,
///     name: String,
/// }
///
/// impl TableRow for User {
///     fn key(&self) -> Key {
///         self.id.into()
///     }
/// }
///
/// fn users_page(table: Html, edit: Callback<Rc<User>>) -> Html {
///     let render = move |actions: RowActions<User>| actions.edit(edit.clone());
///     let row_label = |user: Rc<User>| AttrValue::from(format!("Actions for {}", user.name));
///     html! {
///         <TableActionsProvider<User> {render} row_label={Callback::from(row_label)}>
///             { table }
///         </TableActionsProvider<User>>
///     }
/// }
/// ```
///
/// # Server rendering
///
/// Menus are closed on a server, so `render` runs only for bars.
#[doc = table_actions_provider_props_table!()]
pub struct TableActionsProvider<T: TableRow> {
    store: Rc<Store<T>>,
    /// This provider's key among the subscribers of the next provider above.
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
