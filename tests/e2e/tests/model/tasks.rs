//! What must hold for tasks. A request is named as its action is logged, as in `sync root 1`.

use crate::model::{require, Fault, Invariant};
use crate::observation::{Choice, Observation, Place, ShownError};
use crate::steps::Step;

const ERROR_PREFIX: &str = "Refused: ";

pub fn error_of(request: &str) -> String {
    format!("{ERROR_PREFIX}{request}")
}

/// The request that "Try again" under `error` may start.
pub fn request_of(error: &str) -> &str {
    error.strip_prefix(ERROR_PREFIX).expect("every error is made by `error_of`")
}

/// Each action that has a task has started it once, and nothing else has started one.
pub fn check_starts(actions: &[&String], after: &Observation) -> Result<(), Fault> {
    let started: Vec<_> = after.log.iter().filter_map(|it| it.strip_prefix("start ")).collect();
    let has_task =
        |action: &&str| ["sync ", "purge ", "save "].iter().any(|it| action.starts_with(it));
    let chosen: Vec<_> = actions.iter().map(|action| action.as_str()).filter(has_task).collect();
    require(
        started == chosen,
        Invariant::TaskRunsOncePerChoice,
        format_args!("{started:?} started for {chosen:?}"),
    )
}

/// The host and the subject that `error` is about.
fn owner_of(error: &str) -> (&str, &str) {
    let (_action, owner) = request_of(error).split_once(' ').expect("a request has three words");
    owner.split_once(' ').expect("a request has three words")
}

/// The errors that are not shown after `step`, though the user has not answered them.
pub fn unshown_errors(step: &Step, before: &Observation, after: &Observation) -> Vec<String> {
    let mut errors: Vec<_> = before.errors.iter().map(|error| error.text.clone()).collect();
    if let Step::Fail(request) = step {
        errors.push(error_of(request));
    }
    // A success settles the earlier errors of its action and subject.
    if let Step::Succeed(request) = step {
        errors.retain(|error| request_of(error) != request || owner_of(error).0 == "bare");
    }
    let answered = after.answered.as_ref().and_then(|it| it.error.as_ref());
    for accounted_for in after.errors.iter().map(|error| &error.text).chain(answered) {
        if let Some(index) = errors.iter().position(|error| error == accounted_for) {
            errors.remove(index);
        }
    }
    errors
}

/// Only an error that has neither a menu nor a provider may be left to the console.
pub fn check_errors_are_shown(
    unshown: &[String],
    app_shows_errors: bool,
    after: &Observation,
) -> Result<(), Fault> {
    let is_excused = |error: &String| {
        let (host, subject) = owner_of(error);
        let has_menu = after
            .menus
            .iter()
            .any(|it| it.host == host && (!it.is_of_a_row() || it.subject == subject));
        !has_menu && !app_shows_errors && after.console.iter().any(|line| line.contains(error))
    };
    require(
        unshown.iter().all(is_excused),
        Invariant::NoErrorIsLost,
        format_args!("{unshown:?} are not shown"),
    )?;
    let is_misplaced =
        |error: &&ShownError| !error.is_in_dialog && error.is_in_app != app_shows_errors;
    let misplaced = after.errors.iter().find(is_misplaced);
    require(
        misplaced.is_none(),
        Invariant::NoErrorIsLost,
        format_args!("{misplaced:?} is in the wrong place"),
    )
}

/// Without its row or its earlier subject, an error would seem to be about another.
pub fn check_errors_name_their_subject(after: &Observation) -> Result<(), Fault> {
    let is_clear = |error: &ShownError| {
        let (host, subject) = owner_of(&error.text);
        let is_obvious =
            |menu: &Choice| !menu.is_of_a_row() && menu.host == host && menu.subject == subject;
        error.is_in_app
            || host == "bare"
            || after.menus.iter().any(is_obvious)
            || after.menus.iter().all(|menu| menu.host != host)
            || error.origin.as_ref().is_some_and(|origin| origin.ends_with(subject))
    };
    require(
        after.errors.iter().all(is_clear),
        Invariant::ErrorNamesItsSubject,
        format_args!("{:?}", after.errors),
    )
}

/// An error may take the focus only from a button of its own menu.
pub fn check_error_does_not_interrupt(
    step: &Step,
    before: &Observation,
    after: &Observation,
) -> Result<(), Fault> {
    let Step::Fail(request) = step else { return Ok(()) };
    let (error, focus) = (error_of(request), &before.focus);
    let (host, subject) = owner_of(&error);
    let is_at_its_menu =
        focus.owner.host == host && (!focus.owner.is_of_a_row() || focus.owner.subject == subject);
    let may_move = (focus.place == Place::MenuButton || focus.is_wrapper) && is_at_its_menu
        || focus.place == Place::Dialog;
    require(
        may_move || !after.focus.has_moved && after.has_dialog == before.has_dialog,
        Invariant::NoErrorInterrupts,
        format_args!("the focus went from {} to {}", focus.description, after.focus.description),
    )
}

pub fn check_is_running(after: &Observation) -> Result<(), Fault> {
    require(
        after.is_running != after.requests.is_empty(),
        Invariant::IsRunningIsTrueWhileATaskRuns,
        format_args!("it is {} with {:?}", after.is_running, after.requests),
    )
}
