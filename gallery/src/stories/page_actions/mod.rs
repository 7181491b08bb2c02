mod composed;
mod drilled;
mod shared;

use crate::kit::{version, Pattern, Step, Story};

pub static STORY: Story = Story {
    id: "page-actions",
    pattern: Pattern::Outlets,
    position: 1,
    title: "Page actions in the header",
    summary: "In a routed app, the Profile page puts a menu and an async Save button in the \
        header. Leaving the page clears them.",
    verdict: "Yes. Drilled, every change of the page's state renders the app and the header \
        again, and each page must remember its clean-up. With an outlet only the page renders.",
    versions: &[
        version!(
            drilled,
            "Prop drilling",
            "The app holds the actions as state. The page sets and clears them in an effect.",
        ),
        version!(
            composed,
            "With an outlet",
            "The header marks a place, and the page writes its actions where their state is.",
        ),
    ],
    shared: &["page_actions/shared.rs"],
    additions: &[],
    controls: &[],
    steps: &[
        Step::click("Profile").shows("Save").hides("No actions"),
        Step::click("Save").shows("Saving your profile"),
        Step::wait_for("Saved").hides("Saving").logs("saved"),
        Step::choose("More", &["Export"]).logs("export"),
        Step::click("Dashboard").shows("No actions").hides("Save"),
    ],
};
