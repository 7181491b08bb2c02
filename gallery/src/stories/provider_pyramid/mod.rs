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
    summary: "Loading, user and theme contexts stand above a page. Change one, and only the \
        component that reads it renders again.",
    verdict: "With three providers it is a matter of taste: the renders are the same, and nesting \
        by hand is fine. The list pays with more of them, or when tests must share it.",
    versions: &[
        version!(nested, "Nested by hand", "Each provider names its type twice, a level deeper."),
        version!(composed, "With ContextComposer", "A value in the list implies its provider."),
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
