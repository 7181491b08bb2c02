//! `Menu::Root`, and the props that it shares with `Menu::Bar`.

use std::rc::Rc;

use yew::prelude::*;
use yew_composition_macros::props_table;

use super::context::Theme;
use super::focus::hand_on_focus;
use super::handle::{Event, MenuHandle, MenuKind, MenuMessage, MenuOptions};
use super::parts::{view_actions, Action};
use super::popup::{Align, Popup, Side};
use super::trigger::Trigger;
use super::words::Word;
use crate::attrs::Attrs;
use crate::placeholder::{is_empty, placeholder};
use crate::{composable, Compose};

/// The props of [`Root`](super::Root) and [`Bar`](super::Bar).
///
/// A [`Provider`](super::Provider) can supply all of them except `subject`, `id` and `open`.
#[props_table]
#[derive(Clone, PartialEq, Properties, Compose)]
#[non_exhaustive]
pub struct RootProps {
    /// The accessible name of the trigger and the popup. Without a label, the name is the text of
    /// `trigger`, or else "Actions".
    #[prop_or_default]
    pub label: Option<AttrValue>,
    /// The content of the trigger button, in place of "⋮".
    #[prop_or_default]
    #[compose(outermost)]
    pub trigger: Html,
    /// An id for the thing that the menu acts on. Each `onaction` callback can read it from
    /// [`Event::subject`](crate::menu::Event::subject).
    #[prop_or_default]
    #[compose(own)]
    pub subject: AttrValue,
    /// The `id` attribute of the trigger.
    #[prop_or_default]
    #[compose(own)]
    pub id: Option<AttrValue>,
    /// Items given as data, which are shown before the children. The menu's own items come first,
    /// and then each provider's, from the nearest provider outwards.
    #[prop_or_default]
    #[compose(concat)]
    pub items: Vec<Action>,
    /// Called when the user chooses an item that has an `action`.
    #[prop_or_default]
    #[compose(stable)]
    pub onaction: Callback<Event>,
    /// Called with `true` when the menu opens, and with `false` when it closes. If the app sets
    /// `open`, the call is a request to change that prop.
    #[prop_or_default]
    #[compose(stable)]
    pub onopenchange: Callback<bool>,
    /// Makes the menu controlled: it is open exactly while this is `true`. A controlled menu shows
    /// its trigger even if it has no items.
    #[prop_or_default]
    #[compose(own)]
    pub open: Option<bool>,
    /// Disables the trigger, and closes the menu.
    #[prop_or_default]
    #[compose(or)]
    pub disabled: bool,
    /// The edge of the trigger that the popup lines up with. The default is `Align::Start`.
    #[prop_or_default]
    pub align: Align,
    /// The side of the trigger on which the popup opens, if there is room. The default is
    /// `Side::Bottom`.
    #[prop_or_default]
    pub side: Side,
    /// The most buttons that a [`Bar`](crate::menu::Bar) shows. A `Root` ignores this prop.
    #[prop_or_default]
    pub max: Option<usize>,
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
    /// The text of an open menu whose children render no items. To translate the text for all
    /// menus, use [`Words`](crate::menu::Words). The default is "No actions".
    #[prop_or(Word::Empty.english())]
    pub empty_label: AttrValue,
    /// Items, separators, groups and submenus, or components that render them.
    #[prop_or_default]
    pub children: Html,
}

impl RootProps {
    pub(super) fn is_shown(&self) -> bool {
        !self.items.is_empty() || !is_empty(&self.children) || self.open.is_some()
    }

    pub(super) fn view_items(&self) -> Html {
        html! { <>{ view_actions(&self.items) }{ self.children.clone() }</> }
    }

    pub(super) fn options(&self) -> MenuOptions {
        MenuOptions {
            subject: self.subject.clone(),
            label: self.label.clone(),
            onaction: Some(self.onaction.clone()),
            empty_label: Some(self.empty_label.clone()).filter(|it| *it != Word::Empty.english()),
            disabled: self.disabled,
            ..MenuOptions::default()
        }
    }

