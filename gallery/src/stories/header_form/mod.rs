mod composed;
mod drilled;
mod shared;

use crate::kit::{version, Pattern, Step, Story};

pub static STORY: Story = Story {
    id: "header-form",
    pattern: Pattern::Outlets,
    position: 3,
    title: "Save in the header",
    summary: "The Title field, Reset and Save are shown in the header, but belong to the page's \
        form. Try pressing Enter in either field, and saving with an empty field.",
    verdict: "Yes. With prop drilling, each control in the header needs a form attribute with \
        the form's unique id, and a control without one silently does nothing. With an outlet, a \
        control belongs to the form that you write it in.",
    versions: &[
        version!(
            drilled,
            "Prop drilling",
            "The page sends its controls to the header through a setter, and ties each control \
             to the form by id.",
        ),
        version!(
            composed,
            "With an outlet",
            "The controls are written inside the form, in a HeaderContent.",
        ),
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
