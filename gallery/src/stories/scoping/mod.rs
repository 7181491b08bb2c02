mod composed;
mod drilled;

use crate::kit::{version, Control, Pattern, Step, Story};

const LOCKED: Control<bool> = Control::boolean("locked", "Disable the form's buttons", false);

pub static STORY: Story = Story {
    id: "scoping",
    pattern: Pattern::CompositionProviders,
    position: 3,
    title: "Scoping",
    summary: "A form can disable all its buttons, and logs every click on them. The help box \
        inside the form is the exception: its buttons must get none of the form's props.",
    verdict: "Here plain props are as good, because the simplest way to withhold a prop is not \
        to pass it. You need Scoped only when there are providers above a subtree that must not \
        get their props.",
    versions: &[
        version!(drilled, "Prop drilling", "The form does not pass its props to the help box."),
        version!(
            composed,
            "With Scoped",
            "Button::Scoped hides the providers above the help box, and provides the box's own \
             callback.",
        ),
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
