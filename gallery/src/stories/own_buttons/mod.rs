mod by_hand;
mod composed;
mod shared;

use crate::kit::Action::{Click, Wait};
use crate::kit::{version, Pattern, Step, Story};

pub static STORY: Story = Story {
    id: "own-buttons",
    pattern: Pattern::Actions,
    position: 3,
    title: "Your own buttons",
    summary: "The app has its own Button component, which forwards no attributes. The invoice's \
        actions, the menu's trigger and the buttons of the confirmation dialog should all look \
        like that component.",
    verdict: "Yes, if you use bars or confirmation dialogs. One renderer covers all their \
        buttons, and the arrow keys and overflow keep working. For a single menu, copying your \
        button's style to the trigger is simpler.",
    versions: &[
        version!(
            by_hand,
            "Buttons by hand",
            "The page lays out the buttons and owns the dialog. Button cannot be a menu's \
             trigger, so the trigger gets a copy of Button's style.",
        ),
        version!(
            composed,
            "With a ButtonRenderer",
            "One context renders every button with the app's component. The library adds its \
             listeners and ARIA attributes to that component's element.",
        ),
    ],
    shared: &["own_buttons/shared.rs", "forms.rs"],
    additions: &[],
    controls: &[],
    steps: &[
        Step::click("Send").logs("send"),
        Step::choose("More", &["Duplicate"]).logs("duplicate"),
        Step::click("Delete").then(&[Click("Cancel")]).hides("undone").logs("duplicate"),
        // Until the dialog is open, "Delete" still names the button in the header.
        Step::click("Delete")
            .then(&[Wait("This cannot be undone."), Click("Delete")])
            .hides("undone")
            .logs("delete"),
    ],
};
