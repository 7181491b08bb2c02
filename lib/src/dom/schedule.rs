//! Runs work in step with Yew's scheduler.

use std::cell::Cell;
use std::rc::Rc;

use yew::platform::spawn_local;
use yew::scheduler::Runnable;

struct Task(Box<dyn FnOnce()>);

impl Runnable for Task {
    fn run(self: Box<Self>) {
        (self.0)();
    }
}

/// Runs `task` once Yew has applied the changes that it is working on.
pub(crate) fn after_current_changes(task: impl FnOnce() + 'static) {
    yew::scheduler::push(Box::new(Task(Box::new(task))));
}

/// Runs `task` when Yew stops rendering, for good or for a pause, and before the browser paints.
pub(crate) fn before_paint(task: Box<dyn FnOnce()>) {
    spawn_local(async move { task() });
}

/// Runs `task` once Yew has nothing left to do.
///
/// After 16 ms of work Yew pauses with more in its queue, and a spawned task runs in that pause. So
/// this hands Yew a probe. An idle Yew runs it at once, and one that has paused only after a timer.
pub(crate) fn when_idle(task: Box<dyn FnOnce()>) {
    before_paint(Box::new(move || {
        let (was_probed, waiting) = (Rc::new(Cell::new(false)), Rc::new(Cell::new(None)));
        let (probed, postponed) = (was_probed.clone(), waiting.clone());
        after_current_changes(move || {
            probed.set(true);
            if let Some(task) = postponed.take() {
                when_idle(task);
            }
        });
        before_paint(Box::new(move || {
            if was_probed.get() {
                task();
            } else {
                waiting.set(Some(task));
            }
        }));
    }));
}
