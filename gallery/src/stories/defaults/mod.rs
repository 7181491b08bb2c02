mod composed;
mod drilled;

use crate::kit::{version, Control, Pattern, Step, Story};

const SIZE: Control<String> =
    Control::choice("size", "Button size set by the page", &["medium", "small", "large"]);
const FORCE: Control<bool> = Control::boolean("force", "Force that size on every button", false);

pub static STORY: Story = Story {
    id: "defaults",
    pattern: Pattern::CompositionProviders,
    position: 4,
    title: "Defaults",
    summary: "The page sets a default size for its buttons. A nearer default overrides the \
        page's, and so does a button's own size prop. The page can also force its size on every \
        button.",
    verdict: "Yes, for the sizes and variants of a design system. With prop drilling, every \
        component must keep a default value apart from a forced one. If there is one value and \
        nothing overrides it, a plain context is enough.",
    versions: &[
        version!(
            drilled,
            "Prop drilling",
            "The default size and the forced size both go down as props, and each button chooses \
             between them.",
        ),
        version!(
            composed,
            "With Defaults",
            "Button::Defaults sets a prop only where nothing else does, and the nearest default \
             wins. Button::Provider overrides the prop.",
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
