use std::rc::Rc;

use yew::prelude::*;
use yew_composition_macros::props_table;

use super::row_binding::{pending_list, Label, RowBinding, RowMessage};
use super::TableRow;
use crate::attrs::Attrs;
use crate::menu::context::WatchedContext;
use crate::menu::handle::{MenuHandle, MenuKind};
use crate::menu::popup::{Align, Popup};
use crate::menu::trigger::Trigger;
use crate::menu::ButtonRenderer;
use crate::placeholder::placeholder;

/// The props of [`RowMenu`].
#[props_table]
#[derive(Properties)]
#[non_exhaustive]
pub struct RowMenuProps<T: TableRow> {
    /// The row. A different `Rc` counts as a change, so `T` need not implement `PartialEq`.
    pub row: Rc<T>,
    /// The text that [`RowActions::column`](super::RowActions::column) returns, to tell apart
    /// several menus in one row.
    #[prop_or_default]
    pub column: AttrValue,
    /// The trigger's accessible name, in place of the provider's `row_label`.
    #[prop_or_default]
    pub label: Option<AttrValue>,
    /// The content of the trigger button, in place of "⋮".
    #[prop_or_default]
    pub trigger: Option<Html>,
    /// Classes for the trigger.
    #[prop_or_default]
    pub class: Classes,
    /// Classes for the popup.
    #[prop_or_default]
    pub popup_class: Classes,
    /// Attributes and listeners for the trigger.
    #[prop_or_default]
    pub attrs: Attrs,
    /// Attributes and listeners for the popup.
    #[prop_or_default]
    pub popup_attrs: Attrs,
}

impl<T: TableRow> PartialEq for RowMenuProps<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.row, &other.row)
            && (&self.column, &self.label, &self.trigger, &self.class, &self.popup_class)
                == (&other.column, &other.label, &other.trigger, &other.class, &other.popup_class)
            && (&self.attrs, &self.popup_attrs) == (&other.attrs, &other.popup_attrs)
    }
}

/// The menu of one row, for a table, a list or cards that you write yourself.
///
/// The nearest [`TableActionsProvider`](super::TableActionsProvider) for `T` decides the items.
/// Give each row's element a `key`, so that an open menu stays with its row when the rows move.
///
/// # Example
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
/// # Server rendering
///
/// The HTML has the trigger button, and the menu is closed.
#[doc = row_menu_props_table!()]
pub struct RowMenu<T: TableRow> {
    binding: RowBinding<T>,
    renderer: WatchedContext<ButtonRenderer>,
}

impl<T: TableRow> RowMenu<T> {
    /// Returns `true` if the trigger has a new label.
    fn refresh(&mut self, props: &RowMenuProps<T>) -> bool {
        let has_new_label = self.binding.refresh(&props.row, &props.column, &props.label);
        self.binding.set_shows_items(self.binding.menu.is_mounted());
        has_new_label
    }

    fn trigger<'a>(&'a self, props: &'a RowMenuProps<T>) -> Option<Trigger<'a>> {
        let Label { given, default } = self.binding.label.as_ref()?;
        Some(Trigger {
            menu: &self.binding.menu,
            id: None,
            label: given.clone(),
            default_label: default.clone(),
            class: &props.class,
            attrs: &props.attrs,
            content: props.trigger.as_ref(),
            is_busy: self.binding.menu.is_busy(),
            is_active: self.binding.menu.is_active(),
            renderer: self.renderer.get(),
        })
    }
}

impl<T: TableRow> Component for RowMenu<T> {
    type Message = RowMessage;
    type Properties = RowMenuProps<T>;

    fn create(ctx: &Context<Self>) -> Self {
        let (link, scope) = (ctx.link(), ctx.link().clone().into());
        let notify = link.callback(|_| RowMessage::Menu);
        let menu = MenuHandle::new(MenuKind::Button, pending_list::<T>(&scope), notify);
        let mut this = Self {
            binding: RowBinding::new(&scope, menu, link.callback(|()| RowMessage::Provider)),
            renderer: WatchedContext::new(&scope, link.callback(|()| RowMessage::Menu)),
        };
        this.refresh(ctx.props());
        this
    }

    fn update(&mut self, ctx: &Context<Self>, message: RowMessage) -> bool {
        let has_new_label = self.refresh(ctx.props());
        has_new_label || matches!(message, RowMessage::Menu) || self.binding.menu.is_mounted()
    }

    fn changed(&mut self, ctx: &Context<Self>, _: &Self::Properties) -> bool {
        self.refresh(ctx.props());
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let (props, menu) = (ctx.props(), &self.binding.menu);
        let Some(trigger) = self.trigger(props) else { return menu.with_actions(placeholder()) };
        menu.with_actions(html! { <>
            { trigger.view() }
            if menu.is_mounted() {
                <Popup {menu} opening={menu.opening()} class={&props.popup_class}
                    attrs={&props.popup_attrs} align={Align::End}
                    children={self.binding.items(&props.row, &props.column)} />
            }
        </> })
    }

    fn rendered(&mut self, ctx: &Context<Self>, _: bool) {
        if let Some(trigger) = self.trigger(ctx.props()) {
            trigger.rendered();
        }
        #[cfg(feature = "inspector")]
        self.binding.trace(&ctx.props().row, &ctx.props().column);
    }

    fn destroy(&mut self, _: &Context<Self>) {
        self.binding.menu.unmount();
    }
}
