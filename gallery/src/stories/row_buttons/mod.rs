mod composed;
mod drilled;

use crate::kit::{version, Control, Pattern, Step, Story};

const BUTTONS: Control<u32> = Control::number("buttons", "Buttons in a row", 1, [0, 3]);

pub static STORY: Story = Story {
    id: "row-buttons",
    pattern: Pattern::TableActions,
    position: 2,
    title: "Buttons and right click",
    summary: "A row's first actions are buttons, and the rest are in its menu. A right click on \
        the row opens that menu too.",
    verdict: "Yes. By hand the menu opens at its button instead of the pointer, a long press does \
        nothing on iOS, and each button is a tab stop. But bars cost more to mount than plain buttons.",
    versions: &[
        version!(drilled, "Prop drilling", "Each row splits the list, and controls its menu."),
        version!(composed, "With action_bar", "One column type, and one prop on the table."),
    ],
    shared: &["people.rs"],
    additions: &[],
    controls: &[BUTTONS.spec],
    steps: &[
        Step::click("Edit").logs("edit Alex Sample"),
        Step::right_click("Sam Example", &["View"]).logs("view Sam Example"),
        Step::set("buttons", "2").shows("Edit View"),
        Step::choose("More", &["Delete"]).hides("Alex Sample"),
    ],
};
