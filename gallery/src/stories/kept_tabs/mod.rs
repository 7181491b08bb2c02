mod composed;
mod drilled;
mod shared;

use crate::kit::{version, Pattern, Step, Story};

pub static STORY: Story = Story {
    id: "kept-tabs",
    pattern: Pattern::Outlets,
    position: 4,
    title: "Breadcrumbs and tabs",
    summary: "The page and its open tab each add a breadcrumb, and the tab adds a button. Both \
        tabs are kept alive, so each keeps its count.",
    verdict: "Yes. Drilled, a panel has to be told whether it is the one on show, and the app has \
        to keep a place for each level. With a gate the panel knows nothing of tabs.",
    versions: &[
        version!(
            drilled,
            "Prop drilling",
            "Each panel takes two setters and a flag, and writes only while it is active.",
        ),
        version!(
            composed,
            "With OutletGate",
            "The outlet is the ol and each content an li, so the page's CSS for lists holds.",
        ),
    ],
    shared: &["kept_tabs/shared.rs"],
    additions: &[],
    controls: &[],
    steps: &[
        Step::click("Add seats").shows("Home Settings Seats Add seats"),
        Step::click("Domains").shows("Home Settings Domains Add domains").hides("Add seats"),
        Step::click("Add domains").shows("Domains: 1"),
        Step::click("Seats").shows("Seats: 1").hides("Add domains"),
    ],
};
