//! What the patterns report to the inspector. It exists only with the feature `inspector`.
//!
//! A pattern registers a [`Subject`], and the inspector asks it for a [`Report`] while the panel is
//! open. So a pattern never notifies anyone of a change, and knows nothing of the panel.

mod markers;
mod markup;
mod names;
mod node_text;
mod origin;
mod registry;
mod report;
mod value;

pub(crate) use markers::Markers;
pub(crate) use names::short_type_name;
pub(crate) use node_text::node_text;
pub(crate) use origin::Origin;
pub use registry::InspectorScope;
pub(crate) use registry::{subject, subjects, Registration, SubjectId};
pub(crate) use report::{Category, Link, Outcome, Report, Section, Subject, Summary};
pub(crate) use value::not_debug_text;

/// What the code that the macros generate refers to.
pub(crate) mod generated {
    pub use yew_composition_macros::{previewed, traced};

    pub use super::markup::intercept_comparison;
    pub use super::origin::Trace;
    pub use super::value::{DebugText, TypeText, ValueText};
}
