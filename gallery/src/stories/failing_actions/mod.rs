mod by_hand;
mod composed;
mod inline;
mod shared;

use crate::kit::Action::{Click, Wait};
use crate::kit::{version, Pattern, Step, Story};

pub static STORY: Story = Story {
    id: "failing-actions",
    pattern: Pattern::Actions,
    position: 4,
    title: "Actions that fail",
    summary: "Delete sends a request to a slow, simulated server. The server deletes the draft \
        invoice, fails once for the sent invoice, and always refuses to delete the paid invoice.",
    verdict: "Yes. Without a task, each action needs its own state for the question, the running \
        request and the error. With one, you can still ask inline and show errors as toasts, and \
        write only their markup.",
    versions: &[
        version!(
            by_hand,
            "State by hand",
            "Each card tracks its request, prevents a second request, and reopens the dialog if \
             an error arrives after Close.",
        ),
        version!(
            inline,
            "Inline questions and toasts",
            "The same task, in the app's own markup. Each card shows its question, and the page \
             shows the errors of all cards.",
        ),
        version!(
            composed,
            "With Menu::Task",
            "The menu item gets the request as a task. The library keeps the dialog open and \
             busy, shows the error, and lets the user try again.",
        ),
    ],
    shared: &["failing_actions/shared.rs", "forms.rs"],
    additions: &[],
    controls: &[],
    steps: &[
        Step::choose("Draft invoice", &["Delete"]).then(&[Click("Delete")]).hides("Draft"),
        Step::choose("Sent invoice", &["Delete"])
            .then(&[Click("Delete"), Wait("The server is busy."), Click("Try again")])
            .hides("Sent")
            .logs("deleted Sent invoice"),
        Step::choose("Paid invoice", &["Delete"])
            .then(&[Click("Delete"), Click("Close"), Wait("must be kept."), Click("Cancel")])
            .shows("Paid invoice")
            .hides("must be kept.")
            .logs("refused Paid invoice"),
    ],
};
