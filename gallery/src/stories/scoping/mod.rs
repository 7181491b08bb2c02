mod composed;
mod drilled;

use crate::kit::{version, Control, Pattern, Step, Story};

const LOCKED: Control<bool> = Control::boolean("locked", "Lock the form", false);

pub static STORY: Story = Story {
    id: "scoping",
    pattern: Pattern::CompositionProviders,
    position: 3,
    title: "Scoping",
    summary: "A form locks its buttons and hears them all, except those of the help box inside \
        it, which nothing from above may reach.",
    verdict: "Here plain props are as good: not passing a prop is the simplest scope there is. \
        Scoped gives that back to a subtree once providers are in use above it.",
    versions: &[
        version!(drilled, "Prop drilling", "The help box is simply not given the form's props."),
        version!(composed, "With Scoped", "The help box ends the chain, and starts its own."),
    ],
    shared: &["button.rs"],
    additions: &[],
    controls: &[LOCKED.spec],
    steps: &[
        Step::click("Send").logs("form saw Send"),
        Step::click("Ask us").logs("help saw Ask us"),
        Step::set("locked", "true").shows("Send"),
        Step::click("Send").logs("help saw Ask us"),
        Step::click("Read the manual").logs("help saw Read the manual"),
    ],
};
