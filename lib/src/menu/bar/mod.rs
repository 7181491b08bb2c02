//! Shows actions as the buttons of a toolbar, and those that are left over in a menu.

mod button;
mod fit;
mod focus;
mod layout;
mod overflow;
mod resize;
mod shelf;
mod toolbar;

pub(crate) use toolbar::Toolbar;

use super::root::Composed;

/// A toolbar with the parts, props and providers of a [`Root`](super::Root). Items that fit are
/// buttons. The rest, last first, go to a menu named "More".
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let bar = html! {
///     <Menu::Bar label="Invoice actions" max={3}>
///         <Menu::Item place={Menu::Place::Bar}>{ "Save" }</Menu::Item>
///         <Menu::Item>{ "Send" }</Menu::Item>
///         <Menu::Item place={Menu::Place::Menu} confirm="Delete it?">{ "Delete" }</Menu::Item>
///     </Menu::Bar>
/// };
/// ```
///
/// `label`, `id`, `class` and `attrs` are the toolbar's, and `disabled` disables every item. The
/// other props are those of the menu.
pub type Bar = crate::__private::Root<Composed::Parts, Toolbar<false>>;
