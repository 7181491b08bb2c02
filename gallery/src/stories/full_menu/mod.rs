mod composed;

use crate::kit::{version, Control, Pattern, Step, Story};

const LABEL: Control<String> = Control::text("label", "Trigger text", "Document");
const DISABLED: Control<bool> = Control::boolean("disabled", "Disabled", false);

pub static STORY: Story = Story {
    id: "full-menu",
    pattern: Pattern::Menu,
    position: 1,
    title: "The full menu",
    summary: "One menu with plain items, a submenu, a checkbox item, a radio group and a link. \
        Try the arrow keys, Home, End, Escape and typing a letter. The RTL button in the top bar \
        switches to right-to-left text.",
    verdict: "Yes, for a list of actions. For site navigation, use a list of links instead. To \
        choose one value in a form, use a select element.",
    versions: &[version!(
        composed,
        "Every kind of item",
        "The menu has the library's default styles, which follow the page's light or dark \
             theme.",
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