    /// Gives `menu` these props in place of `old`.
    pub(super) fn update_menu(&self, menu: &Rc<MenuHandle>, old: &Self) {
        // The user opened the menu for the old subject, and would choose for the new one unawares.
        let has_new_subject = self.subject != old.subject && self.open.is_none();
        if has_new_subject || self.disabled || !self.is_shown() {
            menu.close();
        }
        if !self.is_shown() {
            hand_on_focus(menu.root_element());
        }
        menu.set_options(self.options());
        self.control_menu(menu);
    }

    /// Applies the prop `open`. Callers wait for the first render, so that the menu is closed in a
    /// server's HTML.
    pub(super) fn control_menu(&self, menu: &MenuHandle) {
        menu.control(self.open.map(|open| open && !self.disabled));
    }

    fn has_same_trigger(&self, other: &Self) -> bool {
        (&self.label, &self.trigger, &self.id, &self.class, &self.attrs)
            == (&other.label, &other.trigger, &other.id, &other.class, &other.attrs)
            && (self.disabled, self.is_shown()) == (other.disabled, other.is_shown())
    }
}

composable!(pub Composed = RootView);

/// A button that opens a menu, following the WAI-ARIA Menu Button pattern.
///
/// Write the items as children, or give them as data in `items`. Any ancestor can add items and
/// handlers through a [`Provider`](super::Provider), but a menu also works without one. A menu that
/// has no items shows no button, unless the app controls `open`. The [guide](super) lists the keys.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// fn note_menu(rename: Callback<()>, delete: Callback<()>) -> Html {
///     html! {
///         <Menu::Root label="Note actions">
///             <Menu::Item onselect={rename}>{ "Rename" }</Menu::Item>
///             <Menu::Separator />
///             <Menu::Item onselect={delete} destructive=true>{ "Delete" }</Menu::Item>
///         </Menu::Root>
///     }
/// }
/// ```
///
/// # Server rendering
///
/// The HTML has only the button. The menu is closed there, even if `open` is `true`.
#[doc = root_props_table!(root)]
pub type Root = Composed::Root;

/// The component behind `Menu::Root`, which receives the merged props.
pub struct RootView {
    menu: Rc<MenuHandle>,
    theme: Theme,
}

impl RootView {
    fn trigger<'a>(&'a self, ctx: &'a Context<Self>) -> Trigger<'a> {
        let props = ctx.props();
        Trigger {
            menu: &self.menu,
            id: props.id.clone(),
            label: props.label.clone(),
            default_label: self.theme.word(Word::Actions),
            class: &props.class,
            attrs: &props.attrs,
            content: Some(&props.trigger),
            is_busy: self.menu.is_busy(),
            is_active: self.menu.is_active(),
            renderer: self.theme.renderer(),
        }
    }
}

impl Component for RootView {
    type Message = MenuMessage;
    type Properties = RootProps;

    fn create(ctx: &Context<Self>) -> Self {
        let menu = MenuHandle::new(
            MenuKind::Button,
            Rc::default(),
            ctx.link().callback(|message| message),
        );
        menu.set_options(ctx.props().options());
        let rerender = ctx.link().callback(|()| MenuMessage::Render);
        Self { menu, theme: Theme::new(&ctx.link().clone().into(), rerender) }
    }

    fn update(&mut self, ctx: &Context<Self>, message: MenuMessage) -> bool {
        if let MenuMessage::OpenChange(is_open) = message {
            ctx.props().onopenchange.emit(is_open);
        }
        true
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &RootProps) -> bool {
        ctx.props().update_menu(&self.menu, old);
        // A closed menu is only its trigger, so new handlers and items need no render.
        self.menu.is_mounted() || !ctx.props().has_same_trigger(old)
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let (props, menu) = (ctx.props(), &self.menu);
        if !props.is_shown() {
            return menu.with_actions(placeholder());
        }
        menu.with_actions(html! { <>
            { self.trigger(ctx).view() }
            if menu.is_mounted() {
                <Popup {menu} opening={menu.opening()} class={&props.popup_class}
                    attrs={&props.popup_attrs} align={props.align} side={props.side}
                    children={props.view_items()} />
            }
        </> })
    }

    fn rendered(&mut self, ctx: &Context<Self>, first_render: bool) {
        self.trigger(ctx).rendered();
        if first_render {
            ctx.props().control_menu(&self.menu);
        }
    }

    fn destroy(&mut self, _: &Context<Self>) {
        self.menu.unmount();
    }
}
