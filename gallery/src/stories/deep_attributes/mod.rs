mod composed;
mod drilled;
mod shared;

use crate::kit::{version, Control, Pattern, Step, Story};

const SHOW_IDS: Control<bool> = Control::boolean("ids", "Show the test ids", true);

pub static STORY: Story = Story {
    id: "deep-attributes",
    pattern: Pattern::Attributes,
    position: 1,
    title: "A tooltip and test ids",
    summary:
        "The page owns a tooltip, and the tests want ids. The button that needs them is three \
        levels down. Point at Publish, or give it the focus.",
    verdict: "Yes. Drilled, each attribute and listener is a prop on each level, and the next one \
        that the tooltip needs is three more. But any attribute now compiles, also a misspelt one.",
    versions: &[
        version!(drilled, "Prop drilling", "Six props pass through the toolbar and the group."),
        version!(
            composed,
            "With Attrs",
            "One prop does, and the button applies it to its element."
        ),
    ],
    shared: &["deep_attributes/shared.rs"],
    additions: &[],
    controls: &[SHOW_IDS.spec],
    steps: &[
        Step::click("Preview").hides("Everyone can read").logs("preview"),
        Step::hover("Publish").shows("Everyone can read it at once"),
        Step::click("Publish").logs("publish"),
    ],
};
