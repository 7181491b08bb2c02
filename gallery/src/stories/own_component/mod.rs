mod composed;

use crate::kit::{version, Control, Pattern, Step, Story};

const OWN_COUNT: Control<u32> = Control::number("own-count", "Own count", 1, [0, 99]);
const NEAR_COUNT: Control<u32> = Control::number("near-count", "Near count", 2, [0, 99]);
const FAR_LABEL: Control<String> = Control::text("far-label", "Far label", "Mail");
const SCOPED: Control<bool> = Control::boolean("scoped", "Near uses Scoped", false);

pub static STORY: Story = Story {
    id: "own-component",
    pattern: Pattern::CompositionProviders,
    position: 5,
    title: "Your own component",
    summary: "A derive and a macro give any component its own providers. This badge has its own \
        props, and gets more from a near and a far provider. The table shows what each source \
        gave, and the merged result.",
    verdict: "Yes, when a component of yours gets props from several ancestors. If only the \
        parent configures the component, plain props are clearer.",
    versions: &[version!(
        composed,
        "A badge with four merge rules",
        "Each source also adds its own table row to a prop with the concat rule. So the \
             table lists exactly the sources that the library merged.",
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
