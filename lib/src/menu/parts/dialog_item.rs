use std::rc::Rc;

use yew::html::AnyScope;
use yew::prelude::*;

use crate::attrs::Attrs;
use crate::menu::action::{face_props, Asking, Describe, Description, Kind, Offer, Part};
use crate::menu::dialog::Modal;
use crate::placeholder::is_empty;

face_props! {
    /// The props of [`DialogItem`].
    pub struct DialogItemProps {
        /// The text of the item, and the title and accessible name of its dialog.
        pub label: AttrValue,
        /// What the item shows in place of `label`.
        #[prop_or_default]
        pub trigger: Html,
        /// Classes for the dialog.
        #[prop_or_default]
        pub dialog_class: Classes,
        /// Attributes and listeners for the dialog.
        #[prop_or_default]
        pub dialog_attrs: Attrs,
        /// What the dialog shows.
        #[prop_or_default]
        pub children: Html,
    }
}

/// An item that shows its children in a modal `<dialog>`.
///
/// They have the contexts of the place where the item is written, and exist only while the dialog
/// is open. Escape, a `<form method="dialog">` and [`use_close`](crate::menu::use_close) close it.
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
pub type DialogItem = Part<DialogItemProps>;

impl Describe for DialogItemProps {
    const NAME: &'static str = "DialogItem";

    fn describe(&self, _: &AnyScope) -> Description {
        let Self { label, trigger, dialog_class, dialog_attrs, children, .. } = self.clone();
        let content = if is_empty(&trigger) { label.clone().into() } else { trigger };
        let dialog = move |Asking { onclose, .. }| {
            // Without a boundary of their own, children that suspend would take the page away.
            html! {
                <Modal label={&label} class={&dialog_class} attrs={&dialog_attrs} {onclose}>
                    <Suspense>{ children.clone() }</Suspense>
                </Modal>
            }
        };
        Description {
            offer: Offer::new(Kind::Plain, self.face(), content),
            action: AttrValue::default(),
            dialog: Some(Rc::new(dialog)),
        }
    }
}
