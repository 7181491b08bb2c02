use std::rc::Rc;

use yew::prelude::*;
use yew_composition::prelude::Menu;

use crate::stories::whole_app::services::*;

/// Returns a row's menu items. Each component wraps its parent's callback to add items.
pub type RowItems = Callback<Rc<Member>, Html>;

pub fn item(text: &'static str, handler: &Handler, member: &Rc<Member>) -> Html {
    let member = member.clone();
    html! { <Menu::Item onselect={handler.reform(move |()| member.clone())}>{ text }</Menu::Item> }
}
