use std::cell::Cell;
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::utils::{history, window};
use wasm_bindgen::JsValue;
use yew::prelude::*;

use super::address::Address;

/// The current address, and the way to change its parameters.
#[derive(Clone, PartialEq)]
pub struct Navigation {
    pub address: Rc<Address>,
    setter: UseStateSetter<Rc<Address>>,
    last_gesture: Rc<Cell<Option<&'static str>>>,
}

impl Navigation {
    /// Edits the address. Consecutive edits by one `gesture`, such as typing in one field, share a
    /// history entry, so that Back undoes them together.
    pub fn edit(&self, gesture: Option<&'static str>, edit: &dyn Fn(&mut Address)) {
        let before = current();
        let mut address = before.clone();
        edit(&mut address);
        if address == before {
            return;
        }

        let continues = self.last_gesture.replace(gesture) == gesture && gesture.is_some();
        let href = address.href();
        // Browsers refuse very frequent updates. The page then follows, and the URL catches up.
        let _ = if continues {
            history().replace_state_with_url(&JsValue::NULL, "", Some(&href))
        } else {
            history().push_state_with_url(&JsValue::NULL, "", Some(&href))
        };
        self.setter.set(Rc::new(address));
    }
}

fn current() -> Address {
    Address::parse(&window().location().hash().unwrap_or_default())
}

/// Follows the URL. The app calls this once and provides the result.
#[hook]
pub fn use_navigation_source() -> Navigation {
    let address = use_state_eq(|| Rc::new(current()));
    let last_gesture = use_memo((), |()| Cell::new(None));
    let navigation =
        Navigation { address: (*address).clone(), setter: address.setter(), last_gesture };

    let Navigation { setter, last_gesture, .. } = navigation.clone();
    use_memo((), |()| {
        EventListener::new(&window(), "hashchange", move |_| {
            last_gesture.set(None);
            setter.set(Rc::new(current()));
        })
    });
    navigation
}

#[hook]
pub fn use_navigation() -> Navigation {
    use_context().expect("the app provides it")
}
