mod composed;
mod drilled;

use crate::kit::{version, Control, Pattern, Step, Story};

const LINKS: Control<bool> = Control::boolean("links", "Show the Links panel", true);
const NOTES_ORDER: Control<u32> = Control::number("notes-order", "Order of “Add note”", 0, [0, 9]);

pub static STORY: Story = Story {
    id: "content-order",
    pattern: Pattern::Outlets,
    position: 5,
    title: "Ordering",
    summary: "Three panels each add a button to one toolbar. The buttons are sorted by their \
        order prop, and then by the position of their panels in the document. The time of \
        mounting makes no difference.",
    verdict: "For three fixed panels, lifting their state into the app is fine. An outlet helps \
        when there are many panels, or when plug-ins add them: each panel keeps its own state, \
        and the app needs to know nothing about that state.",
    versions: &[
        version!(
            drilled,
            "Lifted state",
            "The app owns every panel's count, so that the app can build and sort the buttons.",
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
