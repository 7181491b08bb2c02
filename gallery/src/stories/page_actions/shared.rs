use gloo::timers::future::TimeoutFuture;
use yew::platform::spawn_local;
use yew::prelude::*;
use yew_composition::prelude::*;
use yew_router::prelude::*;

use crate::kit::use_log;

#[derive(Clone, PartialEq, Routable)]
pub enum Route {
    #[at("/")]
    Home,
    #[at("/dashboard")]
    Dashboard,
    #[at("/profile")]
    Profile,
}

pub fn navigation() -> Html {
    html! {
        <nav aria-label="Sample app">
            <Link<Route> to={Route::Home}>{ "Home" }</Link<Route>>
            <Link<Route> to={Route::Dashboard}>{ "Dashboard" }</Link<Route>>
            <Link<Route> to={Route::Profile}>{ "Profile" }</Link<Route>>
        </nav>
    }
}

pub fn page(title: &str, body: Html) -> Html {
    html! { <div class="page"><h3>{ title }</h3>{ body }</div> }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Status {
    Unsaved,
    Saving,
    Saved,
}

/// The state of the profile, and the controls that act on it.
#[derive(Clone, PartialEq)]
pub struct Editor {
    status: UseStateHandle<Status>,
    log: Callback<String>,
}

#[hook]
pub fn use_editor() -> Editor {
    Editor { status: use_state(|| Status::Unsaved), log: use_log() }
}

impl Editor {
    pub fn actions(&self) -> Html {
        let editor = self.clone();
        let save = move |_| spawn_local(editor.clone().save());
        let onaction = self.log.reform(|event: Menu::Event| event.action().to_owned());
        html! {
            <>
                <button onclick={save} disabled={*self.status == Status::Saving}>{ "Save" }</button>
                <Menu::Root label="More" {onaction}>
                    <Menu::Item action="export">{ "Export" }</Menu::Item>
                    <Menu::Item action="sign out">{ "Sign out" }</Menu::Item>
                </Menu::Root>
            </>
        }
    }

    pub fn body(&self) -> Html {
        match *self.status {
            Status::Unsaved => html! { <p>{ "Alex Sample has unsaved changes." }</p> },
            Status::Saving => html! { <p class="note">{ "Saving your profile…" }</p> },
            Status::Saved => html! { <p>{ "Saved." }</p> },
        }
    }

    async fn save(self) {
        self.status.set(Status::Saving);
        TimeoutFuture::new(1500).await; // Simulates a request.
        self.status.set(Status::Saved);
        self.log.emit("saved".into());
    }
}
