mod composed;
mod drilled;
mod shared;

use crate::kit::{version, Pattern, Step, Story};

pub static STORY: Story = Story {
    id: "page-actions",
    pattern: Pattern::Outlets,
    position: 1,
    title: "Page actions in the header",
    summary: "In an app with a router, the Profile page puts a menu and an asynchronous Save \
        button in the layout's header. Both disappear when you leave the page.",
    verdict: "Yes. With prop drilling, every change to the page's state re-renders the app and \
        the header, and each page must remember to clear its actions. With an outlet, only the \
        page re-renders.",
    versions: &[
        version!(
            drilled,
            "Prop drilling",
            "The app keeps the header's actions as state. The page sets and clears that state in \
             an effect.",
        ),
        version!(
            composed,
            "With an outlet",
            "HeaderOutlet marks the place in the header. The page writes its actions in a \
             HeaderContent, next to their state.",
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
