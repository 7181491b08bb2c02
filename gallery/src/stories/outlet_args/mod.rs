mod composed;
mod drilled;
mod shared;

use crate::kit::{version, Control, Pattern, Step, Story};

const ROOM: Control<u32> = Control::number("room", "Room for buttons", 2, [0, 4]);

pub static STORY: Story = Story {
    id: "outlet-args",
    pattern: Pattern::Outlets,
    position: 8,
    title: "Outlet args",
    summary: "The toolbar tells the page how many buttons it has room for, and the page folds \
        the rest into a menu.",
    verdict: "Yes, when the page already sends content: the answer comes back the same way. If a \
        page only needs to read a value from the layout, use a context.",
    versions: &[
        version!(
            drilled,
            "Prop drilling",
            "The room goes down to the page as a prop, and the tools come back by a setter.",
        ),
        version!(
            composed,
            "With an outlet",
            "The outlet offers the room as its args. The page renders once more to learn them.",
        ),
    ],
    shared: &["outlet_args/shared.rs"],
    additions: &[],
    controls: &[ROOM.spec],
    steps: &[
        Step::click("Crop").logs("Crop"),
        Step::choose("More tools", &["Blur"]).logs("Blur"),
        Step::set("room", "4").shows("Crop Rotate Blur Tint"),
        Step::click("Tint").logs("Tint"),
        Step::set("room", "0").hides("Crop"),
        Step::choose("More tools", &["Crop"]).logs("Crop"),
    ],
};
