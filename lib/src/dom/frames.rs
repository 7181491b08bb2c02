use std::cell::Cell;
use std::rc::Rc;

use gloo::render::{request_animation_frame, AnimationFrame};

/// Calls a function before each paint, until it is dropped.
///
/// No event tells that CSS has moved or hidden an element, so an open popup or dialog checks this way.
pub(crate) struct EveryFrame {
    _next: Rc<Cell<Option<AnimationFrame>>>,
}

impl EveryFrame {
    pub(crate) fn new(callback: Box<dyn FnMut()>) -> Self {
        let next = Rc::default();
        request(&next, callback);
        Self { _next: next }
    }
}

fn request(next: &Rc<Cell<Option<AnimationFrame>>>, mut callback: Box<dyn FnMut()>) {
    let weak = Rc::downgrade(next);
    next.set(Some(request_animation_frame(move |_| {
        callback();
        if let Some(next) = weak.upgrade() {
            request(&next, callback);
        }
    })));
}
