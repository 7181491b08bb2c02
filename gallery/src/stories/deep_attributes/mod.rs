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
    summary: "The page owns a tooltip, and the tests need test ids. The button that must get \
        these attributes and listeners is three components down. Hover over Publish, or focus \
        it, to see the tooltip.",
    verdict: "Yes. With prop drilling, each attribute or listener is a prop on all three \
        components, so one more attribute means three more props. The cost is that the compiler \
        accepts any attribute name, even a misspelt one.",
    versions: &[
        version!(
            drilled,
            "Prop drilling",
            "Six props pass through the toolbar and the button group.",
        ),
        version!(
            composed,
            "With Attrs",
            "One Attrs prop carries all the attributes and listeners, and the button applies \
             them to its element.",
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
