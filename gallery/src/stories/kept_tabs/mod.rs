mod composed;
mod drilled;
mod shared;

use crate::kit::{version, Pattern, Step, Story};

pub static STORY: Story = Story {
    id: "kept-tabs",
    pattern: Pattern::Outlets,
    position: 4,
    title: "Breadcrumbs and tabs",
    summary: "The page and its open tab each add a breadcrumb to the header, and the tab also \
        adds a button. Both tab panels stay mounted, so each panel keeps its count while hidden.",
    verdict: "Yes. With prop drilling, each panel must be told whether it is visible, and the \
        app must keep state for each part of the header. With an OutletGate around it, a panel \
        needs to know nothing about tabs.",
    versions: &[
        version!(
            drilled,
            "Prop drilling",
            "Each panel takes two setters and a flag, and calls the setters only while its tab \
             is open.",
        ),
        version!(
            composed,
            "With OutletGate",
            "A closed gate hides its panel's breadcrumb and button. The outlet is the ol element \
             and each content is an li, so ordinary list CSS applies.",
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
