use yew::prelude::*;
use yew_composition::prelude::*;

use super::controls::field;
use super::run::{Command, Run};
use super::settings::{self, DIRECTION, WIDTH};
use crate::kit::Story;
use crate::shell::icon::{self, icon};
use crate::shell::navigation::Navigation;

/// The story's tools, sent to the top bar through its outlet.
pub fn toolbar(story: &Story, run: &Run, navigation: &Navigation) -> Html {
    let (command, path, label) = match &run.progress {
        Some(progress) if progress.is_running(story) => (Command::Stop, icon::STOP, "Stop"),
        _ => (Command::Play, icon::PLAY, "Play"),
    };
    let is_rtl = settings::value(&DIRECTION, &navigation.address) == "rtl";
    let flip = {
        let navigation = navigation.clone();
        move |_| settings::change(&DIRECTION, if is_rtl { "ltr" } else { "rtl" }, &navigation)
    };

    html! {
        <HeaderContent>
            <button class="control primary" aria-keyshortcuts="p"
                onclick={run.command.reform(move |_| command)}>
                { icon(path) }{ label }
            </button>
            <button class="control" aria-keyshortcuts="r"
                onclick={run.command.reform(|_| Command::Restart)}>
                { icon(icon::RESTART) }{ "Restart" }
            </button>
            <label title="Viewport width, in pixels">
                <span class="caption">{ "Width " }</span>{ field(&WIDTH, navigation) }
            </label>
            <button class="control" title="Right to left (D)" aria-keyshortcuts="d"
                aria-pressed={is_rtl.to_string()} onclick={flip}>
                { "RTL" }
            </button>
        </HeaderContent>
    }
}
