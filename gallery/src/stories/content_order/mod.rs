mod composed;
mod drilled;

use crate::kit::{version, Control, Pattern, Step, Story};

const LINKS: Control<bool> = Control::boolean("links", "Links panel", true);
const NOTES_ORDER: Control<u32> = Control::number("notes-order", "Order of Notes", 0, [0, 9]);

pub static STORY: Story = Story {
    id: "content-order",
    pattern: Pattern::Outlets,
    position: 5,
    title: "Ordering",
    summary: "Three panels each add a button to one toolbar. The buttons stand by their order, \
        then as the panels are written, whenever they were mounted.",
    verdict: "For three fixed panels, lifting their state is fine. The outlet pays when panels \
        are many or come from plug-ins: each keeps its own state, and the app knows none of it.",
    versions: &[
        version!(
            drilled,
            "Lifted state",
            "The app owns every panel's count, so that it can build and sort the buttons.",
        ),
        version!(composed, "With an outlet", "Each panel owns its count and its button."),
    ],
    shared: &[],
    additions: &[],
    controls: &[LINKS.spec, NOTES_ORDER.spec],
    steps: &[
        Step::click("Add note").shows("Notes: 1"),
        Step::set("links", "false").shows("Add note Add task"),
        Step::set("links", "true").shows("Add note Add link Add task"),
        Step::set("notes-order", "5").shows("Add link Add task Add note"),
        Step::click("Add note").shows("Notes: 2"),
    ],
};
