mod composed;
mod drilled;
mod shared;

use crate::kit::{version, Pattern, Step, Story};

pub static STORY: Story = Story {
    id: "replace-mode",
    pattern: Pattern::Outlets,
    position: 6,
    title: "Replace mode",
    summary: "While a message is open, its actions replace the inbox's actions in the header. \
        Close the message, and the inbox's actions return with their state intact.",
    verdict: "With two levels, lifting the state is shorter and easier to follow. An outlet \
        helps as you add nested routes, because the header does not need to know which routes \
        exist.",
    versions: &[
        version!(
            drilled,
            "Lifted state",
            "The app owns the state of the inbox and of the message, and chooses whose actions \
             to show.",
        ),
        version!(
            composed,
            "With an outlet",
            "The inbox and the message each send their own actions. In replace mode, the outlet \
             shows only the last content.",
        ),
    ],
    shared: &["replace_mode/shared.rs"],
    additions: &[],
    controls: &[],
    steps: &[
        Step::click("New draft (0)").shows("New draft (1)"),
        Step::click("Read").shows("Reply").hides("New draft"),
        Step::click("Reply").shows("Replies sent: 1"),
        Step::click("Close").shows("New draft (1)").hides("Reply"),
    ],
};
