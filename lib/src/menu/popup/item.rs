//! An action as an item of a popup.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;
use yew::virtual_dom::ListenerKind;

use super::level::Level;
use crate::menu::action::{chosen_control, Click, Hold, Kind, Offer, Seat, Shape, Surface};
use crate::menu::input::{ignore_repeats, is_virtual, listen, TEXT_FIELD};
use crate::menu::trigger::{Entry, Request};

impl Surface for Level {
    fn show(self: Rc<Self>, seat: &Rc<Seat>, offer: Offer) -> Html {
        if let Kind::Submenu { send, .. } = &offer.kind {
            self.add_submenu(&seat.node, send);
        }
        let (element, attrs) =
            (offer.element(Shape::MenuItem, &seat.node), offer.face.attrs.clone());
        let seat = seat.clone();
        let on_click = move |_: &str, click: &Event| on_click(&self, &seat, &offer, click);
        attrs.apply_to_part(listen(element, &[&[ListenerKind::onclick]], Rc::new(on_click)))
    }

    fn leave(self: Rc<Self>, seat: &Rc<Seat>) {
        self.remove_submenu(&seat.node);
    }

    fn report(&self, action: AttrValue, checked: Option<bool>) {
        Level::report(self, action, checked);
    }

    fn hold(&self) -> Hold {
        Level::hold(self)
    }
}

fn on_click(level: &Level, seat: &Seat, offer: &Offer, click: &Event) {
    let is_repeat = seat.is_confirmed.get();
    let Some(item) = seat.node.cast::<Element>().filter(|_| is_repeat || !level.is_closed()) else {
        return;
    };
    if !is_repeat && click.target_unchecked_into::<Element>().matches(TEXT_FIELD) != Ok(true) {
        level.highlight(Some(&item));
    }
    if !offer.is_available() {
        return click.prevent_default();
    }
    if let Kind::Submenu { popup_id, send, .. } = &offer.kind {
        if is_virtual(click) {
            send.emit(Request::Open(Entry::First));
        } else if popup_id.is_none() {
            send.emit(Request::Open(Entry::Stay));
        }
        return;
    }
    let Click::Chooses(control) = chosen_control(&item, click) else { return };
    let stays_open = offer.keep_open || offer.kind.checked().is_some() && level.is_toggling();
    if !is_repeat && (!stays_open || offer.opens_dialog) {
        if let Some(control) = control.filter(|_| !matches!(offer.kind, Kind::Link { .. })) {
            hold_for(&control, level.hold());
        }
        level.close_all();
        ignore_repeats(click);
    }
    offer.run.emit(click.clone().unchecked_into());
}

/// Yew would remove the popup before the browser gets to the click's default action, and a control
/// that is out of the page submits no form and reports no file.
fn hold_for(control: &Element, hold: Hold) {
    if control.matches("[type=file],[type=color]") != Ok(true) {
        return drop(Timeout::new(0, move || drop(hold)).forget());
    }
    let kept = Rc::new(Cell::new(None));
    let listeners = ["change", "cancel"].map(|name| {
        let kept = kept.clone();
        EventListener::new(control, name, move |_| drop(kept.take()))
    });
    kept.set(Some((hold, listeners)));
}
