//! What an action is, apart from the place that shows it.
//!
//! A part describes itself as an [`Offer`], and hands that to the [`Surface`] around it: a popup or
//! a bar. The surface decides on the element and its keys, and runs the offer when it is chosen.

mod confirm;
mod control;
mod data;
mod element;
mod event;
mod offer;
mod part;
mod props;
mod surface;

pub use confirm::Confirm;
pub(crate) use confirm::{Ask, Asking};
pub(crate) use control::{chosen_control, Click};
pub use data::Action;
pub(crate) use element::Shape;
pub use event::Event;
pub(crate) use event::Reporting;
pub use offer::Place;
pub(crate) use offer::{Face, Kind, Offer};
pub(crate) use part::{Describe, Description, Part};
pub(crate) use props::{choice_props, face_props};
pub use surface::use_close;
pub(crate) use surface::{Around, Hold, Seat, Surface};
