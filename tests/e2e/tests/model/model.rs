//! What must hold after every step.

use std::fmt;

use crate::observation::{Observation, Place};
use crate::steps::Step;
use crate::tasks;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Invariant {
    OnlyChosenActionsRun,
    NoDialogIsModalAndUnseen,
    FocusIsVisible,
    OuterFormIsUntouched,
    NothingIsThrown,
    TaskRunsOncePerChoice,
    NoErrorIsLost,
    ErrorStaysWithItsSubject,
}

pub struct Fault {
    pub invariant: Invariant,
    evidence: String,
}

impl Fault {
    /// After these the page cannot be used, or cannot be trusted.
    pub fn ends_the_run(&self) -> bool {
        matches!(self.invariant, Invariant::NoDialogIsModalAndUnseen | Invariant::NothingIsThrown)
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "broke {:?}: {}", self.invariant, self.evidence)
    }
}

pub fn require(
    holds: bool,
    invariant: Invariant,
    evidence: impl fmt::Display,
) -> Result<(), Fault> {
    if holds {
        Ok(())
    } else {
        Err(Fault { invariant, evidence: evidence.to_string() })
    }
}

/// What the user has asked for so far.
#[derive(Default)]
pub struct Model {
    /// The item whose dialog was opened last, until it has acted.
    awaiting_answer: Option<String>,
    /// Whether the app is hiding the menus.
    pub is_hidden: bool,
}

impl Model {
    pub fn check(&mut self, step: &Step, before: &Observation, after: &Observation) -> Vec<Fault> {
        if let Step::Change("hide", way) = step {
            self.is_hidden = !way.is_empty();
        }
        let entries = after.log.iter().filter(|entry| !entry.starts_with("start "));
        let (form_events, actions): (Vec<_>, Vec<_>) =
            entries.partition(|entry| entry.starts_with("form "));
        let unshown_errors = tasks::errors_without_dialog(step, before, after);
        let is_expected = |line: &String| unshown_errors.iter().any(|error| line.contains(error));
        let results = [
            self.check_actions(step, before, after, &actions),
            require(
                !after.is_blocked_unseen,
                Invariant::NoDialogIsModalAndUnseen,
                "the page is blocked",
            ),
            check_focus(step, before, after),
            require(
                form_events.is_empty() && after.changes_to_form.is_empty(),
                Invariant::OuterFormIsUntouched,
                format_args!("{form_events:?} {:?}", after.changes_to_form),
            ),
            require(
                after.console.iter().all(is_expected),
                Invariant::NothingIsThrown,
                after.console.join("\n"),
            ),
            tasks::check_starts(&actions, after),
            tasks::check_errors_are_reported(&unshown_errors, after),
            tasks::check_errors_have_their_subject(after),
        ];
        results.into_iter().filter_map(Result::err).collect()
    }

    /// The one action that this step may run, as its handler would log it.
    fn allowed_action(
        &mut self,
        step: &Step,
        before: &Observation,
        after: &Observation,
    ) -> Option<String> {
        match (after.activated.last(), &before.seen_error) {
            _ if step.is_by_app() => None,
            (Some(item), _) if item.has_dialog() => {
                self.awaiting_answer = Some(item.to_string());
                None
            }
            (Some(item), _) => Some(item.to_string()),
            (None, Some(error)) => Some(tasks::request_of(error).to_owned()),
            (None, None) => self.awaiting_answer.clone().filter(|_| before.has_dialog),
        }
    }

    fn check_actions(
        &mut self,
        step: &Step,
        before: &Observation,
        after: &Observation,
        actions: &[&String],
    ) -> Result<(), Fault> {
        let allowed = self.allowed_action(step, before, after);
        if !actions.is_empty() {
            // An error's dialog may stand over a question, which still has no answer then.
            if before.seen_error.is_none() {
                self.awaiting_answer = None;
            }
            require(
                actions.len() == 1 && Some(actions[0]) == allowed.as_ref(),
                Invariant::OnlyChosenActionsRun,
                format_args!("{actions:?} ran, and the user chose {allowed:?}"),
            )?;
        }
        // The next click in that menu would act on a row that the user did not choose.
        if let (Step::Change(..), Some(opened), Some(now)) =
            (step, &before.open_menu, &after.open_menu)
        {
            require(
                !opened.is_of_a_row() || opened.subject == now.subject,
                Invariant::OnlyChosenActionsRun,
                format_args!(
                    "the open menu of row {} now acts on row {}",
                    opened.subject, now.subject
                ),
            )?;
        }
        Ok(())
    }
}

/// The focus is the app's concern if it was lost already, or if the app hides a part of its page.
pub fn must_keep_focus(step: &Step, before: &Observation) -> bool {
    match step {
        Step::Change("hide", _) => false,
        Step::Click(_) => true,
        _ => before.focus.is_visible,
    }
}

fn check_focus(step: &Step, before: &Observation, after: &Observation) -> Result<(), Fault> {
    // A browser drops the focus of any element that Yew moves, as it does to sort keyed rows.
    let was_only_moved = matches!(step, Step::Change("rows", _))
        && before.focus.place == Place::MenuButton
        && after.focus.previous_is_in_page;
    let is_needed = after.has_dialog || must_keep_focus(step, before) && !was_only_moved;
    require(
        after.focus.is_visible || !is_needed || after.is_blocked_unseen,
        Invariant::FocusIsVisible,
        format_args!("it went from {} to {}", before.focus.description, after.focus.description),
    )
}

/// What the runs got to. A library that does nothing at all would keep every invariant.
#[derive(Debug, Default)]
pub struct Coverage {
    steps: usize,
    actions_of_items: usize,
    actions_of_dialogs: usize,
    changes_under_a_menu: usize,
    changes_under_a_dialog: usize,
    changes_under_a_task: usize,
    errors_in_a_dialog: usize,
    errors_in_the_console: usize,
}

impl Coverage {
    pub fn count(&mut self, step: &Step, before: &Observation, after: &Observation) {
        let (is_change, has_acted) = (matches!(step, Step::Change(..)), !after.log.is_empty());
        self.steps += 1;
        self.actions_of_items += usize::from(has_acted && !before.has_dialog);
        self.actions_of_dialogs += usize::from(has_acted && before.has_dialog);
        self.changes_under_a_menu += usize::from(is_change && before.open_menu.is_some());
        self.changes_under_a_dialog += usize::from(is_change && before.has_dialog);
        self.changes_under_a_task += usize::from(is_change && !before.requests.is_empty());
        self.errors_in_a_dialog += usize::from(after.errors.len() > before.errors.len());
        self.errors_in_the_console += tasks::errors_without_dialog(step, before, after).len();
    }

    pub fn assert_enough(&self) {
        let counts = [
            self.actions_of_items,
            self.actions_of_dialogs,
            self.changes_under_a_menu,
            self.changes_under_a_dialog,
            self.changes_under_a_task,
            self.errors_in_a_dialog,
            self.errors_in_the_console,
        ];
        assert!(counts.iter().all(|&count| count >= 3), "the runs did too little: {self:?}");
    }
}
