use std::rc::Rc;

use futures::future::abortable;
use yew::platform::spawn_local;
use yew::prelude::*;
use yew_composition::inspector::InspectorScope;

use super::settings;
use crate::kit::{Recorder, Story};
use crate::shell::navigation::{use_navigation, Navigation};
use crate::shell::play::{play, Progress};

/// Back undoes all that one Play did to the controls.
const PLAY_GESTURE: Option<&str> = Some("play");

/// One mounting of one version.
#[derive(Clone, Default, PartialEq)]
pub struct Mount {
    pub stage: NodeRef,
    pub recorder: Recorder,
    pub inspector_scope: InspectorScope,
}

#[derive(Clone, Copy)]
pub enum Command {
    Play,
    Stop,
    Restart,
}

/// The versions as they are mounted now, and how far Play has come in them.
pub struct Run {
    /// Changes whenever the versions start afresh.
    pub number: usize,
    pub mounts: Rc<Vec<Mount>>,
    pub progress: Option<Progress>,
    pub command: Callback<Command>,
}

#[hook]
pub fn use_run(story: &'static Story) -> Run {
    let navigation = use_navigation();
    let number = use_state(|| 0);
    let progress = use_state(|| None::<Progress>);
    let mounts: Rc<Vec<_>> =
        use_memo(*number, |_| story.versions.iter().map(|_| Mount::default()).collect());

    use_effect_with((*number, progress.is_some()), {
        let (mounts, navigation, progress) =
            (mounts.clone(), navigation.clone(), progress.setter());
        move |&(_, is_played)| {
            let report = Callback::from(move |now| progress.set(Some(now)));
            let stop = is_played.then(|| start(story, mounts, navigation, report));
            move || stop.iter().for_each(|stop| stop.abort())
        }
    });

    Run {
        number: *number,
        mounts,
        progress: (*progress).clone(),
        command: Callback::from(move |command| {
            if let Command::Play = command {
                navigation.edit(PLAY_GESTURE, &|address| {
                    story.controls.iter().for_each(|control| address.set(control.name, None));
                });
            }
            if !matches!(command, Command::Stop) {
                number.set(*number + 1);
            }
            progress.set(matches!(command, Command::Play).then(Progress::default));
        }),
    }
}

fn start(
    story: &'static Story,
    mounts: Rc<Vec<Mount>>,
    navigation: Navigation,
    report: Callback<Progress>,
) -> futures::future::AbortHandle {
    let set_control = Callback::from(move |(name, value)| {
        let control = settings::with_view(story.controls).find(|control| control.name == name);
        let control = control.expect("a step sets a control that its story has");
        navigation.edit(PLAY_GESTURE, &|address| settings::write(control, value, address));
    });
    let (playing, stop) = abortable(async move { play(story, &mounts, set_control, report).await });
    spawn_local(async move { playing.await.unwrap_or_default() });
    stop
}
