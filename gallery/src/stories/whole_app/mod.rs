mod composed;
mod drilled;
pub(super) mod services;
pub(super) mod views;

use self::services::{IS_OWNER, THEME};
use crate::kit::{version, Action, Addition, Pattern, Step, Story};

pub static STORY: Story = Story {
    id: "whole-app",
    pattern: Pattern::Together,
    position: 1,
    title: "A whole app",
    summary: "An admin app, written twice: six providers, nested routes, a list in a panel in a \
        tab, and an edit form. The app, the page and the panel each add row actions.",
    verdict: "It is shorter, and the components in between carry nothing. One more action where \
        there are some already costs the same either way; one from a new place does not. Both use \
        the library's Table and Menu, and contexts for their data.",
    versions: &[
        version!(
            drilled { button, edit, header, items, layout, members, team },
            "Prop drilling",
            "One render callback and one handle to the header go down, and each level adds to them.",
        ),
        version!(
            composed { crumbs, edit, layout, members, team },
            "With all the patterns",
            "Outlets, a flat list of providers, inherited row actions, and props from a provider.",
        ),
    ],
    shared: &["whole_app/services.rs", "whole_app/views.rs", "button.rs", "forms.rs"],
    additions: &[
        Addition { name: "promote", title: "One more row action, from the page" },
        Addition { name: "unpin", title: "One more header action, from the panel" },
    ],
    controls: &[THEME.spec, IS_OWNER.spec],
    steps: &[
        Step::choose("Actions for Kim Placeholder", &["Pin"]).shows("Unpin all"),
        Step::click("Unpin all").hides("★"),
        Step::choose("Actions for Sam Example", &["Copy link"]).logs("copy link 2"),
        Step::choose("Actions for Sam Example", &["Make owner"]).shows("Sam Example Owner"),
        Step::click("Export").logs("Export"),
        Step::choose("Actions for Sam Example", &["Edit"]).shows("Admin Team Sam Example"),
        Step::fill("Name", "Sam Renamed").then(&[Action::Click("Save")]).shows("Sam Renamed Owner"),
        Step::choose("Actions for Kim Placeholder", &["Remove"])
            .then(&[Action::Click("Remove")])
            .hides("Kim"),
        Step::click("Invitations").shows("Admin Team Invitations").hides("Export"),
        Step::click("Billing").shows("Admin Billing").hides("Invite"),
    ],
};
