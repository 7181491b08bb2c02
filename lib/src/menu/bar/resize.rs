//! Notices whatever may change what fits: the room, the items, the font and the zoom.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::render::{request_animation_frame, AnimationFrame};
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};

use crate::dom::Observer;

pub(super) struct Resizes {
    observer: ResizeObserver,
    _callback: Closure<dyn Fn()>,
    mutations: Observer,
    observed: RefCell<Vec<Element>>,
    next_frame: Cell<Option<AnimationFrame>>,
}

impl Resizes {
    pub fn new(on_change: Rc<dyn Fn()>) -> Rc<Self> {
        let on_resize = on_change.clone();
        let callback = Closure::<dyn Fn()>::new(move || on_resize());
        Rc::new(Self {
            observer: ResizeObserver::new(callback.as_ref().unchecked_ref()).unwrap_throw(),
            _callback: callback,
            mutations: Observer::new(Box::new(move |_| on_change())),
            observed: RefCell::default(),
            next_frame: Cell::new(None),
        })
    }

    /// Observes `bar` and its `pieces`, whose sizes a fit has changed if `has_changed`.
    ///
    /// The browser reports a loop if an observer's callback resizes what it observes. So they are
    /// let go until the next frame begins, which is before that frame is laid out.
    pub fn observe(self: &Rc<Self>, bar: &Element, mut pieces: Vec<Element>, has_changed: bool) {
        self.mutations.observe_inside(bar, &[]);
        pieces.push(bar.clone());
        if self.observed.replace(pieces) != *self.observed.borrow() || has_changed {
            self.observer.disconnect();
            let this = Rc::downgrade(self);
            self.next_frame.set(Some(request_animation_frame(move |_| {
                let Some(this) = this.upgrade() else { return };
                this.observed.borrow().iter().for_each(|element| this.observer.observe(element));
            })));
        }
    }
}

impl Drop for Resizes {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
