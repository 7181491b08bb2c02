//! An item as a button of a toolbar.

use std::rc::Rc;

use yew::prelude::*;

use crate::menu::button::{Button, ButtonRenderer, Purpose};
use crate::menu::context::ToolbarParts;
use crate::menu::focus::OVERFLOW;
use crate::menu::item::{view_content, view_element, ItemHandle, ItemKind, ShownAs};

/// The item as a button of `toolbar`, drawn by the app's `renderer` if there is one.
pub(super) fn view_button(
    item: &Rc<ItemHandle>,
    toolbar: &ToolbarParts,
    renderer: Option<ButtonRenderer>,
) -> Html {
    toolbar.changed();
    let (spec, is_on_server) = (item.spec(), item.menu.root_element().is_none());
    // A link stays a real link.
    let renderer = renderer.filter(|_| !matches!(spec.kind, ItemKind::Link { .. }));
    let mut button = view_element(item, ShownAs::Button, is_on_server, renderer.is_some());
    if let Html::VTag(tag) = &mut button {
        if is_on_server && !toolbar.take_room_on_server(spec.place) {
            Rc::make_mut(tag).add_attribute("hidden", "");
            Rc::make_mut(tag).add_attribute(OVERFLOW, "");
        }
    }
    // An `id` must not be in the page twice.
    if !item.is_in_overflow.get() {
        button = spec.attrs.apply_to_part(button);
    }
    let Some(renderer) = renderer else { return button };
    let is_trigger = matches!(spec.kind, ItemKind::Submenu(_));
    let described = Button {
        purpose: if is_trigger { Purpose::Trigger } else { Purpose::Action },
        content: view_content(&spec),
        is_destructive: spec.destructive,
        is_busy: item.has_work(),
        is_disabled: item.is_disabled(),
    };
    renderer.render(button, described, &spec.attrs)
}
