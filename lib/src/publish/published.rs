use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;

use super::paint_blocker::PaintBlocker;
use crate::outlet::{Payload, Source};

/// What a [`Publish`] puts in the registry.
pub(super) struct Published {
    pub value: RefCell<Rc<dyn Any>>,
    pub blocker: PaintBlocker,
}

impl Published {
    pub fn of(source: &Source) -> Option<&Self> {
        match &source.payload {
            Payload::Value(published) => published.downcast_ref(),
            _ => None,
        }
    }
}
