use yew::prelude::*;

use crate::kit::use_log;
use crate::stories::forms::submitted;

pub const TITLE: &str = "Spring menu";
pub const READERS: &str = "Members";

/// The form's callbacks, and the status message that they set.
pub struct Post {
    pub status: &'static str,
    pub save: Callback<SubmitEvent>,
    pub reset: Callback<Event>,
    pub complain: Callback<Event>,
}

#[hook]
pub fn use_post() -> Post {
    let (status, log) = (use_state(|| "A draft."), use_log());
    let say = |text: &'static str| {
        let status = status.setter();
        Callback::from(move |_: Event| status.set(text))
    };
    let saved = say("Saved.");
    let save = move |event: SubmitEvent| {
        event.prevent_default();
        let [title, readers] =
            ["Title", "Readers"].map(|it| submitted(&event, it).unwrap_or_default());
        log.emit(format!("save {title}, for {readers}"));
        saved.emit(event.into());
    };
    let (reset, complain) = (say("Back to the draft."), say("Both fields are required."));
    Post { status: *status, save: save.into(), reset, complain }
}
