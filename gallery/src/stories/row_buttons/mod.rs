mod composed;
mod drilled;

use crate::kit::{version, Control, Pattern, Step, Story};

const BUTTONS: Control<u32> = Control::number("buttons", "Buttons in each row", 1, [0, 3]);

pub static STORY: Story = Story {
    id: "row-buttons",
    pattern: Pattern::TableActions,
    position: 2,
    title: "Buttons and right click",
    summary: "Each row shows its first actions as buttons, and the other actions in a menu. A \
        right click on the row opens a menu of all the row's actions.",
    verdict: "Yes. In the hand-written version, a right click opens the menu at its trigger \
        instead of at the pointer, a long press does nothing on iOS, and each button is a tab \
        stop. The cost is that a bar takes longer to mount than plain buttons.",
    versions: &[
        version!(
            drilled,
            "Prop drilling",
            "Each row splits the actions into buttons and menu items, and keeps its menu's open \
             state.",
        ),
        version!(
            composed,
            "With action_bar",
            "Column::action_bar renders the buttons and the menu. The table's context_menu prop \
             adds the right click.",
        ),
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
