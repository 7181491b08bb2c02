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
    summary: "Switch what View does, which makes a new handler, and compare the render counts of \
        the rows. It opens with 100 of them. Play takes it to 10,000, which takes a few seconds.",
    verdict: "Yes, when handlers change. Drilled, a new handler is a new prop for every row. If \
        yours never change, memoised callbacks do as well. Neither version virtualises its rows.",
    versions: &[
        version!(drilled, "Prop drilling", "Keyed rows, and a handler that is memoised."),
        version!(composed, "With RowMenu", "Only an open menu ever sees the handler."),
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
