mod edit;
mod header;
mod layout;
mod members;
mod team;

use std::rc::Rc;

use yew::prelude::*;
use yew_composition::prelude::*;

use self::layout::Layout;
use crate::kit::component;
use crate::stories::whole_app::services::*;

/// Gives a row's menu items. Each level wraps the one that it gets.
type RowItems = Callback<Rc<Member>, Html>;

fn item(text: &'static str, handler: &Handler, member: &Rc<Member>) -> Html {
    let member = member.clone();
    html! { <Menu::Item onselect={handler.reform(move |()| member.clone())}>{ text }</Menu::Item> }
}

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
