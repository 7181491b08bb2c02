use yew::prelude::*;

use super::shared::{Loading, Page, Theme, User};
use super::{LOADING, THEME, USER};
use crate::kit::{component, use_control};

#[component]
pub fn App() -> Html {
    let loading = Loading(use_control(LOADING));
    let user = User(use_control(USER));
    let theme = Theme(use_control(THEME));
    html! {
        <ContextProvider<Loading> context={loading}>
            <ContextProvider<User> context={user}>
                <ContextProvider<Theme> context={theme}>
                    <Page />
                </ContextProvider<Theme>>
            </ContextProvider<User>>
        </ContextProvider<Loading>>
    }
}
