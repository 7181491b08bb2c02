use gloo::events::EventListener;
use web_sys::MediaQueryList;
use yew::prelude::*;

use crate::shell::icon::{self, icon};
use crate::shell::preference::THEME;

/// Follows the system's theme until the visitor chooses one.
#[component]
pub fn ThemeToggle() -> Html {
    let choice = use_state(|| THEME.get().filter(|theme| theme == "dark" || theme == "light"));
    let update = use_force_update();
    use_memo((), |()| {
        system_dark()
            .map(|query| EventListener::new(&query, "change", move |_| update.force_update()))
    });
    let is_dark = match choice.as_deref() {
        Some(theme) => theme == "dark",
        None => system_dark().is_some_and(|query| query.matches()),
    };

    use_effect_with((*choice).clone(), |choice| {
        if let Some(theme) = choice {
            let style = format!("color-scheme: {theme}");
            gloo::utils::document_element().set_attribute("style", &style).expect("a valid name");
        }
    });
    let toggle = move |_| {
        let theme = if is_dark { "light" } else { "dark" };
        THEME.set(theme);
        choice.set(Some(theme.to_owned()));
    };

    html! {
        <button class="control" aria-label="Dark theme" title="Dark theme (T)" aria-keyshortcuts="t"
            aria-pressed={is_dark.to_string()} onclick={toggle}>
            { icon(icon::MOON) }
        </button>
    }
}

fn system_dark() -> Option<MediaQueryList> {
    gloo::utils::window().match_media("(prefers-color-scheme: dark)").ok()?
}
