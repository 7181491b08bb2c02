//! The plain data that the inspector draws.

use web_sys::Node;

use super::origin::Origin;

/// Something that the developer can pick in the inspector.
pub(crate) trait Subject {
    /// Called often, and for every subject, so it should be quick.
    fn summary(&self) -> Summary;
    /// What tells it from others with its summary, if that is not the text of its nodes.
    fn label(&self) -> Option<String> {
        None
    }
    /// What it shows on the page.
    fn nodes(&self) -> Vec<Node>;
    fn report(&self) -> Report;
}

/// The groups of the inspector's list, in order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Category {
    Component,
    Outlet,
    Published,
    Head,
    #[cfg(feature = "table")]
    RowActions,
}

/// What the list shows of a subject. Subjects with equal summaries are listed together.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Summary {
    pub category: Category,
    pub origin: Option<Origin>,
    /// As `std::any::type_name` gives it.
    pub type_name: &'static str,
    /// Something that may be a mistake, such as "no outlet".
    pub warning: Option<&'static str>,
}

/// What the inspector shows of the subject that was picked.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Report {
    /// A sentence about the subject as a whole.
    pub note: Option<&'static str>,
    pub sections: Vec<Section>,
}

/// One chain: a prop, or the contents of an outlet.
#[derive(Clone, PartialEq)]
pub(crate) struct Section {
    pub title: &'static str,
    /// How the links become the value.
    pub rule: &'static str,
    pub value: Option<String>,
    pub links: Vec<Link>,
}

/// One link of a chain: a provider, a `Root` or a content.
#[derive(Clone, PartialEq)]
pub(crate) struct Link {
    /// The name of its tag, such as `Provider`.
    pub tag: &'static str,
    pub origin: Option<Origin>,
    /// Empty if it is not known.
    pub value: String,
    pub outcome: Outcome,
    /// What it shows on the page.
    pub nodes: Vec<Node>,
}

/// What became of a link's value.
#[derive(Clone, PartialEq)]
pub(crate) enum Outcome {
    /// It alone decides the result.
    Wins,
    /// It is a part of the result. The word says how, such as "merged".
    Used(&'static str),
    /// It has no effect.
    Unused { label: &'static str, reason: String },
}

impl Outcome {
    pub fn unused(label: &'static str, reason: impl Into<String>) -> Self {
        Self::Unused { label, reason: reason.into() }
    }
}
