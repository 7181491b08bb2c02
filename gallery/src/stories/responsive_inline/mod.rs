mod composed;
mod drilled;

use crate::kit::{version, Pattern, Step, Story};

pub static STORY: Story = Story {
    id: "responsive-inline",
    pattern: Pattern::Outlets,
    position: 7,
    title: "Responsive inline",
    summary: "A button stands in the header on a wide screen, and under the text on a narrow \
        one. Change the width in the toolbar: it keeps its count.",
    verdict: "Yes, if the thing that moves has state. Rendered in another place it would be \
        mounted anew, so its state has to be lifted. Content that switches to inline only moves.",
    versions: &[
        version!(
            drilled,
            "Prop drilling",
            "The app owns the count, and hands the button to the header or to the article.",
        ),
        version!(composed, "With an outlet", "The article keeps its button, and sets one prop."),
    ],
    shared: &[],
    additions: &[],
    controls: &[],
    steps: &[
        Step::set("view.width", "768").shows("Recipes Like (0)"),
        Step::click("Like (0)").shows("Recipes Like (1)"),
        Step::set("view.width", "375").shows("Serve warm. Like (1)"),
        Step::click("Like (1)").shows("Serve warm. Like (2)"),
        Step::set("view.width", "auto").shows("Like (2)"),
    ],
};
