mod composed;
mod drilled;

use crate::kit::{version, Pattern, Step, Story};

pub static STORY: Story = Story {
    id: "row-actions",
    pattern: Pattern::TableActions,
    position: 1,
    title: "Row actions",
    summary: "Each row has a menu of actions. The first row offers only View. The second row \
        offers View, Edit, Delete and Report. Every other row has the default actions: View, \
        Edit and Delete.",
    verdict: "Yes. A new action is one line in the page, instead of a new prop on the table, the \
        row and the cell. Part of the saving comes from the library's Table component, whose \
        renders are not counted here.",
    versions: &[
        version!(
            drilled,
            "Prop drilling",
            "Four callbacks pass through the table and the row as props.",
        ),
        version!(
            composed,
            "With TableActionsProvider",
            "One callback in the page returns a row's menu items when that row's menu opens.",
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
