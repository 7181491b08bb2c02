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
    open: Option<OpenDialog>,
}

/// One opening of the dialog. A callback that the app has kept from it closes no later one.
struct OpenDialog {
    id: AttrValue,
    element: NodeRef,
    onclose: Callback<()>,
    /// The children stay mounted in the closed popup, with their contexts.
    _kept: Rc<KeepMounted>,
}

pub enum DialogMessage {
    Open,
    Close { id: AttrValue },
}

impl Component for DialogItem {
    type Message = DialogMessage;
    type Properties = DialogItemProps;

    fn create(ctx: &Context<Self>) -> Self {
        let menu = menu_of_part(read_context::<MenuContext>(ctx.link()).as_ref(), "DialogItem");
        Self { menu, open: None }
    }

    fn update(&mut self, ctx: &Context<Self>, message: DialogMessage) -> bool {
        if let DialogMessage::Close { id } = message {
            return self.open.take_if(|open| open.id == id).is_some();
        }
        self.open = self.menu.as_ref().map(|menu| {
            let (id, element) = (AttrValue::from(unique_id("dialog")), NodeRef::default());
            let (own_id, own_element) = (id.clone(), element.clone());
            let onclose = ctx.link().callback(move |()| {
                close_dialog(&own_element);
                DialogMessage::Close { id: own_id.clone() }
            });
            OpenDialog {
                _kept: menu.keep_mounted(KeepReason::Dialog, onclose.clone()),
                id,
                element,
                onclose,
            }
        });
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let Some(menu) = &self.menu else { return placeholder() };
        let DialogItemProps { label, trigger, dialog_class, dialog_attrs, children, .. } =
            ctx.props();
        let content = if is_empty(trigger) { label.clone().into() } else { trigger.clone() };
        let onchoose = Some(ctx.link().callback(|_| DialogMessage::Open));
        let spec = ItemSpec { onchoose, is_dialog_item: true, ..ctx.props().common_spec(content) };
        html! { <>
            <BaseItem<SpecProps> name="DialogItem" {spec} />
            if let Some(OpenDialog { id, element, onclose, .. }) = &self.open {
                <Modal key={id.as_str()} {id} {menu} {element} title={label} class={dialog_class}
                    attrs={dialog_attrs} {onclose} onhidden={onclose}>
                    // Without a boundary of their own, children that suspend would suspend the page.
                    <Suspense children={children.clone()} />
                    <CloseButton dialog={element} {onclose} />
                </Modal>
            }
        </> }
    }
}
