//! What must hold after every step.

use std::fmt;

use e2e::Key;

use crate::observation::{Answered, Choice, Observation, Place, ShownError};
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
    ErrorNamesItsSubject,
    NoErrorInterrupts,
    IsRunningIsTrueWhileATaskRuns,
    ChoiceHasAnEffect,
    RightClickOpensTheRowsActions,
    TabReachesEveryBar,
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
    /// Every item that has asked. The app's own markup can show several questions at once.
    asked: Vec<Choice>,
    pub app_shows_errors: bool,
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
        let unshown_errors = tasks::unshown_errors(step, before, after);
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
            tasks::check_errors_are_shown(&unshown_errors, self.app_shows_errors, after),
            tasks::check_errors_name_their_subject(after),
            tasks::check_error_does_not_interrupt(step, before, after),
            tasks::check_is_running(after),
            check_effect(&actions, after),
            check_right_click(step, after),
            require(
                !matches!(step, Step::Press(Key::Tab)) || after.bars_without_tab_stop.is_empty(),
                Invariant::TabReachesEveryBar,
                format_args!("{:?}", after.bars_without_tab_stop),
            ),
        ];
        results.into_iter().filter_map(Result::err).collect()
    }

    /// The actions of which this step may run one, as their handlers would log them.
    fn allowed_actions(
        &mut self,
        step: &Step,
        before: &Observation,
        after: &Observation,
    ) -> Vec<String> {
        match (after.activated.last(), &after.answered) {
            _ if step.is_by_app() => Vec::new(),
            (Some(item), _) if item.has_dialog() => {
                self.awaiting_answer = Some(item.to_string());
                // A bar without a subject has one question, whatever record it shows.
                self.asked.retain(|earlier| item.host != "bare" || earlier.host != "bare");
                self.asked.push(item.clone());
                Vec::new()
            }
            (Some(item), _) => vec![item.to_string()],
            (None, Some(Answered { error: Some(error), .. })) => {
                vec![tasks::request_of(error).to_owned()]
            }
            (None, Some(Answered { question: Some(question), .. })) => self
                .asked
                .iter()
                .filter(|item| item.as_question() == *question)
                .map(Choice::to_string)
                .collect(),
            (None, _) => Vec::from_iter(self.awaiting_answer.clone().filter(|_| before.has_dialog)),
        }
    }

    fn check_actions(
        &mut self,
        step: &Step,
        before: &Observation,
        after: &Observation,
        actions: &[&String],
    ) -> Result<(), Fault> {
        let allowed = self.allowed_actions(step, before, after);
        if !actions.is_empty() {
            self.awaiting_answer = None;
            require(
                actions.len() == 1 && allowed.contains(actions[0]),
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

/// An item acts, or else its question or its dialog is seen.
fn check_effect(actions: &[&String], after: &Observation) -> Result<(), Fault> {
    let has_effect = |item: &Choice| {
        if item.has_dialog() {
            after.has_dialog || after.app_questions.contains(&item.as_question())
        } else {
            !actions.is_empty()
        }
    };
    require(
        after.must_act.as_ref().is_none_or(has_effect),
        Invariant::ChoiceHasAnEffect,
        format_args!("{:?} did nothing", after.must_act),
    )
}

fn check_right_click(step: &Step, after: &Observation) -> Result<(), Fault> {
    let Step::RightClick(control) = step else { return Ok(()) };
    let is_of_row = |menu: &Choice| menu.subject == control.choice.subject && !after.is_status_open;
    require(
        after.open_menu.as_ref().is_none_or(is_of_row),
        Invariant::RightClickOpensTheRowsActions,
        format_args!("it opened {:?}", after.open_menu),
    )
}

/// The focus is the app's concern if it was lost already, or if the app hides a part of its page.
pub fn must_keep_focus(step: &Step, before: &Observation) -> bool {
    match step {
        Step::Change("hide", _) => false,
        Step::Click(control) => !control.description.contains("Card"),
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
    errors_in_a_notice: usize,
    errors_in_the_app: usize,
    questions_in_the_app: usize,
    retries: usize,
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
        let count = |seen: &Observation, is_kind: fn(&ShownError) -> bool| {
            seen.errors.iter().filter(|it| is_kind(it)).count()
        };
        let has_more = |is_kind| usize::from(count(after, is_kind) > count(before, is_kind));
        self.errors_in_a_dialog += has_more(|error| error.is_in_dialog);
        self.errors_in_a_notice += has_more(|error| !error.is_in_dialog && !error.is_in_app);
        self.errors_in_the_app += has_more(|error| error.is_in_app);
        self.questions_in_the_app +=
            usize::from(after.app_questions.len() > before.app_questions.len());
        self.retries +=
            usize::from(has_acted && after.answered.as_ref().is_some_and(|it| it.error.is_some()));
    }

    pub fn assert_enough(&self) {
        let counts = [
            self.actions_of_items,
            self.actions_of_dialogs,
            self.changes_under_a_menu,
            self.changes_under_a_dialog,
            self.changes_under_a_task,
            self.errors_in_a_dialog,
            self.errors_in_a_notice,
            self.errors_in_the_app,
            self.questions_in_the_app,
            self.retries,
        ];
        assert!(counts.iter().all(|&count| count >= 3), "the runs did too little: {self:?}");
    }
}
