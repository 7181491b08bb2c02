mod composed;

use crate::kit::{version, Control, Pattern, Step, Story};

const LABEL: Control<String> = Control::text("label", "Button text", "Document");
const DISABLED: Control<bool> = Control::boolean("disabled", "Disabled", false);

pub static STORY: Story = Story {
    id: "full-menu",
    pattern: Pattern::Menu,
    position: 1,
    title: "The full menu",
    summary: "Items, a submenu, a checkbox, a radio group and a link. Try the arrows, Home, End, \
        Escape and typing a letter, and then right to left.",
    verdict: "For a list of actions, yes. For site navigation use a list of links, and for \
        choosing one value in a form use a select.",
    versions: &[version!(
        composed,
        "Every kind of item",
        "In the library's default look, which follows the page's colour scheme.",
    )],
    shared: &[],
    additions: &[],
    controls: &[LABEL.spec, DISABLED.spec],
    steps: &[
        Step::choose("Document", &["Rename"]).logs("rename"),
        Step::choose("Document", &["Share", "By mail"]).logs("mail"),
        Step::choose("Document", &["Show ruler"]).shows("The ruler is on"),
        Step::choose("Document", &["200%"]).shows("zoom is 200%"),
        Step::choose("Document", &["Delete"]).logs("delete"),
    ],
};
