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
    summary: "A cat browser has a button bar above its title. The list has its own buttons, and \
        so has each cat.",
    verdict: "Not always. If the layout has no state to keep, turning it inside out is as short \
        and needs no library. Choose the outlet when the layout must outlive its pages.",
    versions: &[
        version!(
            setter,
            "Pass a setter down",
            "Explicit, and checked by the compiler. But every page takes the prop, sets and \
             clears in an effect, and renders the app and the layout again.",
        ),
        version!(
            inside_out,
            "Turn the layout inside out",
            "Each page renders the layout, so the buttons are a plain prop. But the layout is \
             mounted anew on every navigation, and loses its state, focus and scroll position.",
        ),
        version!(
            context,
            "A context holds the setter",
            "No prop to pass. But the effect is still there, the layout still renders for each \
             change, and the buttons see the layout's contexts instead of the page's.",
        ),
        version!(
            outlet,
            "An outlet",
            "The buttons stay part of the page, and the layout does not render for them. But \
             nothing checks that the layout has the outlet, and a server cannot stream the page.",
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
