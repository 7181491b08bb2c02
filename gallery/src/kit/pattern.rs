/// A part of the library, with a guide and a group of stories.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Pattern {
    Outlets,
    ContextComposer,
    CompositionProviders,
    Menu,
    TableActions,
}

impl Pattern {
    pub const ALL: [Self; 5] = [
        Self::Outlets,
        Self::ContextComposer,
        Self::CompositionProviders,
        Self::Menu,
        Self::TableActions,
    ];

    /// The name of its page in `docs/`, and of its guide in the URL.
    pub fn id(self) -> &'static str {
        match self {
            Self::Outlets => "outlets",
            Self::ContextComposer => "context-composer",
            Self::CompositionProviders => "composition-providers",
            Self::Menu => "menu",
            Self::TableActions => "table-actions",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Outlets => "Outlets",
            Self::ContextComposer => "ContextComposer",
            Self::CompositionProviders => "Composition providers",
            Self::Menu => "Menu",
            Self::TableActions => "Table actions",
        }
    }
}
