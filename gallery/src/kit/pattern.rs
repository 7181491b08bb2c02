/// A group of stories, and the part of the library that they show.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Pattern {
    /// All of them at once. It has no guide of its own.
    Together,
    Outlets,
    PublishedValues,
    ContextComposer,
    CompositionProviders,
    Attributes,
    Menu,
    Actions,
    TableActions,
}

impl Pattern {
    pub const ALL: [Self; 9] = [
        Self::Together,
        Self::Outlets,
        Self::PublishedValues,
        Self::ContextComposer,
        Self::CompositionProviders,
        Self::Attributes,
        Self::Menu,
        Self::Actions,
        Self::TableActions,
    ];

    pub fn has_guide(self) -> bool {
        self != Self::Together
    }

    /// The name of its page in `docs/`, and of its guide in the URL.
    pub fn id(self) -> &'static str {
        match self {
            Self::Together => "together",
            Self::Outlets => "outlets",
            Self::PublishedValues => "published-values",
            Self::ContextComposer => "context-composer",
            Self::CompositionProviders => "composition-providers",
            Self::Attributes => "attributes",
            Self::Menu => "menu",
            Self::Actions => "actions",
            Self::TableActions => "table-actions",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Together => "All together",
            Self::Outlets => "Outlets",
            Self::PublishedValues => "Published values",
            Self::ContextComposer => "ContextComposer",
            Self::CompositionProviders => "Composition providers",
            Self::Attributes => "Attributes",
            Self::Menu => "Menu",
            Self::Actions => "Bars and dialogs",
            Self::TableActions => "Table actions",
        }
    }
}
