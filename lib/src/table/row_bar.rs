use std::rc::Rc;

use yew::prelude::*;
use yew_composition_macros::props_table;

use super::row_binding::{pending_list, Label, RowBinding, RowMessage};
use super::TableRow;
use crate::attrs::Attrs;
use crate::menu::context::Theme;
use crate::menu::popup::{Align, Side};
use crate::menu::toolbar::{Toolbar, ToolbarView};
use crate::placeholder::placeholder;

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
    binding: RowBinding<T>,
    toolbar: Toolbar,
    theme: Theme,
    /// What `render` gave. It need not run again when only the "More" menu changes.
    items: Html,
}

impl<T: TableRow> RowBar<T> {
    fn refresh(&mut self, props: &RowBarProps<T>) {
        self.binding.refresh(&props.row, &props.column, &props.label);
        let items = |_| self.binding.items(&props.row, &props.column);
        self.items = self.binding.label.as_ref().map(items).unwrap_or_default();
    }
}

impl<T: TableRow> Component for RowBar<T> {
    type Message = RowMessage;
    type Properties = RowBarProps<T>;

    fn create(ctx: &Context<Self>) -> Self {
        let (link, scope) = (ctx.link(), ctx.link().clone().into());
        let toolbar =
            Toolbar::counted(pending_list::<T>(&scope), link.callback(|_| RowMessage::Menu));
        let onchange = link.callback(|()| RowMessage::Provider);
        let binding = RowBinding::new(&scope, toolbar.menu().clone(), onchange);
        let theme = Theme::new(&scope, link.callback(|()| RowMessage::Menu));
        let mut this = Self { binding, toolbar, theme, items: Html::default() };
        this.refresh(ctx.props());
        this
    }

    fn update(&mut self, ctx: &Context<Self>, message: RowMessage) -> bool {
        if matches!(message, RowMessage::Provider) {
            self.refresh(ctx.props());
        }
        true
    }

    fn changed(&mut self, ctx: &Context<Self>, _: &Self::Properties) -> bool {
        self.refresh(ctx.props());
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let Some(Label { given, default }) = &self.binding.label else {
            return self.binding.menu.with_actions(placeholder());
        };
        let props = ctx.props();
        let view = ToolbarView {
            id: None,
            label: given.as_ref().unwrap_or(default).clone(),
            theme: &self.theme,
            class: &props.class,
            attrs: &props.attrs,
            max: Some(props.max),
            trigger: None,
            popup_class: &props.popup_class,
            popup_attrs: &props.popup_attrs,
            align: Align::End,
            side: Side::Bottom,
        };
        self.toolbar.view(&view, self.items.clone())
    }

    fn rendered(&mut self, _ctx: &Context<Self>, _: bool) {
        self.toolbar.rendered();
        #[cfg(feature = "inspector")]
        self.binding.trace(&_ctx.props().row, &_ctx.props().column);
    }

    fn destroy(&mut self, _: &Context<Self>) {
        self.binding.menu.unmount();
    }
}
