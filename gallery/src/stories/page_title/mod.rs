mod composed;
mod setter;
mod shared;

use crate::kit::{version, Pattern, Step, Story};

pub static STORY: Story = Story {
    id: "page-title",
    pattern: Pattern::PublishedValues,
    position: 1,
    title: "Page title and breadcrumbs",
    summary: "Three nested pages each know their own title, and you can rename the project. The \
        layout shows the innermost title as its heading, and all the titles as breadcrumbs.",
    verdict: "Yes, when a title comes from a page's own state. If the route alone decides the \
        title, match on the route in the layout instead. That also puts the heading in \
        server-rendered HTML, which a published value does not.",
    versions: &[
        version!(
            setter,
            "Pass a setter down",
            "The app keeps the titles as state. Every page takes the setter, must know its own \
             depth, and sets and clears its title in an effect.",
        ),
        version!(
            composed,
            "With Publish",
            "Each page publishes its title once. The heading reads the last title, and the \
             breadcrumbs read all the titles.",
        ),
    ],
    shared: &["page_title/shared.rs"],
    additions: &[],
    controls: &[],
    steps: &[
        Step::click("Open the project").shows("Projects Garden Garden"),
        Step::fill("Name", "Orchard").shows("Projects Orchard Orchard"),
        Step::click("Open its tasks").shows("Projects Orchard Tasks Tasks"),
        Step::click("Orchard").shows("Projects Orchard Orchard").hides("Tasks"),
        Step::click("Projects").shows("Projects Projects").hides("Orchard"),
    ],
};
