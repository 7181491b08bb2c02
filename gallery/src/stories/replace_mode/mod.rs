mod composed;
mod drilled;
mod shared;

use crate::kit::{version, Pattern, Step, Story};

pub static STORY: Story = Story {
    id: "replace-mode",
    pattern: Pattern::Outlets,
    position: 6,
    title: "Replace mode",
    summary: "An open message overrides the inbox's actions. Closing it brings them back, with \
        the state they had.",
    verdict: "With two levels, lifting the state is shorter and easier to follow. The outlet \
        pays as nested routes multiply, since the header need not know which of them exist.",
    versions: &[
        version!(
            drilled,
            "Lifted state",
            "The app owns the state of both levels, and chooses whose actions to show.",
        ),
        version!(
            composed,
            "With an outlet",
            "Each level sends its own actions, and the outlet shows only the last.",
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
