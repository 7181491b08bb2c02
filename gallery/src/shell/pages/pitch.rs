//! The words of the overview.

use crate::kit::Pattern;

pub struct Pitch {
    pub pattern: Pattern,
    pub promise: &'static str,
    /// The least code that shows the idea: what stands far away, then what stands on the spot.
    pub sketch: [&'static str; 2],
}

pub const PITCHES: [Pitch; 4] = [
    Pitch {
        pattern: Pattern::Outlets,
        promise: "A page puts its own buttons in the layout's header. They keep the page's state, \
            and go when the page goes.",
        sketch: ["<HeaderOutlet />", "<HeaderContent>…</HeaderContent>"],
    },
    Pitch {
        pattern: Pattern::ContextComposer,
        promise: "A flat list takes the place of the provider pyramid, and works with any \
            crate's providers.",
        sketch: ["<ContextComposer contexts={", "providers![theme, user]}>"],
    },
    Pitch {
        pattern: Pattern::CompositionProviders,
        promise: "A page gives props to a component at any depth, merged by rules that the \
            compiler checks. The menu is built this way.",
        sketch: ["<Menu::Provider {items} {onaction}>", "<Menu::Root label=\"Actions\" />"],
    },
    Pitch {
        pattern: Pattern::TableActions,
        promise: "One callback decides each row's menu. It runs only for the open menu, so new \
            handlers re-render no row.",
        sketch: ["<TableActionsProvider<User> {render}>", "<RowMenu<User> {row} />"],
    },
];

/// A need, the pattern that meets it or else what to use instead, and why.
pub const CHOICES: [(&str, Result<Pattern, &str>, &str); 7] = [
    (
        "A value goes down one or two levels, and each level uses it",
        Err("Plain props"),
        "Nothing is easier to follow, and the compiler finds a missing one.",
    ),
    (
        "Many components read the same data",
        Err("Yew's own context"),
        "A theme or a signed-in user needs no library.",
    ),
    (
        "A page knows what to show, and the layout knows where",
        Ok(Pattern::Outlets),
        "No setter to pass down and no clean-up to forget.",
    ),
    (
        "Four or more providers stand in a row",
        Ok(Pattern::ContextComposer),
        "One list, which the app and its tests can share.",
    ),
    (
        "Components carry props only to hand them on",
        Ok(Pattern::CompositionProviders),
        "Those in between neither know of the props nor re-render for them.",
    ),
    (
        "A button opens a list of actions",
        Ok(Pattern::Menu),
        "Keyboard, focus, submenus and placement are done.",
    ),
    (
        "Each row has a menu, and the page owns the handlers",
        Ok(Pattern::TableActions),
        "It works in your own table, list or cards.",
    ),
];
