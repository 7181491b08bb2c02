mod composed;

use crate::kit::{version, Control, Pattern, Step, Story};

const OWN_COUNT: Control<u32> = Control::number("own-count", "Own count", 1, [0, 99]);
const NEAR_COUNT: Control<u32> = Control::number("near-count", "Near count", 2, [0, 99]);
const FAR_LABEL: Control<String> = Control::text("far-label", "Far label", "Mail");
const SCOPED: Control<bool> = Control::boolean("scoped", "Near is Scoped", false);

pub static STORY: Story = Story {
    id: "own-component",
    pattern: Pattern::CompositionProviders,
    position: 5,
    title: "Your own component",
    summary: "One derive and one macro give any component its providers. This badge shows its \
        whole chain, and what each rule made of it.",
    verdict: "When you own both ends, and values come from several levels. For a component that \
        only its parent configures, plain props are clearer.",
    versions: &[version!(
        composed,
        "A badge with four rules",
        "Each link also describes itself in a list that is concatenated, so the table is the \
         chain that the library really used.",
    )],
    shared: &[],
    additions: &[],
    controls: &[OWN_COUNT.spec, NEAR_COUNT.spec, FAR_LABEL.spec, SCOPED.spec],
    steps: &[
        Step::set("own-count", "10").shows("Merged Mail 16 new/inbox/home"),
        Step::set("far-label", "Post").shows("Merged Post 16"),
        Step::set("scoped", "true").shows("Merged Inbox 12 new/inbox").hides("Far"),
        Step::set("near-count", "0").shows("Merged Inbox 10"),
    ],
};
