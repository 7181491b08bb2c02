mod by_hand;
mod composed;

use crate::kit::{version, Pattern, Step, Story};

pub static STORY: Story = Story {
    id: "overflowing-header",
    pattern: Pattern::Actions,
    position: 1,
    title: "A header that overflows",
    summary: "The app and the invoice page both have actions for the header. Change Width in the \
        top bar, and watch the actions that no longer fit move into the More menu.",
    verdict: "Yes. A breakpoint knows the width of the viewport, but not the space in the \
        header. So a breakpoint goes wrong beside a sidebar, with longer translations, or after \
        you add an action. Plain buttons also lack a toolbar's arrow keys.",
    versions: &[
        version!(
            by_hand,
            "A breakpoint",
            "The page renders each action as a button or as a menu item, depending on the width \
             of the viewport.",
        ),
        version!(
            composed,
            "With Menu::Bar",
            "The bar measures its container, and shows as many buttons as fit.",
        ),
    ],
    shared: &[],
    additions: &[],
    controls: &[],
    steps: &[
        Step::set("view.width", "768").shows("Duplicate"),
        Step::click("Send to the customer").logs("send"),
        Step::set("view.width", "320").hides("Send to the customer"),
        Step::choose("More", &["Duplicate"]).logs("duplicate"),
        Step::choose("More", &["Help"]).logs("help"),
        Step::click("Save").logs("save"),
    ],
};
