mod context;
mod inside_out;
mod outlet;
mod setter;
mod shared;

use crate::kit::{version, Pattern, Step, Story};

pub static STORY: Story = Story {
    id: "reach-the-layout",
    pattern: Pattern::Outlets,
    position: 2,
    title: "Four ways to reach the layout",
    summary: "The layout of a cat browser has a button bar above its title. The list page and \
        each cat's page put different buttons in that bar. Here are four ways to get the buttons \
        there.",
    verdict: "Not always. If the layout has no state to keep, letting each page render the \
        layout is as short, and needs no library. Choose an outlet when the layout must stay \
        mounted from page to page.",
    versions: &[
        version!(
            setter,
            "Pass a setter down",
            "The data flow is explicit, and the compiler checks it. But every page takes the \
             setter as a prop, and sets and clears its buttons in an effect. Each change \
             re-renders the app and the layout.",
        ),
        version!(
            inside_out,
            "Each page renders the layout",
            "The buttons are a plain prop of the layout. But every navigation remounts the \
             layout, which loses its state, focus and scroll position.",
        ),
        version!(
            context,
            "A context holds the setter",
            "No prop is passed down. But each page still needs the effect, and each change still \
             re-renders the layout. The buttons also get the layout's contexts instead of the \
             page's.",
        ),
        version!(
            outlet,
            "An outlet",
            "The buttons stay children of the page, and changing them does not re-render the \
             layout. But the compiler cannot check that the layout has the outlet, and a server \
             cannot stream the page.",
        ),
    ],
    shared: &["reach_the_layout/shared.rs"],
    additions: &[],
    controls: &[],
    steps: &[
        Step::click("Reverse").shows("Tofu Pixel Miso"),
        Step::click("Miso").shows("Pet Miso").hides("Reverse"),
        Step::click("Pet Miso").shows("Miso says: purr."),
        Step::click("All cats").shows("Reverse").hides("Pet Miso"),
        Step::click("Tofu").shows("Pet Tofu").hides("purr"),
    ],
};
