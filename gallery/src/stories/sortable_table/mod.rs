mod composed;
mod drilled;
mod shared;

use crate::kit::{version, Pattern, Step, Story};

pub static STORY: Story = Story {
    id: "sortable-table",
    pattern: Pattern::TableActions,
    position: 3,
    title: "Your own sortable table",
    summary: "RowMenu is the actions cell alone, so it fits a table that you already have. Each \
        menu stays with its person through any sort.",
    verdict: "With two actions and one table it is close. RowMenu leaves the table free of \
        handlers, so other pages can reuse it, and it moves the focus on when a row is deleted.",
    versions: &[
        version!(
            drilled,
            "Prop drilling",
            "The table takes the handlers, for the sake of its rows."
        ),
        version!(composed, "With RowMenu", "The table knows how to sort, and nothing of actions."),
    ],
    shared: &["sortable_table/shared.rs", "people.rs"],
    additions: &[],
    controls: &[],
    steps: &[
        Step::click("Role").shows("Actions Kim Placeholder"),
        Step::choose("Actions for Alex Sample", &["Edit"]).logs("edit Alex Sample"),
        Step::choose("Actions for Kim Placeholder", &["Delete"]).shows("Actions Sam Example"),
        Step::click("Name").shows("Actions Alex Sample"),
    ],
};
