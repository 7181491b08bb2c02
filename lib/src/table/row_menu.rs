use std::rc::Rc;

use yew::prelude::*;
use yew_composition_macros::props_table;

use super::provider::{find_provider, Provider};
use super::TableRow;
use crate::attrs::Attrs;
use crate::menu::context::WatchedContext;
use crate::menu::focus::hand_on_focus;
use crate::menu::handle::{MenuHandle, MenuKind, MenuMessage};
use crate::menu::popup::{Align, Popup};
use crate::menu::trigger::Trigger;
use crate::menu::words::Word;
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
    provider: Provider<T>,
    /// This menu's key among the provider's menus.
    key: usize,
    menu: Rc<MenuHandle>,
    renderer: WatchedContext<ButtonRenderer>,
    /// `None` while the row has no trigger.
    label: Option<Label>,
    #[cfg(feature = "inspector")]
    tracer: super::inspect::RowTracer<T>,
}

#[derive(PartialEq)]
struct Label {
    text: AttrValue,
    /// A default label is not used if the trigger shows text.
    is_default: bool,
}

impl<T: TableRow> RowMenu<T> {
    /// Asks the provider about the trigger again. Returns `true` if the answer is new.
    fn refresh_label(&mut self, props: &RowMenuProps<T>) -> bool {
        let Some(store) = self.provider.store() else { return false };
        let settings = store.settings.borrow();
        let label = settings.has_actions(&props.row).then(|| {
            let given = props.label.clone().or_else(|| settings.row_label(&props.row));
            let is_default = given.is_none();
            Label { text: given.unwrap_or_else(|| settings.word(Word::RowActions)), is_default }
        });
        if label.is_none() && self.label.is_some() {
            self.menu.close();
            hand_on_focus(self.menu.root_element());
        }
        std::mem::replace(&mut self.label, label) != self.label
    }

    /// Only a menu whose items are mounted needs options, and needs to hear of a new `render`.
    fn follow_provider(&self, props: &RowMenuProps<T>) {
        let Some(store) = self.provider.store() else { return };
        let mut mounted = store.subscribers.mounted.borrow_mut();
        mounted.retain(|key| *key != self.key);
        if self.menu.is_mounted() {
            mounted.push(self.key);
            self.menu.set_options(store.settings.borrow().menu_options(&props.row));
        }
    }

    fn trigger<'a>(&'a self, props: &'a RowMenuProps<T>) -> Option<Trigger<'a>> {
        let Label { text, is_default } = self.label.as_ref()?;
        Some(Trigger {
            menu: &self.menu,
            id: None,
            label: (!is_default).then(|| text.clone()),
            default_label: text.clone(),
            class: &props.class,
            attrs: &props.attrs,
            content: props.trigger.as_ref(),
            is_busy: self.menu.is_busy(),
            renderer: self.renderer.get(),
        })
    }
}

impl<T: TableRow> Component for RowMenu<T> {
    type Message = MenuMessage;
    type Properties = RowMenuProps<T>;

    fn create(ctx: &Context<Self>) -> Self {
        let scope = ctx.link().clone().into();
        let provider = find_provider::<T>(&scope);
        let renderer = WatchedContext::new(&scope, ctx.link().callback(|()| MenuMessage::Render));
        let notify = ctx.link().callback(|message| message);
        let key = provider
            .store()
            .map_or(0, |it| it.subscribers.menus.borrow_mut().insert(notify.clone()));
        let mut this = Self {
            provider,
            key,
            menu: MenuHandle::new(MenuKind::Button, notify),
            renderer,
            label: None,
            #[cfg(feature = "inspector")]
            tracer: super::inspect::RowTracer::new(ctx.link()),
        };
        this.refresh_label(ctx.props());
        this
    }

    fn update(&mut self, ctx: &Context<Self>, _: MenuMessage) -> bool {
        let has_new_label = self.refresh_label(ctx.props());
        self.follow_provider(ctx.props());
        has_new_label || self.menu.is_used.get() || self.renderer.get().is_some()
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &Self::Properties) -> bool {
        // A list without keys hands this menu another row, which the user did not choose.
        if self.menu.is_open() && ctx.props().row.key() != old.row.key() {
            self.menu.close();
        }
        self.refresh_label(ctx.props());
        self.follow_provider(ctx.props());
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let (props, menu) = (ctx.props(), &self.menu);
        let Some((store, trigger)) = self.provider.store().zip(self.trigger(props)) else {
            return placeholder();
        };
        html! { <>
            { trigger.view() }
            if menu.is_mounted() {
                <Popup {menu} opening={menu.opening()} class={&props.popup_class}
                    attrs={&props.popup_attrs} align={Align::End}
                    children={store.render(&props.row, &props.column, menu)} />
            }
        </> }
    }

    fn rendered(&mut self, ctx: &Context<Self>, _: bool) {
        if let Some(trigger) = self.trigger(ctx.props()) {
            trigger.rendered();
        }
        #[cfg(feature = "inspector")]
        self.tracer.record(&self.provider, &self.menu, &ctx.props().row, &ctx.props().column);
    }

    fn destroy(&mut self, _: &Context<Self>) {
        if let Some(store) = self.provider.store() {
            store.subscribers.menus.borrow_mut().remove(self.key);
            store.subscribers.mounted.borrow_mut().retain(|key| *key != self.key);
            hand_on_focus(self.menu.root_element());
        }
    }
}
