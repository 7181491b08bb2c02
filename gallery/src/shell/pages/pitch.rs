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
        promise: "A page puts its own buttons in the layout's header. The buttons keep the page's \
            state and form, unmount with the page, and are in server-rendered HTML.",
        sketch: ["<HeaderOutlet />", "<HeaderContent>…</HeaderContent>"],
    },
    Pitch {
        pattern: Pattern::ContextComposer,
        promise: "One flat list replaces a pyramid of nested context providers. The list accepts \
            providers from any crate.",
        sketch: ["<ContextComposer contexts={", "providers![theme, user]}>"],
    },
    Pitch {
        pattern: Pattern::CompositionProviders,
        promise: "A provider gives props to a component at any depth below it. Rules that the \
            compiler checks merge the props of several providers.",
        sketch: ["<Menu::Provider {items} {onaction}>", "<Menu::Root label=\"Actions\" />"],
    },
    Pitch {
        pattern: Pattern::Attributes,
        promise: "Test ids, ARIA attributes and listeners reach a deeply nested element in one \
            prop, instead of one prop each.",
        sketch: [
            "attrs! { data-testid=\"save\" {onfocus} }",
            "props.attrs.apply(html! { <button /> })",
        ],
    },
    Pitch {
        pattern: Pattern::Actions,
        promise: "The same items work in a menu, a context menu, or a toolbar with overflow. An \
            item can ask for confirmation, open a dialog, or run a request that may fail.",
        sketch: ["<Menu::Bar>", "<Menu::Item confirm=\"Delete it?\">"],
    },
    Pitch {
        pattern: Pattern::TableActions,
        promise: "One callback returns each row's menu items. The callback runs only for the open \
            menu, so changing a handler re-renders no row.",
        sketch: ["<TableActionsProvider<User> {render}>", "<RowMenu<User> {row} />"],
    },
];

/// A need, the pattern that meets it or else what to use instead, and why.
pub const CHOICES: [(&str, Result<Pattern, &str>, &str); 10] = [
    (
        "A value goes down one or two levels, and each level uses it",
        Err("Plain props"),
        "Props are the easiest to follow, and the compiler reports a missing prop.",
    ),
    (
        "Many components read the same data",
        Err("Yew's own context"),
        "A theme or a signed-in user needs no library.",
    ),
    (
        "A page shows its own markup in the layout, such as in the header",
        Ok(Pattern::Outlets),
        "You pass no setter down, and the markup unmounts with the page.",
    ),
    (
        "The layout needs data from its page, such as a title",
        Ok(Pattern::PublishedValues),
        "The page publishes a value, and the layout reads the value with a hook.",
    ),
    (
        "Four or more context providers are nested directly",
        Ok(Pattern::ContextComposer),
        "The providers become one list, which the app and its tests can share.",
    ),
    (
        "Components take props only to pass them on",
        Ok(Pattern::CompositionProviders),
        "The components in between do not take the props, or re-render when the props change.",
    ),
    (
        "A deeply nested element needs a test id, ARIA attributes or a listener",
        Ok(Pattern::Attributes),
        "One prop or one provider carries all the attributes and listeners.",
    ),
    (
        "A button opens a list of actions",
        Ok(Pattern::Menu),
        "The menu handles the keyboard, focus, submenus and positioning.",
    ),
    (
        "Actions must fit on a phone, ask for confirmation or open a dialog",
        Ok(Pattern::Actions),
        "You write each action once, and lift no state out of the menu.",
    ),
    (
        "Each row has a menu or buttons, and the page owns the handlers",
        Ok(Pattern::TableActions),
        "Row menus also work in your own table, list or cards.",
    ),
];
