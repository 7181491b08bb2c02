mod button;
mod edit;
mod header;
mod items;
mod layout;
mod members;
mod team;

use yew::prelude::*;

use self::items::item;
use self::layout::Layout;
use crate::kit::component;
use crate::stories::whole_app::services::*;

#[component]
pub fn App() -> Html {
    let (store, session, theme, plan, toast, analytics) = use_services();
    let items = use_callback(analytics.clone(), |member, analytics| {
        item("Copy link", &copy_link(analytics), &member)
    });
    html! {
        <ContextProvider<Store> context={store}>
            <ContextProvider<Session> context={session}>
                <ContextProvider<Theme> context={theme}>
                    <ContextProvider<Plan> context={plan}>
                        <ContextProvider<Toast> context={toast}>
                            <ContextProvider<Analytics> context={analytics}>
                                <Layout {items} />
                            </ContextProvider<Analytics>>
                        </ContextProvider<Toast>>
                    </ContextProvider<Plan>>
                </ContextProvider<Theme>>
            </ContextProvider<Session>>
        </ContextProvider<Store>>
    }
}
