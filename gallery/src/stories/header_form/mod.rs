mod composed;
mod drilled;
mod shared;

use crate::kit::{version, Pattern, Step, Story};

pub static STORY: Story = Story {
    id: "header-form",
    pattern: Pattern::Outlets,
    position: 3,
    title: "Save in the header",
    summary: "The title field, Reset and Save stand in the header, and belong to the page's form. \
        Try Enter in either field, and saving an empty one.",
    verdict:
        "Yes. Drilled, each control must name the form by an id that is unique on the page, \
        and one that forgets does nothing. In a content, a control is in the form it is written in.",
    versions: &[
        version!(
            drilled,
            "Prop drilling",
            "The page sends markup up by a setter, and ties each control to its form by id.",
        ),
        version!(composed, "With an outlet", "The controls are written inside the form."),
    ],
    shared: &["header_form/shared.rs", "forms.rs"],
    additions: &[],
    controls: &[],
    steps: &[
        Step::click("Save").logs("save Spring menu, for Members"),
        Step::fill("Title", "").hides("required"),
        Step::click("Save").shows("Both fields are required").logs("save Spring menu, for Members"),
        Step::fill("Title", "Summer menu").shows("required"),
        Step::click("Save").hides("required").logs("save Summer menu, for Members"),
        Step::click("Reset").shows("Back to the draft"),
        Step::click("Save").logs("save Spring menu, for Members"),
    ],
};
