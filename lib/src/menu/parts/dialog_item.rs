use std::rc::Rc;

use yew::prelude::*;

use crate::attrs::Attrs;
use crate::dom::unique_id;
use crate::menu::context::{menu_of_part, read_context, MenuContext};
use crate::menu::dialog::{close_dialog, CloseButton, Modal};
use crate::menu::handle::{KeepMounted, KeepReason, MenuHandle};
use crate::menu::item::{item_props, BaseItem, ItemSpec, SpecProps};
use crate::placeholder::{is_empty, placeholder};

item_props! {
    /// The props of [`DialogItem`].
    pub struct DialogItemProps {
        /// The text of the item, which is also the title and accessible name of the dialog.
        pub label: AttrValue,
        /// The content of the item, in place of `label`.
        #[prop_or_default]
        pub trigger: Html,
        /// Classes for the dialog.
        #[prop_or_default]
        pub dialog_class: Classes,
        /// Attributes and listeners for the dialog.
        #[prop_or_default]
        pub dialog_attrs: Attrs,
        /// The content of the dialog.
        #[prop_or_default]
        pub children: Html,
    }
}

/// A menu item that shows its children in a modal `<dialog>`.
///
/// The children are mounted only while the dialog is open, and have the contexts of the place where
/// the item is written. Escape, a `<form method="dialog">` and
/// [`use_close`](crate::menu::use_close) close the dialog, and the focus then goes back to the
/// button that opened it. If the children have no button, the dialog gets one that closes it.
/// To ask a yes-or-no question, use the `confirm` prop of an [`Item`](super::Item) instead.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let menu = html! {
///     <Menu::Root>
///         <Menu::DialogItem label="About">
///             <form method="dialog"><p>{ "Version 1" }</p><button>{ "Close" }</button></form>
///         </Menu::DialogItem>
///     </Menu::Root>
/// };
/// ```
///
/// # Server rendering
///
/// The dialog is closed on a server, so its children are not rendered.
#[doc = dialog_item_props_table!()]
pub struct DialogItem {
    /// `None` outside a menu.
    menu: Option<Rc<MenuHandle>>,
    dialog: NodeRef,
    onclose: Callback<()>,
    /// The id of the open dialog. Its children stay mounted in the closed popup, with their contexts.
    open: Option<(AttrValue, Rc<KeepMounted>)>,
}

impl Component for DialogItem {
    /// Whether the dialog is to be open.
    type Message = bool;
    type Properties = DialogItemProps;

    fn create(ctx: &Context<Self>) -> Self {
        let menu = menu_of_part(read_context::<MenuContext>(ctx.link()).as_ref(), "DialogItem");
        let dialog = NodeRef::default();
        let element = dialog.clone();
        let onclose = ctx.link().callback(move |()| {
            close_dialog(&element);
            false
        });
        Self { menu, dialog, onclose, open: None }
    }

    fn update(&mut self, _: &Context<Self>, is_open: bool) -> bool {
        self.open = self.menu.as_ref().filter(|_| is_open).map(|menu| {
            let kept = menu.keep_mounted(KeepReason::Dialog, self.onclose.clone());
            (unique_id("dialog").into(), kept)
        });
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let Some(menu) = &self.menu else { return placeholder() };
        let DialogItemProps { label, trigger, dialog_class, dialog_attrs, children, .. } =
            ctx.props();
        let content = if is_empty(trigger) { label.clone().into() } else { trigger.clone() };
        let onchoose = Some(ctx.link().callback(|_| true));
        let spec = ItemSpec { onchoose, is_dialog_item: true, ..ctx.props().common_spec(content) };
        html! { <>
            <BaseItem<SpecProps> name="DialogItem" {spec} />
            if let Some((id, _)) = &self.open {
                <Modal key={id.as_str()} {id} {menu} element={&self.dialog} title={label} class={dialog_class}
                    attrs={dialog_attrs} onclose={&self.onclose} onhidden={&self.onclose}>
                    // Without a boundary of their own, children that suspend would suspend the page.
                    <Suspense children={children.clone()} />
                    <CloseButton dialog={&self.dialog} onclose={&self.onclose} />
                </Modal>
            }
        </> }
    }
}
