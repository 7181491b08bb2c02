mod composed;
mod drilled;

use crate::kit::{version, Control, Pattern, Step, Story};

const ROUND: Control<bool> = Control::boolean("round", "Page: round buttons", false);
const LOCKED: Control<bool> = Control::boolean("locked", "Page: locked", false);

pub static STORY: Story = Story {
    id: "nested-providers",
    pattern: Pattern::CompositionProviders,
    position: 2,
    title: "Nested providers",
    summary: "A page and a danger zone inside it each give props to the buttons below. Classes \
        are joined, every handler is called, and any level can disable.",
    verdict: "Yes, when several levels have a say. Drilled, each level merges classes, handlers \
        and flags by hand, and the one that forgets drops what came from above.",
    versions: &[
        version!(drilled, "Prop drilling", "Each level takes three props, and merges or forwards."),
        version!(composed, "With providers", "Each level gives only what it has to add."),
    ],
    shared: &["button.rs"],
    additions: &[],
    controls: &[ROUND.spec, LOCKED.spec],
    steps: &[
        Step::click("Rename").logs("page saw Rename"),
        Step::click("Erase").logs("page saw Erase"),
        Step::set("round", "true").shows("Erase"),
        Step::set("locked", "true").shows("Erase"),
        Step::click("Rename").logs("page saw Erase"),
    ],
};
