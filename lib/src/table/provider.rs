use std::cell::RefCell;
use std::rc::Rc;

use yew::html::{AnyScope, Scope};
use yew::prelude::*;
use yew_composition_macros::props_table;

use super::store::{ItemsRequest, Settings, Store, Subscription};
use super::{ActionLabels, RowActions, TableRow};
use crate::menu::context::{read_context, WatchedContext};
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
            has_actions: self.has_actions.clone(),
            row_label: self.row_label.clone(),
            labels: self.labels.clone(),
            words: read_context(provider).unwrap_or_default(),
        }
    }

    fn render_request(&self) -> Callback<ItemsRequest<T>, Html> {
        self.render.reform(|request| RowActions(Rc::new(request)))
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
    /// `RowActions::inherited` shows the items of the provider above.
    _outer: Option<Subscription<T>>,
    _words: WatchedContext<Words>,
}

impl<T: TableRow> Component for TableActionsProvider<T> {
    /// The words, or a provider above, have changed.
    type Message = ();
    type Properties = TableActionsProviderProps<T>;

    fn create(ctx: &Context<Self>) -> Self {
        let (scope, onchange) = (ctx.link().clone().into(), ctx.link().callback(|()| ()));
        let store = Rc::new(Store {
            render: RefCell::new(ctx.props().render_request()),
            settings: RefCell::new(ctx.props().settings(ctx.link())),
            outer: store_above::<T>(&scope),
            pending: Rc::default(),
            subscribers: RefCell::default(),
            #[cfg(feature = "inspector")]
            origin: ctx.props().__trace.origin(),
        });
        let _outer = store.outer.clone().map(|outer| outer.subscribe(onchange.clone()));
        Self { store, _outer, _words: WatchedContext::new(&scope, onchange) }
    }

    fn update(&mut self, ctx: &Context<Self>, (): ()) -> bool {
        self.store.update(ctx.props().settings(ctx.link()), true);
        false
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &Self::Properties) -> bool {
        let has_new_items = ctx.props().render != old.render;
        if has_new_items {
            self.store.render.replace(ctx.props().render_request());
        }
        self.store.update(ctx.props().settings(ctx.link()), has_new_items);
        ctx.props().children != old.children
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        or_placeholder(ctx.props().children.clone())
    }

    fn destroy(&mut self, _: &Context<Self>) {
        self.store.pending.clear();
    }
}

pub(super) fn store_above<T: TableRow>(component: &AnyScope) -> Option<Rc<Store<T>>> {
    let provider = component.get_parent()?.find_parent_scope::<TableActionsProvider<T>>()?;
    let store = provider.get_component()?.store.clone();
    Some(store)
}
