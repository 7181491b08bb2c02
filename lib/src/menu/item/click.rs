//! What a click on an item means, and doing that.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::control::{
    clicked_control, pass_on_implicit_submit, pass_to_inner_control, report_if_formless,
    sole_control, wait_for_default_action,
};
use super::handle::{ItemHandle, ShownAs};
use super::spec::{ItemKind, ItemSpec};
use crate::dom::{matches, TEXT_FIELD};
use crate::menu::contain::contain;
use crate::menu::focus::focus_button;
use crate::menu::gesture::{ignore_repeats, ignore_repeats_except, is_virtual};
use crate::menu::handle::MenuHandle;
use crate::menu::state::InitialFocus;
use crate::menu::trigger;

/// What becomes of an item's menu when the user chooses the item, and of a quick second click.
#[derive(Debug, PartialEq)]
enum Effect {
    CloseMenu,
    IgnoreRepeats,
    /// The next row may be under the pointer by the second click.
    IgnoreRepeatsElsewhere,
    AllowRepeats,
}

fn effect_of(spec: &ItemSpec, shown_as: ShownAs, is_by_space: bool, is_in_row: bool) -> Effect {
    let stays = !spec.opens_dialog() && (spec.keep_open || is_by_space && spec.checked().is_some());
    match shown_as {
        ShownAs::MenuItem if !stays => Effect::CloseMenu,
        // A quick task would be done in time for the second half of a double click.
        _ if spec.opens_dialog() || spec.task.is_some() => Effect::IgnoreRepeats,
        _ if !stays && spec.destructive => Effect::IgnoreRepeats,
        _ if !stays && is_in_row => Effect::IgnoreRepeatsElsewhere,
        _ => Effect::AllowRepeats,
    }
}

impl ItemHandle {
    pub fn on_click(self: &Rc<Self>, click: MouseEvent, shown_as: ShownAs) {
        let Some(element) = self.node(shown_as).cast::<Element>() else { return };
        let onreplay = self.onreplay.borrow().clone();
        if shown_as == ShownAs::Button {
            contain(&click, &self.element);
        }
        let is_taken = onreplay.is_some() || self.accept(&element, &click, shown_as);
        if !is_taken || pass_to_inner_control(&element, &click) {
            return;
        }
        if shown_as == ShownAs::MenuItem && (onreplay.is_some() || !self.spec().opens_dialog()) {
            wait_for_default_action(self, &element, &click);
        }
        match onreplay {
            Some(onreplay) => onreplay.emit(click),
            None => self.choose(&element, click, shown_as),
        }
    }

    /// Returns `false` if the click chooses nothing.
    fn accept(&self, element: &Element, click: &MouseEvent, shown_as: ShownAs) -> bool {
        if shown_as == ShownAs::MenuItem {
            // A second click can come before Yew has removed the closed popup.
            if !self.menu.is_open() {
                pass_on_implicit_submit(click);
                return false;
            }
            if !matches(&click.target_unchecked_into(), TEXT_FIELD) {
                self.menu.highlight(Some(element));
            }
        }
        match &self.spec().kind {
            _ if !self.is_available() => click.prevent_default(),
            ItemKind::Submenu(submenu) => open_submenu(submenu, click, shown_as),
            _ => return true,
        }
        false
    }

    fn choose(self: &Rc<Self>, element: &Element, click: MouseEvent, shown_as: ShownAs) {
        let (spec, is_in_row) = (self.spec(), self.menu.options().is_for_row);
        // Safari does not focus a button that is clicked. Enter in a field clicks a submit button
        // too, and must leave the focus in the field.
        if shown_as == ShownAs::Button && (click.detail() > 0 || spec.opens_dialog()) {
            focus_button(element);
        }
        match effect_of(&spec, shown_as, self.menu.is_space_click.get(), is_in_row) {
            Effect::CloseMenu => {
                self.menu.close_all();
                ignore_repeats(&click);
            }
            Effect::IgnoreRepeats => ignore_repeats(&click),
            Effect::IgnoreRepeatsElsewhere => ignore_repeats_except(&click, self.is_on_same_item()),
            Effect::AllowRepeats => {}
        }
        // Yew may turn a plain button into a submit button before the click's default action.
        let is_plain = |control: Element| {
            matches(&control, "button[type=button]:not([commandfor],[popovertarget])")
        };
        if spec.opens_dialog() || clicked_control(element, &click).is_some_and(is_plain) {
            click.prevent_default();
        }
        if matches!(spec.kind, ItemKind::Submit) {
            report_if_formless(element);
        }
        match spec.confirm.begin().or(spec.task.as_ref().map(|task| task.begin)) {
            Some(begin) => begin(self, click),
            None => self.handlers().call(click),
        }
    }

