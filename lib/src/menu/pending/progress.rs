//! How far a pending action has got, and where the user sees that.
//!
//! ```text
//! Asking ──Start──> Running ──Finish──> Gone
//!    │                 │                 ^
//! Dismiss            Fail             Finish
//!    v                 v  ──Start──>     │
//!  Gone <──Dismiss── Failed <──Fail── Retrying
//! ```

use yew::AttrValue;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Stage {
    Asking,
    Running,
    Failed(AttrValue),
    Retrying,
    Gone,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Surface {
    /// The library's modal dialog.
    Dialog,
    /// The app's own markup, or else the library's notice, which takes neither the focus nor a key.
    Page,
}

pub(super) enum Step {
    Start,
    Finish,
    /// The error goes to this surface, unless the action is on one already.
    Fail(AttrValue, Surface),
    /// The user declines the question, or closes what shows the action.
    Dismiss,
    /// The menu is hidden, or no longer offers what the user chose.
    Withdraw,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Progress {
    pub stage: Stage,
    pub surface: Option<Surface>,
}

impl Progress {
    pub fn after(&self, step: Step) -> Self {
        let (stage, surface) = match (self.stage.clone(), step) {
            (Stage::Gone, _) | (_, Step::Finish) => (Stage::Gone, None),
            (Stage::Failed(_), Step::Start) => (Stage::Retrying, self.surface),
            (_, Step::Start) => (Stage::Running, self.surface),
            (_, Step::Fail(error, surface)) => {
                (Stage::Failed(error), self.surface.or(Some(surface)))
            }
            (Stage::Asking, Step::Dismiss | Step::Withdraw) | (Stage::Failed(_), Step::Dismiss) => {
                (Stage::Gone, None)
            }
            // Only the user makes an error go.
            (failed @ Stage::Failed(_), Step::Withdraw) => (failed, Some(Surface::Page)),
            (running, Step::Withdraw) => (running, self.surface.filter(|it| *it == Surface::Page)),
            // A task cannot be cancelled.
            (running, Step::Dismiss) => (running, None),
        };
        Self { stage, surface }
    }

    pub fn is_running(&self) -> bool {
        matches!(self.stage, Stage::Running | Stage::Retrying)
    }

    pub fn error(&self) -> Option<&AttrValue> {
        match &self.stage {
            Stage::Failed(error) => Some(error),
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Step::*;
    use super::*;

    const GONE: Progress = Progress { stage: Stage::Gone, surface: None };

    fn asked(steps: impl IntoIterator<Item = Step>) -> Progress {
        let asking = Progress { stage: Stage::Asking, surface: Some(Surface::Dialog) };
        steps.into_iter().fold(asking, |progress, step| progress.after(step))
    }

    fn fail() -> Step {
        Fail("No".into(), Surface::Dialog)
    }

    #[test]
    fn a_question_that_is_declined_or_withdrawn_can_never_run() {
        assert_eq!(asked([Dismiss, Start]), GONE);
        assert_eq!(asked([Withdraw, Start, fail()]), GONE);
    }

    #[test]
    fn the_dialog_stays_through_a_failure_and_a_retry_until_the_task_succeeds() {
        let failed = asked([Start, fail()]);
        assert_eq!((failed.error(), failed.surface), (Some(&"No".into()), Some(Surface::Dialog)));
        assert_eq!(failed.after(Start), Progress { stage: Stage::Retrying, ..failed });
        assert_eq!(asked([Start, fail(), Start, Finish]), GONE);
    }

    #[test]
    fn closing_a_running_task_only_hides_it_and_its_error_is_shown() {
        assert_eq!(asked([Start, Dismiss]), Progress { stage: Stage::Running, surface: None });
        assert_eq!(asked([Start, Dismiss, fail()]), asked([Start, fail()]));
    }

    #[test]
    fn an_error_outlasts_its_dialog_and_goes_only_when_it_is_dismissed() {
        let moved = asked([Start, fail(), Withdraw, Withdraw]);
        assert_eq!((moved.error(), moved.surface), (Some(&"No".into()), Some(Surface::Page)));
        assert_eq!(moved.after(Start).after(Withdraw).after(fail()), moved);
        assert_eq!(moved.after(Dismiss), GONE);
    }
}
