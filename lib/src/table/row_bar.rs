use std::rc::Rc;

use yew::prelude::*;
use yew_composition_macros::props_table;

use super::provider::{find_provider, Provider};
use super::TableRow;
use crate::attrs::Attrs;
use crate::menu::context::Theme;
use crate::menu::handle::MenuMessage;
use crate::menu::popup::{Align, Side};
use crate::menu::toolbar::{Toolbar, ToolbarView};
use crate::menu::words::Word;
use crate::placeholder::{or_placeholder, placeholder};

/// The props of [`RowBar`].
#[props_table]
#[derive(Properties)]
#[non_exhaustive]
pub struct RowBarProps<T: TableRow> {
    /// The row. A different `Rc` counts as a change, so `T` need not implement `PartialEq`.
    pub row: Rc<T>,
    /// The most buttons to show. The other actions are in the bar's "More" menu.
    pub max: usize,
    /// The text that [`RowActions::column`](super::RowActions::column) returns, to tell apart
    /// several bars or menus in one row.
    #[prop_or_default]
    pub column: AttrValue,
    /// The bar's accessible name, in place of the provider's `row_label`.
    #[prop_or_default]
    pub label: Option<AttrValue>,
    /// Classes for the bar.
    #[prop_or_default]
    pub class: Classes,
    /// Classes for the popup of "More".
    #[prop_or_default]
    pub popup_class: Classes,
    /// Attributes and listeners for the bar.
    #[prop_or_default]
    pub attrs: Attrs,
    /// Attributes and listeners for the popup of "More".
    #[prop_or_default]
    pub popup_attrs: Attrs,
}

impl<T: TableRow> PartialEq for RowBarProps<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.row, &other.row)
            && (self.max, &self.column, &self.label) == (other.max, &other.column, &other.label)
            && (&self.class, &self.popup_class) == (&other.class, &other.popup_class)
            && (&self.attrs, &self.popup_attrs) == (&other.attrs, &other.popup_attrs)
    }
}

/// Shows up to `max` of one row's actions as buttons, and the rest in a "More" menu.
///
/// The nearest [`TableActionsProvider`](super::TableActionsProvider) for `T` decides the actions.
/// Unlike a [`Menu::Bar`](crate::menu::Bar), a row's bar counts its items and does not measure its
/// width. The provider's `render` callback runs for every bar, and again whenever it is a new
/// callback, so create it with `use_callback`.
///
/// # Example
///
/// ```
/// use std::rc::Rc;
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// fn line<T: TableRow>(row: &Rc<T>) -> Html {
///     html! { <li key={row.key()}><RowBar<T> {row} max={2} /></li> }
/// }
/// ```
///
/// # Server rendering
///
/// The HTML has the buttons, and the "More" menu is closed.
#[doc = row_bar_props_table!()]
pub struct RowBar<T: TableRow> {
    provider: Provider<T>,
    /// This bar's key among the provider's subscribers.
    key: usize,
    toolbar: Toolbar,
    theme: Theme,
    /// What `render` gave, or `None` while the row has no actions.
    items: Option<Html>,
    #[cfg(feature = "inspector")]
    tracer: super::inspect::RowTracer<T>,
}

pub enum RowBarMessage {
    /// The provider has changed.
    Items,
    /// Only the "More" menu has, so `render` need not run.
    Menu,
}

impl<T: TableRow> RowBar<T> {
    fn refresh_items(&mut self, props: &RowBarProps<T>) {
        let (Some(store), menu) = (self.provider.store(), self.toolbar.menu()) else { return };
        menu.set_options(store.settings.borrow().menu_options(&props.row));
        let has_actions = store.settings.borrow().has_actions(&props.row);
        if !has_actions {
            menu.close();
            self.toolbar.leave();
        }
        // A list without keys hands this bar another row, whose items start afresh.
        let items = || store.render(&props.row, &props.column, menu);
        self.items =
            has_actions.then(|| html! { <key={props.row.key()}>{ or_placeholder(items()) }</> });
    }

    fn toolbar_view<'a>(&'a self, ctx: &'a Context<Self>) -> Option<ToolbarView<'a>> {
        let (props, settings) = (ctx.props(), self.provider.store()?.settings.borrow());
        let label = props.label.clone().or_else(|| settings.row_label(&props.row));
        Some(ToolbarView {
            id: None,
            label: label.unwrap_or_else(|| settings.word(Word::RowActions)),
            theme: &self.theme,
            class: &props.class,
            attrs: &props.attrs,
            max: Some(props.max),
            trigger: None,
            popup_class: &props.popup_class,
            popup_attrs: &props.popup_attrs,
            align: Align::End,
            side: Side::Bottom,
        })
    }
}

impl<T: TableRow> Component for RowBar<T> {
    type Message = RowBarMessage;
    type Properties = RowBarProps<T>;

    fn create(ctx: &Context<Self>) -> Self {
        let provider = find_provider::<T>(&ctx.link().clone().into());
        let notify = ctx.link().callback(|_: MenuMessage| RowBarMessage::Items);
        let key = provider
            .store()
            .map_or(0, |it| it.subscribers.always_rendering.borrow_mut().insert(notify));
        let toolbar = Toolbar::counted(ctx.link().callback(|_| RowBarMessage::Menu));
        let theme =
            Theme::new(&ctx.link().clone().into(), ctx.link().callback(|()| RowBarMessage::Menu));
        let mut this = Self {
            provider,
            key,
            toolbar,
            theme,
            items: None,
            #[cfg(feature = "inspector")]
            tracer: super::inspect::RowTracer::new(ctx.link()),
        };
        this.refresh_items(ctx.props());
        this
    }

    fn update(&mut self, ctx: &Context<Self>, message: RowBarMessage) -> bool {
        if matches!(message, RowBarMessage::Items) {
            self.refresh_items(ctx.props());
        }
        true
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &Self::Properties) -> bool {
        if ctx.props().row.key() != old.row.key() {
            self.toolbar.menu().close();
        }
        self.refresh_items(ctx.props());
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        match (self.toolbar_view(ctx), &self.items) {
            (Some(view), Some(items)) => self.toolbar.view(&view, items.clone()),
            _ => placeholder(),
        }
    }

    fn rendered(&mut self, _ctx: &Context<Self>, _: bool) {
        self.toolbar.rendered();
        #[cfg(feature = "inspector")]
        self.tracer.record(
            &self.provider,
            self.toolbar.menu(),
            &_ctx.props().row,
            &_ctx.props().column,
        );
    }

    fn destroy(&mut self, _: &Context<Self>) {
        if let Some(store) = self.provider.store() {
            store.subscribers.always_rendering.borrow_mut().remove(self.key);
            self.toolbar.leave();
        }
    }
}
