mod composed;
mod drilled;

use crate::kit::{version, Control, Pattern, Step, Story};

const ROUND: Control<bool> = Control::boolean("round", "The page makes its buttons round", false);
const LOCKED: Control<bool> = Control::boolean("locked", "The page disables its buttons", false);

pub static STORY: Story = Story {
    id: "nested-providers",
    pattern: Pattern::CompositionProviders,
    position: 2,
    title: "Nested providers",
    summary: "A page and the danger zone inside it both give props to the buttons below them. \
        Their classes are joined, all their callbacks are called, and either one can disable the \
        buttons.",
    verdict: "Yes, when several ancestors contribute props. With prop drilling, each component \
        must merge the classes, callbacks and flags by hand. A component that forgets one \
        silently drops the value from above.",
    versions: &[
        version!(
            drilled,
            "Prop drilling",
            "Each component takes three props, and either merges them with its own or passes \
             them on.",
        ),
        version!(
            composed,
            "With providers",
            "Each provider sets only the props that it adds, and the library merges them.",
        ),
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
