mod by_hand;
mod composed;

use crate::kit::{version, Pattern, Step, Story};

pub static STORY: Story = Story {
    id: "overflowing-header",
    pattern: Pattern::Actions,
    position: 1,
    title: "A header that overflows",
    summary: "The app and the invoice both have actions for the header. Change the width in the \
        top bar, and watch them move to More.",
    verdict: "Yes. A breakpoint knows the screen and not the room, so it is wrong beside a \
        sidebar, in a longer language, and for one more action. It also has no arrow keys.",
    versions: &[
        version!(
            by_hand,
            "A breakpoint",
            "The page makes one list into buttons or items, by the width of the screen.",
        ),
        version!(composed, "With Menu::Bar", "The bar measures, and keeps as many buttons as fit."),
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
