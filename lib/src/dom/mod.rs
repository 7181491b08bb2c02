//! Browser plumbing that several patterns need.

mod focus;
mod move_watcher;

pub(crate) use focus::{focus, focused_element};
pub(crate) use move_watcher::MoveWatcher;

/// Runs `task` once Yew has applied the changes that it is working on.
pub(crate) fn after_current_changes(task: impl FnOnce() + 'static) {
    struct Task<F>(F);

    impl<F: FnOnce()> yew::scheduler::Runnable for Task<F> {
        fn run(self: Box<Self>) {
            (self.0)();
        }
    }

    yew::scheduler::push(Box::new(Task(task)));
}
