//! What must hold for tasks. A request is named as its action is logged, as in `sync root 1`.

use crate::model::{require, Fault, Invariant};
use crate::observation::Observation;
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
    let has_task = |action: &&str| action.starts_with("sync ") || action.starts_with("purge ");
    let chosen: Vec<_> = actions.iter().map(|action| action.as_str()).filter(has_task).collect();
    require(
        started == chosen,
        Invariant::TaskRunsOncePerChoice,
        format_args!("{started:?} started for {chosen:?}"),
    )
}

/// The errors that `step` has left with no dialog, though the user has not closed one.
pub fn errors_without_dialog(
    step: &Step,
    before: &Observation,
    after: &Observation,
) -> Vec<String> {
    let mut errors = if step.is_by_app() { before.errors.clone() } else { Vec::new() };
    if let Step::Fail(request) = step {
        errors.push(error_of(request));
    }
    for shown in &after.errors {
        if let Some(index) = errors.iter().position(|error| error == shown) {
            errors.remove(index);
        }
    }
    errors
}

pub fn check_errors_are_reported(errors: &[String], after: &Observation) -> Result<(), Fault> {
    let is_reported = |error: &String| after.console.iter().any(|line| line.contains(error));
    require(
        errors.iter().all(is_reported),
        Invariant::NoErrorIsLost,
        format_args!("{errors:?} are neither in a dialog nor in the console"),
    )
}

/// With its own row or subject gone, an error would seem to be about another.
pub fn check_errors_have_their_subject(after: &Observation) -> Result<(), Fault> {
    let has_subject =
        |error: &String| after.subjects.iter().any(|it| error.ends_with(&format!(" {it}")));
    require(
        after.errors.iter().all(has_subject),
        Invariant::ErrorStaysWithItsSubject,
        format_args!("{:?} are shown among {:?}", after.errors, after.subjects),
    )
}
