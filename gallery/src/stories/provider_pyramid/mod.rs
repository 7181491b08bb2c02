mod composed;
mod nested;
mod shared;

use crate::kit::{version, Control, Pattern, Step, Story};

const LOADING: Control<bool> = Control::boolean("loading", "Loading", false);
const USER: Control<String> = Control::text("user", "User", "Alex Sample");
const THEME: Control<String> = Control::choice("theme", "Theme", &["plain", "sepia", "ocean"]);

pub static STORY: Story = Story {
    id: "provider-pyramid",
    pattern: Pattern::ContextComposer,
    position: 1,
    title: "Provider pyramid",
    summary: "Three context providers wrap a page: a loading flag, a user and a theme. Change \
        one value, and only the component that reads that context re-renders.",
    verdict: "With three providers, this is a matter of taste: both versions re-render equally \
        often, and nesting by hand is fine. A flat list helps when there are more providers, or \
        when the app and its tests share them.",
    versions: &[
        version!(
            nested,
            "Nested by hand",
            "Each provider names its type twice, and adds a level of indentation.",
        ),
        version!(
            composed,
            "With ContextComposer",
            "Each value in the list gets a ContextProvider of its type.",
        ),
    ],
    shared: &["provider_pyramid/shared.rs"],
    additions: &[],
    controls: &[LOADING.spec, USER.spec, THEME.spec],
    steps: &[
        Step::click("Clicks: 0").shows("Clicks: 1"),
        Step::set("user", "Sam Example").shows("Hello, Sam Example"),
        Step::set("theme", "ocean").shows("The theme is ocean"),
        Step::set("loading", "true").shows("Fetching"),
        Step::set("loading", "false").shows("Clicks: 1").hides("Fetching"),
    ],
};
