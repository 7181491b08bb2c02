//! The words of the overview.

use crate::kit::Pattern;

pub struct Pitch {
    pub pattern: Pattern,
    pub promise: &'static str,
    /// The least code that shows the idea: what stands far away, then what stands on the spot.
    pub sketch: [&'static str; 2],
}

pub const PITCHES: [Pitch; 6] = [
    Pitch {
        pattern: Pattern::Outlets,
        promise: "A page puts its own buttons in the layout's header. They keep the page's state \
            and form, go when the page goes, and are in a server's HTML.",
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
        pattern: Pattern::Attributes,
        promise: "Test ids, ARIA and listeners reach a deep element as one value, with no prop \
            for each.",
        sketch: [
            "attrs! { data-testid=\"save\" {onfocus} }",
            "props.attrs.apply(html! { <button /> })",
        ],
    },
    Pitch {
        pattern: Pattern::Actions,
        promise: "One list of actions is a menu, a bar that overflows, or a right click. An item \
            can ask first, or own a dialog.",
        sketch: ["<Menu::Bar>", "<Menu::Item confirm=\"Delete it?\">"],
    },
    Pitch {
        pattern: Pattern::TableActions,
        promise: "One callback decides each row's menu. It runs only for the open menu, so new \
            handlers re-render no row.",
        sketch: ["<TableActionsProvider<User> {render}>", "<RowMenu<User> {row} />"],
    },
];

/// A need, the pattern that meets it or else what to use instead, and why.
pub const CHOICES: [(&str, Result<Pattern, &str>, &str); 9] = [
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
        "An element deep down needs a test id, ARIA or a listener",
        Ok(Pattern::Attributes),
        "One prop carries them all, or a provider does.",
    ),
    (
        "A button opens a list of actions",
        Ok(Pattern::Menu),
        "Keyboard, focus, submenus and placement are done.",
    ),
    (
        "Actions must fit a phone, ask first or open a dialog",
        Ok(Pattern::Actions),
        "They are written once, and no state is lifted out of the menu.",
    ),
    (
        "Each row has a menu or buttons, and the page owns the handlers",
        Ok(Pattern::TableActions),
        "It works in your own table, list or cards.",
    ),
];
