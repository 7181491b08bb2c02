//! An action is pending from the moment that the user chooses it until it has run, or the user has
//! dismissed it. Only an item with `confirm` or `task` makes one.

mod action;
mod choice;
mod list;
mod opener;
mod progress;
mod provider;
mod snapshot;
mod tracking;
mod view;

pub(super) use action::{Begin, Pending};
pub(crate) use list::{Change, PendingList};
pub use provider::{use_pending_actions, PendingActions, Shows};
pub use snapshot::PendingAction;
