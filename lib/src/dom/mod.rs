//! Browser plumbing that several patterns need.

mod element;
mod focus;
mod id;
mod move_watcher;
mod observer;
mod schedule;
mod tag;

pub(crate) use element::{all, closest, set_style, FORM_BOUNDARY};
pub(crate) use focus::{focus, focused_element};
pub(crate) use id::unique_id;
pub(crate) use move_watcher::MoveWatcher;
pub(crate) use observer::Observer;
pub(crate) use schedule::{after_current_changes, before_paint, when_idle};
pub(crate) use tag::{checked_tag, Namespace};

// Only menus need the rest.
#[cfg(feature = "menu")]
mod frames;
#[cfg(feature = "menu")]
mod listener;
#[cfg(feature = "menu")]
mod query;

#[cfg(feature = "menu")]
pub(crate) use {
    focus::focus_without_ring, frames::EveryFrame, listener::WindowListener, query::*,
};