    /// Tells whether an event is on this button, and the button has not turned into another item.
    fn is_on_same_item(self: &Rc<Self>) -> Box<dyn Fn(&Event) -> bool> {
        let (item, chosen) = (Rc::downgrade(self), self.spec());
        Box::new(move |event| {
            let Some(item) = item.upgrade() else { return false };
            let now = item.spec();
            item.element.get().is_some_and(|button| event.composed_path().includes(&button, 0))
                && now.action == chosen.action
                && (!now.action.is_empty() || now.content == chosen.content)
        })
    }

    /// Calls `handler` for a `click` that the user has now confirmed. That click was kept from
    /// following a link or working a control in the item, so those get another.
    pub fn replay(&self, click: MouseEvent, handler: Callback<MouseEvent>) {
        let is_link = matches!(self.spec().kind, ItemKind::Link { .. });
        let Some(element) = self.control().filter(|it| is_link || sole_control(it).is_some())
        else {
            return handler.emit(click);
        };
        self.onreplay.replace(Some(handler));
        element.unchecked_ref::<HtmlElement>().click();
        self.onreplay.take();
    }
}

fn open_submenu(submenu: &MenuHandle, click: &MouseEvent, shown_as: ShownAs) {
    if shown_as == ShownAs::Button {
        trigger::on_click(submenu, click);
    } else if is_virtual(click) {
        submenu.open(InitialFocus::FirstItem);
    } else if !submenu.is_open() {
        submenu.open(InitialFocus::Trigger);
    }
}

#[cfg(test)]
mod tests {
    use super::Effect::*;
    use super::*;
    use crate::menu::Task;

    /// In a popup by a click and by Space, and as a button of a bar and of a row's bar.
    fn effects(spec: ItemSpec) -> [Effect; 4] {
        use ShownAs::{Button, MenuItem};
        [
            (MenuItem, false, false),
            (MenuItem, true, false),
            (Button, false, false),
            (Button, false, true),
        ]
        .map(|(shown_as, is_by_space, is_in_row)| {
            effect_of(&spec, shown_as, is_by_space, is_in_row)
        })
    }

    #[test]
    fn space_toggles_in_place_and_any_other_choice_closes_the_menu() {
        assert_eq!(
            effects(ItemSpec::default()),
            [CloseMenu, CloseMenu, AllowRepeats, IgnoreRepeatsElsewhere]
        );
        let checkbox = ItemSpec { kind: ItemKind::Checkbox(false), ..ItemSpec::default() };
        assert_eq!(effects(checkbox)[..2], [CloseMenu, AllowRepeats]);
    }

    #[test]
    fn keep_open_allows_repeats_unless_the_item_asks_or_has_a_task() {
        let kept = ItemSpec { keep_open: true, destructive: true, ..ItemSpec::default() };
        assert!(effects(kept.clone()).iter().all(|effect| *effect == AllowRepeats));
        let task = Some(Task::new(|| async { Err("no") }));
        assert!(effects(ItemSpec { task, ..kept.clone() }).iter().all(|it| *it == IgnoreRepeats));
        let asking = ItemSpec { confirm: "Sure?".into(), ..kept };
        assert_eq!(effects(asking), [CloseMenu, CloseMenu, IgnoreRepeats, IgnoreRepeats]);
    }
}
