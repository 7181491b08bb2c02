mod composed;
mod lifted;
mod shared;

use crate::kit::{version, Action, Pattern, Step, Story};

pub static STORY: Story = Story {
    id: "confirm-and-dialog",
    pattern: Pattern::Actions,
    position: 2,
    title: "Confirm and dialog",
    summary: "Rename opens a form in a dialog, and Delete asks for confirmation. A menu unmounts \
        its items when it closes, so an ordinary dialog inside an item would disappear with the \
        menu.",
    verdict: "Yes. Without the library's dialogs, the list must remember which dialog is open \
        for which note, and pass two more callbacks down. You must also make sure that a double \
        click acts only once.",
    versions: &[
        version!(
            lifted,
            "Lifted state",
            "The list owns both dialogs. Each note calls a callback to open one.",
        ),
        version!(
            composed,
            "With confirm and DialogItem",
            "Each menu item owns its dialog, so the list keeps no dialog state.",
        ),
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
