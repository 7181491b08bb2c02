mod composed;
mod drilled;
mod shared;

use crate::kit::{version, Control, Pattern, Step, Story};

const ROOM: Control<u32> = Control::number("room", "Buttons that fit in the toolbar", 2, [0, 4]);

pub static STORY: Story = Story {
    id: "outlet-args",
    pattern: Pattern::Outlets,
    position: 8,
    title: "Outlet args",
    summary: "The toolbar tells the page how many buttons fit. The page shows that many tools as \
        buttons, and puts the other tools in a menu.",
    verdict: "Yes, when the page already sends content to the outlet, because the outlet's args \
        need no further wiring. If a page only reads a value from the layout, use a plain \
        context.",
    versions: &[
        version!(
            drilled,
            "Prop drilling",
            "The number of buttons goes down to the page as a prop, and the tools come back up \
             through a setter.",
        ),
        version!(
            composed,
            "With an outlet",
            "The outlet passes the number as its args. The page reads the args with use_outlet, \
             which costs one more render.",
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
