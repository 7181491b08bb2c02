mod composed;
mod drilled;

use crate::kit::{version, Control, Pattern, Step, Story};

const SIZE: Control<String> =
    Control::choice("size", "The page's size", &["medium", "small", "large"]);
const FORCE: Control<bool> = Control::boolean("force", "Force it on every button", false);

pub static STORY: Story = Story {
    id: "defaults",
    pattern: Pattern::CompositionProviders,
    position: 4,
    title: "Defaults",
    summary: "The page suggests a size for its buttons. A nearer default or a button's own size \
        beats it, unless the page forces it with a provider.",
    verdict: "Yes, for a design system's sizes and variants. Drilled, every level has to tell a \
        suggestion from an order. For one value and no overrides, a context is enough.",
    versions: &[
        version!(drilled, "Prop drilling", "Both sizes go down, and each button picks one."),
        version!(
            composed,
            "With Defaults",
            "Defaults only fill gaps, and the nearest wins. A provider overrides.",
        ),
    ],
    shared: &["button.rs"],
    additions: &[],
    controls: &[SIZE.spec, FORCE.spec],
    steps: &[
        Step::set("size", "large").shows("The page suggests large"),
        Step::set("size", "small").shows("The page suggests small"),
        Step::set("force", "true").shows("The page forces small"),
        Step::set("size", "medium").shows("The page forces medium"),
    ],
};
