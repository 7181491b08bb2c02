mod composed;
mod drilled;

use crate::kit::{version, Pattern, Step, Story};

pub static STORY: Story = Story {
    id: "row-actions",
    pattern: Pattern::TableActions,
    position: 1,
    title: "Row actions",
    summary: "The first row offers only View. The second adds Edit, Delete and a Report of its \
        own. Any other row has the default three.",
    verdict: "Yes. A new action is one line on the page, instead of a prop on the table, the row \
        and the cell. Part of the saving is the library's Table, whose renders are not counted.",
    versions: &[
        version!(drilled, "Prop drilling", "Four callbacks pass through the table and the row."),
        version!(
            composed,
            "With TableActionsProvider",
            "One callback on the page decides each row's menu, when it opens.",
        ),
    ],
    shared: &["people.rs"],
    additions: &[],
    controls: &[],
    steps: &[
        Step::choose("Actions for Alex Sample", &["View"]).logs("view Alex Sample"),
        Step::choose("Actions for Sam Example", &["Report"]).logs("report Sam Example"),
        Step::choose("Actions for Kim Placeholder", &["Edit"]).logs("edit Kim Placeholder"),
        Step::choose("Actions for Sam Example", &["Delete"]).hides("Sam Example"),
    ],
};
