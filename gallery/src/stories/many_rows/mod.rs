mod composed;
mod drilled;

use crate::kit::{version, Control, Pattern, Step, Story};

const ROWS: Control<u32> = Control::number("rows", "Rows, up to 10,000", 100, [1, 10_000]);
const PREVIEW: Control<bool> = Control::boolean("preview", "View opens a preview", false);

pub static STORY: Story = Story {
    id: "many-rows",
    pattern: Pattern::TableActions,
    position: 4,
    title: "10,000 rows",
    summary: "Tick “View opens a preview”, which replaces the View callback, and compare how \
        often the rows re-render. The table starts with 100 rows. Play raises that to 10,000, \
        which takes a few seconds.",
    verdict: "Yes, when callbacks change. With prop drilling, a new callback is a new prop for \
        every row, so every row re-renders. If your callbacks never change, memoising them works \
        as well. Neither version virtualises its rows.",
    versions: &[
        version!(
            drilled,
            "Prop drilling",
            "The rows have keys, and each row gets the memoised callback as a prop.",
        ),
        version!(
            composed,
            "With RowMenu",
            "Only an open menu reads the callback, so a new callback re-renders no row.",
        ),
    ],
    shared: &["people.rs"],
    additions: &[],
    controls: &[ROWS.spec, PREVIEW.spec],
    steps: &[
        Step::choose("Actions for Sam Example", &["View"]).logs("view Sam Example"),
        Step::set("rows", "10000").shows("Person 10000"),
        Step::set("preview", "true").shows("Person 10000"),
        Step::choose("Actions for Person 4", &["View"]).logs("preview Person 4"),
    ],
};
