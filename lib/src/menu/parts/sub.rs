use std::rc::Rc;

use yew::prelude::*;

use crate::attrs::Attrs;
use crate::menu::accessible_name::name_if_wordless;
use crate::menu::context::{menu_of_part, read_context, MenuContext};
use crate::menu::handle::{MenuHandle, MenuKind};
use crate::menu::item::{item_props, BaseItem, ItemKind, ItemSpec, SpecProps};
use crate::menu::popup::Popup;
use crate::placeholder::{is_empty, placeholder};

item_props! {
    /// The props of [`Sub`].
    pub struct SubProps {
        /// The text of the item, which is also the accessible name of the submenu.
        pub label: AttrValue,
        /// The content of the item, in place of `label`.
        #[prop_or_default]
        pub trigger: Html,
        /// Classes for the submenu.
        #[prop_or_default]
        pub popup_class: Classes,
        /// Attributes and listeners for the submenu.
        #[prop_or_default]
        pub popup_attrs: Attrs,
        /// The items of the submenu.
        #[prop_or_default]
        pub children: Html,
    }
}

/// A menu item that opens a submenu.
///
/// The submenu opens on hover, on a click, and with Enter, Space or the Right arrow key. Submenus
/// can be nested. Their items call the `onaction` callbacks of the outermost menu. In a
/// [`Bar`](crate::menu::Bar), a `Sub` is a menu button.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let menu = html! {
///     <Menu::Root>
///         <Menu::Sub label="Share">
///             <Menu::Item action="mail">{ "By mail" }</Menu::Item>
///             <Menu::Item action="link">{ "Copy link" }</Menu::Item>
///         </Menu::Sub>
///     </Menu::Root>
/// };
/// ```
///
/// # Server rendering
///
/// The submenu is closed on a server, so its items are not rendered.
#[doc = sub_props_table!()]
pub struct Sub {
    /// `None` outside a menu.
    menu: Option<Rc<MenuHandle>>,
}

impl Component for Sub {
    type Message = ();
    type Properties = SubProps;

    fn create(ctx: &Context<Self>) -> Self {
        let context = read_context::<MenuContext>(ctx.link());
        let overflow_item =
            context.as_ref().and_then(MenuContext::toolbar).map(|_| NodeRef::default());
        let menu = menu_of_part(context.as_ref(), "Sub").map(|outer| {
            let (pending, label) = (outer.pending.clone(), ctx.props().label.clone());
            let kind = MenuKind::Submenu { outer, label, overflow_item };
            MenuHandle::new(kind, pending, ctx.link().callback(|_| ()))
        });
        Self { menu }
    }

    fn changed(&mut self, ctx: &Context<Self>, _: &SubProps) -> bool {
        if let Some(menu) = self.menu.as_ref().filter(|_| ctx.props().disabled) {
            menu.close();
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let Some(menu) = &self.menu else { return placeholder() };
        let SubProps { label, trigger, popup_class, popup_attrs, children, .. } = ctx.props();
        let content = if is_empty(trigger) { label.clone().into() } else { trigger.clone() };
        let spec = ItemSpec {
            kind: ItemKind::Submenu(menu.clone()),
            text: Some(label.clone()),
            ..ctx.props().common_spec(content)
        };
        html! { <>
            <BaseItem<SpecProps> name="Sub" {spec} />
            if menu.is_mounted() {
                <Popup {menu} opening={menu.opening()} {label} class={popup_class} attrs={popup_attrs}
                    children={children.clone()} />
            }
        </> }
    }

    fn rendered(&mut self, ctx: &Context<Self>, _: bool) {
        let SubProps { label, trigger, attrs, .. } = ctx.props();
        if let Some(menu) = self.menu.as_ref().filter(|_| !is_empty(trigger)) {
            name_if_wordless(&menu.trigger, attrs, label);
        }
    }
}
