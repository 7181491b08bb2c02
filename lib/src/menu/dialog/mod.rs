//! The modal dialogs that items open.

mod confirmation;
mod modal;

pub(crate) use modal::Modal;
