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
    summary: "One admin app, written twice. It has six context providers, nested routes, an edit \
        form, and a table inside a panel inside a tab. The app, the page and the panel each add \
        actions to the table's rows.",
    verdict: "Yes. The app is shorter, and the components in between pass no props on. Adding an \
        action next to existing ones takes the same work in both versions, but adding one from a \
        new component takes less with the patterns. Both versions use the library's Table and \
        Menu, and contexts for their data.",
    versions: &[
        version!(
            drilled { button, edit, header, items, layout, members, team },
            "Prop drilling",
            "A render callback for the row actions and a handle to the header go down as props, \
             and each component adds to them.",
        ),
        version!(
            composed { crumbs, edit, layout, members, team },
            "With all the patterns",
            "Outlets fill the header, ContextComposer lists the providers, row actions are \
             inherited, and a provider gives the buttons their props.",
        ),
    ],
    shared: &["whole_app/services.rs", "whole_app/views.rs", "button.rs", "forms.rs"],
    additions: &[
        Addition { name: "promote", title: "Adding a row action in the page" },
        Addition { name: "unpin", title: "Adding a header action in the panel" },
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
