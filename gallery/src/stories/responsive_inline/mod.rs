mod composed;
mod drilled;

use crate::kit::{version, Pattern, Step, Story};

pub static STORY: Story = Story {
    id: "responsive-inline",
    pattern: Pattern::Outlets,
    position: 7,
    title: "Responsive inline",
    summary: "The Like button is in the header on a wide viewport, and under the text on a \
        narrow one. Click the button, and then change Width in the top bar: the button keeps its \
        count.",
    verdict: "Yes, if the component that moves has state. Yew remounts a component that is \
        rendered in a different place, so you would have to lift its state. The inline prop \
        moves the content without remounting it.",
    versions: &[
        version!(
            drilled,
            "Prop drilling",
            "The app owns the count, and passes the button either to the header or to the \
             article.",
        ),
        version!(
            composed,
            "With an outlet",
            "The article owns the button, and sets the content's inline prop on a narrow \
             viewport.",
        ),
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
