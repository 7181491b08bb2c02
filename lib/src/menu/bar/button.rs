//! An action as a button of a bar.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;
use yew::virtual_dom::ListenerKind;

use super::fit::{place_name, OVERFLOW, PLACE};
use super::shelf::{Entry, Shelf};
use crate::dom::focus;
use crate::menu::action::{chosen_control, Click, Hold, Kind, Offer, Seat, Shape, Surface};
use crate::menu::input::{ignore_repeats, listen};
use crate::menu::trigger::listen_as_trigger;
use crate::menu::Place;

impl Surface for Shelf {
    fn show(self: Rc<Self>, seat: &Rc<Seat>, mut offer: Offer) -> Html {
        offer.face.disabled |= self.settings.borrow().disabled;
        let (offer, is_bare) = (Rc::new(offer), self.is_in_open_menu(seat));
        let is_on_server = self.bar.get().is_none();
        let shape = if is_on_server { Shape::ServerButton } else { Shape::Button };
        let mut button = offer.element(shape, &seat.node);
        if let Some(place) = place_name(offer.face.place) {
            add_attribute(&mut button, PLACE, place);
        }
        if is_on_server && self.is_past_max(offer.face.place) {
            add_attribute(&mut button, "hidden", "");
            add_attribute(&mut button, OVERFLOW, "");
        }
        let button = match &offer.kind {
            Kind::Submenu { send, .. } => listen_as_trigger(button, &seat.node, send, true),
            _ => {
                let (seat, offer, is_in_row) = (seat.clone(), offer.clone(), self.is_in_row);
                let on_click =
                    move |_: &str, click: &Event| on_click(&seat, &offer, is_in_row, click);
                listen(button, &[&[ListenerKind::onclick]], Rc::new(on_click))
            }
        };
        let button = if is_bare { button } else { offer.face.attrs.apply_to_part(button) };
        self.clone().leave(seat);
        self.entries.borrow_mut().push(Entry { seat: seat.clone(), offer, is_bare });
        button
    }

    fn leave(self: Rc<Self>, seat: &Rc<Seat>) {
        // A server unmounts each part as soon as it is written, and still has to count it.
        if self.bar.get().is_some() || seat.node.get().is_some() {
            self.entries.borrow_mut().retain(|entry| !Rc::ptr_eq(&entry.seat, seat));
        }
        self.fit_soon();
    }

    fn report(&self, action: AttrValue, checked: Option<bool>) {
        let reporting = self.settings.borrow().reporting.clone();
        reporting.tell(action, checked);
    }

    fn hold(&self) -> Hold {
        Hold::default()
    }
}

impl Shelf {
    /// For a server, which renders the parts in their order, and cannot look at later ones.
    fn is_past_max(&self, place: Place) -> bool {
        let entries = self.entries.borrow();
        let earlier = entries.iter().filter(|it| it.offer.face.place != Place::Menu).count();
        place == Place::Menu
            || place == Place::Auto && self.settings.borrow().max.is_some_and(|max| earlier >= max)
    }
}

fn add_attribute(button: &mut Html, name: &'static str, value: &'static str) {
    if let Html::VTag(button) = button {
        Rc::make_mut(button).add_attribute(name, value);
    }
}

fn on_click(seat: &Seat, offer: &Offer, is_in_row: bool, click: &Event) {
    let Some(button) = seat.node.cast::<Element>().filter(|_| offer.is_available()) else {
        return click.prevent_default();
    };
    let Click::Chooses(_) = chosen_control(&button, click) else { return };
    if !seat.is_confirmed.get() {
        // Safari does not focus a button that is clicked. Enter in a field clicks a submit button
        // too, and must leave the focus in the field.
        if click.unchecked_ref::<MouseEvent>().detail() > 0 || offer.opens_dialog {
            focus(&button);
        }
        // Something else may be under the pointer by the second click, such as the next row.
        if offer.opens_dialog || !offer.keep_open && (is_in_row || offer.destructive) {
            ignore_repeats(click);
        }
    }
    offer.run.emit(click.clone().unchecked_into());
}
