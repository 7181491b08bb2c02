use gloo::timers::future::TimeoutFuture;
use yew::Callback;

use super::actor::Actor;
use crate::kit::{Action, Step, Story};
use crate::shell::story::Mount;

/// Long enough for a viewer to follow each step.
const PAUSE_MS: u32 = 400;

/// How far a run has come.
#[derive(Clone, Default, PartialEq)]
pub struct Progress {
    pub passed: usize,
    /// What went wrong in the step after those.
    pub failure: Option<String>,
}

impl Progress {
    pub fn is_running(&self, story: &Story) -> bool {
        self.failure.is_none() && self.passed < story.steps.len()
    }
}

/// Plays `story` in its freshly mounted versions, up to the first step that fails.
pub async fn play(
    story: &Story,
    mounts: &[Mount],
    set_control: Callback<(&'static str, &'static str)>,
    report: Callback<Progress>,
) {
    let mut progress = Progress::default();
    while progress.is_running(story) {
        TimeoutFuture::new(PAUSE_MS).await;
        let step = &story.steps[progress.passed];
        if let Action::Set { control, value } = step.action {
            set_control.emit((control, value));
        }
        match take_everywhere(step, story, mounts).await {
            Ok(()) => progress.passed += 1,
            Err(failure) => progress.failure = Some(failure),
        }
        report.emit(progress.clone());
    }
}

/// One version after another, since a page has only one menu open at a time.
async fn take_everywhere(step: &Step, story: &Story, mounts: &[Mount]) -> Result<(), String> {
    let mut first = None;
    for (version, mount) in story.versions.iter().zip(mounts) {
        let blame = |fault| format!("“{}” {fault}.", version.title);
        let stage = mount.stage.cast().ok_or_else(|| blame("is not mounted".to_owned()))?;
        let actor = Actor { stage, recorder: mount.recorder.clone() };
        let outcome = actor.take(step).await.map_err(blame)?;
        match &first {
            Some(first) => outcome.compare(first).map_err(blame)?,
            None => first = Some(outcome),
        }
    }
    Ok(())
}
