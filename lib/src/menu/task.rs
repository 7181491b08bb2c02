//! An action that takes time, and can fail.

use std::fmt::{self, Display};
use std::future::Future;
use std::pin::Pin;
use std::rc::Rc;

use yew::html::ImplicitClone;

use super::pending::{Begin, Pending};

/// Asynchronous work that an [`Item`](super::Item) starts, such as a request to a server.
///
/// While the task runs, the item is busy and cannot be chosen again. If the item has `confirm`, the
/// dialog stays open until the task succeeds. If the task fails, the library shows the error and lets
/// the user try again.
///
/// A task runs to its end even if the menu unmounts. An error then goes to
/// [`use_pending_actions`](super::use_pending_actions) in a component above, or else to the console.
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
/// let delete = Menu::Task::from_async(async || delete_invoice(7).await);
/// let menu = html! {
///     <Menu::Root subject="invoice-7">
///         <Menu::Item confirm="Delete this invoice?" destructive=true task={delete}>{ "Delete" }</Menu::Item>
///     </Menu::Root>
/// };
/// ```
#[derive(Clone)]
pub struct Task {
    pub(super) start: Rc<dyn Fn() -> TaskFuture>,
    pub(super) begin: Begin,
}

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
        let start = move || -> TaskFuture {
            let future = start();
            Box::pin(async move { future.await.map_err(|error| error.to_string()) })
        };
        Self { start: Rc::new(start), begin: Pending::begin }
    }

    /// Creates a task from an async closure, which runs each time the user chooses the item or tries
    /// again.
    ///
    /// The closure can borrow what it has captured, so you clone those values once. If it returns an
    /// error, the user sees the error's `Display` text.
    pub fn from_async<E: Display + 'static>(
        work: impl AsyncFn() -> Result<(), E> + 'static,
    ) -> Self {
        let work = Rc::new(work);
        Self::new(move || {
            let work = work.clone();
            async move { work().await }
        })
    }
}

impl PartialEq for Task {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.start, &other.start)
    }
}

impl Eq for Task {}

impl ImplicitClone for Task {}

impl fmt::Debug for Task {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("Task")
    }
}
