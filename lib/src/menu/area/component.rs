use yew::prelude::*;

use super::gestures::listen_for_areas;
use crate::attrs::Attrs;
use crate::dom::{checked_tag, retag};

/// The props of [`Area`].
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct AreaProps {
    /// The name of its element, in place of `div`.
    #[prop_or_default]
    pub tag: Option<AttrValue>,
    /// Classes for that element.
    #[prop_or_default]
    pub class: Classes,
    /// Attributes and listeners for that element.
    #[prop_or_default]
    pub attrs: Attrs,
    /// Anything that has a menu in it.
    #[prop_or_default]
    pub children: Html,
}

/// An element in which a right click, a long press, the Menu key or Shift+F10 opens the first menu.
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let card = html! {
///     <Menu::Area tag="article" class="card">
///         <h2>{ "Notes" }</h2>
///         <Menu::Root><Menu::Item>{ "Pin" }</Menu::Item></Menu::Root>
///     </Menu::Area>
/// };
/// ```
///
/// Text fields, links and selected text keep the browser's own menu. The innermost area wins.
#[component]
pub fn Area(props: &AreaProps) -> Html {
    let tag = use_memo(props.tag.clone(), checked_tag);
    let area =
        html! { <div class={props.class.clone()} data-yc-area="">{ props.children.clone() }</div> };
    let area = retag(area, (*tag).clone().unwrap_or(AttrValue::Static("div")));
    props.attrs.apply_to_part(listen_for_areas(area.into()))
}
