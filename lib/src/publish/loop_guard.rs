//! Stops a reader and a publisher from rendering each other for ever.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use yew::functional::UseForceUpdateHandle;

use crate::console::report;
use crate::dom::when_idle;

/// How often a reader renders for new values before Yew has to come to rest.
const MAX_RENDERS: u32 = 25;

thread_local! {
    /// The types that have been reported.
    static LOOPING: RefCell<Vec<&'static str>> = const { RefCell::new(Vec::new()) };
}

pub(super) struct LoopGuard {
    type_name: &'static str,
    rerender: UseForceUpdateHandle,
    /// The changes since Yew was last idle.
    changes: Cell<u32>,
}

impl LoopGuard {
    pub fn new(type_name: &'static str, rerender: UseForceUpdateHandle) -> Rc<Self> {
        Rc::new(Self { type_name, rerender, changes: Cell::new(0) })
    }

    /// Renders the reader, now or once Yew is idle.
    pub fn rerender(self: &Rc<Self>) {
        let earlier = self.changes.replace(self.changes.get().saturating_add(1));
        if earlier == 0 {
            let guard = self.clone();
            when_idle(Box::new(move || guard.catch_up()));
        }
        if earlier < MAX_RENDERS {
            self.rerender.force_update();
        }
    }

    /// Many changes in a row need not be a loop. So a reader that was held back renders once more,
    /// and it is a loop only if that render changes the value again.
    fn catch_up(self: Rc<Self>) {
        if self.changes.take() <= MAX_RENDERS || self.is_reported() {
            return;
        }
        self.changes.set(MAX_RENDERS);
        self.rerender.force_update();
        when_idle(Box::new(move || {
            if self.changes.take() > MAX_RENDERS && !self.is_reported() {
                self.report();
            }
        }));
    }

    fn is_reported(&self) -> bool {
        LOOPING.with_borrow(|types| types.contains(&self.type_name))
    }

    fn report(&self) {
        LOOPING.with_borrow_mut(|types| types.push(self.type_name));
        report(&format!(
            "the value of <Publish<{}>> changes each time that a component which reads it renders, \
             so the library stopped an endless render loop. The value never equals the previous \
             one, usually because it holds a callback that is created in each render. Create that \
             callback with `use_callback`, or the whole value with `use_memo`.",
            self.type_name
        ));
    }
}
