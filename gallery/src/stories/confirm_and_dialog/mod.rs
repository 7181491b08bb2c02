mod composed;
mod lifted;
mod shared;

use crate::kit::{version, Action, Pattern, Step, Story};

pub static STORY: Story = Story {
    id: "confirm-and-dialog",
    pattern: Pattern::Actions,
    position: 2,
    title: "Confirm and dialog",
    summary: "Rename opens a form, and Delete asks first. A menu's items go when it closes, so a \
        dialog cannot simply be written inside one.",
    verdict: "Yes. By hand, which dialog is open for which note is state of the list, and two \
        more callbacks go down. It is also for you to see that a double click acts once.",
    versions: &[
        version!(lifted, "Lifted state", "The list owns both dialogs, and each note asks for one."),
        version!(composed, "With confirm and DialogItem", "Each item owns its dialog."),
    ],
    shared: &["confirm_and_dialog/shared.rs", "forms.rs"],
    additions: &[],
    controls: &[],
    steps: &[
        Step::choose("Groceries", &["Rename"])
            .then(&[Action::Fill { field: "Name", text: "Market" }, Action::Click("Save")])
            .shows("Market"),
        Step::choose("Packing list", &["Delete"]).then(&[Action::Click("Cancel")]).shows("Packing"),
        Step::choose("Packing list", &["Delete"]).then(&[Action::Click("Delete")]).hides("Packing"),
    ],
};
