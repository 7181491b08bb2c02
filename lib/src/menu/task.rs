//! An action that takes time, and can fail.

use std::fmt::{self, Display};
use std::future::Future;
use std::pin::Pin;
use std::rc::Rc;

use yew::html::ImplicitClone;
use yew::platform::spawn_local;
use yew::MouseEvent;

use super::dialog::{open_error_dialog, report_unseen_error};
use super::handle::KeepReason;
use super::item::{ItemHandle, ItemSpec, StartTask};

/// Asynchronous work that an [`Item`](super::Item) starts, such as a request to a server.
///
/// While the task runs, the item is busy and cannot be chosen again. If the item has `confirm`, the
/// dialog stays open until the task succeeds. If the task fails, a dialog shows the error and lets
/// the user try again.
///
/// A task runs to its end even if the menu unmounts. An error is then written to the console.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// async fn delete_invoice(id: u32) -> Result<(), String> {
///     Err(format!("Invoice {id} has been paid."))
/// }
///
/// let delete = Menu::Task::new(move || delete_invoice(7));
/// let item = html! {
///     <Menu::Item confirm="Delete this invoice?" destructive=true task={delete}>{ "Delete" }</Menu::Item>
/// };
/// ```
#[derive(Clone)]
pub struct Task(StartTask);

type TaskFuture = Pin<Box<dyn Future<Output = Result<(), String>>>>;

impl Task {
    /// Creates a task that calls `start` each time the user chooses the item or tries again.
    ///
    /// If the future returns an error, the user sees the error's `Display` text.
    pub fn new<F, E>(start: impl Fn() -> F + 'static) -> Self
    where
        F: Future<Output = Result<(), E>> + 'static,
        E: Display,
    {
        let start = move |item: &Rc<ItemHandle>, chosen: Rc<ItemSpec>, click: MouseEvent| {
            let future = start();
            let future = async move { future.await.map_err(|error| error.to_string()) };
            run(item.clone(), chosen, click, Box::pin(future));
        };
        Self(Rc::new(start))
    }

    pub(super) fn for_item(&self) -> StartTask {
        self.0.clone()
    }
}

fn run(item: Rc<ItemHandle>, chosen: Rc<ItemSpec>, click: MouseEvent, future: TaskFuture) {
    // The item is busy for as long as this exists.
    let running = item.keep_mounted(KeepReason::Task { action: chosen.action.clone() });
    item.rerender.emit(());
    spawn_local(async move {
        let result = future.await;
        let has_place = running.is_current() && item.element.get().is_some();
        let dialog = item.dialog.borrow().clone().filter(|_| has_place);
        let is_shown = dialog.is_some_and(|dialog| dialog.show_result(&result));
        match result {
            Err(error) if !has_place => report_unseen_error(&chosen, &error),
            Err(error) if !is_shown => open_error_dialog(&item, chosen, click, error),
            _ => {}
        }
        item.rerender.emit(());
    });
}

impl PartialEq for Task {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for Task {}

impl ImplicitClone for Task {}

impl fmt::Debug for Task {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("Task")
    }
}
