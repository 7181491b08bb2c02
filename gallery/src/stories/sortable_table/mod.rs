mod composed;
mod drilled;
mod shared;

use crate::kit::{version, Pattern, Step, Story};

pub static STORY: Story = Story {
    id: "sortable-table",
    pattern: Pattern::TableActions,
    position: 3,
    title: "Your own sortable table",
    summary: "RowMenu renders only a row's menu, so you can use it in a table that you already \
        have. Sort by Name or Role: each menu still acts on the person in its row.",
    verdict: "With two actions and one table, there is little difference. RowMenu keeps the \
        callbacks out of the table, so other pages can reuse the table. RowMenu also moves the \
        focus to another row when its own row is deleted.",
    versions: &[
        version!(
            drilled,
            "Prop drilling",
            "The table takes the callbacks only to pass them on to its rows.",
        ),
        version!(
            composed,
            "With RowMenu",
            "The table sorts its rows, and knows nothing about their actions.",
        ),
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
