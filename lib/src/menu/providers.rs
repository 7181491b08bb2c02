//! The providers of `RootProps`. `composable!` declares them, and these aliases add their docs.

#[cfg(doc)]
use super::root::RootProps;
use super::root::{root_props_table, Composed};

/// Supplies items, handlers and other props to every [`Root`](super::Root) and [`Bar`](super::Bar)
/// below it.
///
/// The components in between pass nothing along. Every prop is optional, and providers can be
/// nested. For a prop with a single value, the outermost provider wins, even over the menu's own
/// value. To give a value that a menu can override, use [`Defaults`].
///
/// A provider's handlers can be inline closures, because a new handler re-renders no menu. A
/// provider does not reach the menu of a [table's row](crate::table). It adds no element.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// #[component]
/// fn Card() -> Html {
///     html! { <article><Menu::Root subject="card-7" /></article> }
/// }
///
/// fn list(onaction: Callback<Menu::Event>) -> Html {
///     let items = vec![Menu::Action::new("rename", "Rename")];
///     html! { <Menu::Provider {items} {onaction}><Card /></Menu::Provider> }
/// }
/// ```
///
/// # Server rendering
///
/// Providers work on a server as in the browser.
#[doc = root_props_table!(provider)]
pub type Provider = Composed::Provider;

/// A [`Provider`] that also hides all providers above it from the menus below it.
///
/// Wrap a menu in `Scoped` if no ancestor should add items to that menu, or receive its events.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let page = html! {
///     <Menu::Provider items={vec![Menu::Action::new("delete", "Delete")]}>
///         // This menu has only "Help".
///         <Menu::Scoped>
///             <Menu::Root><Menu::Item action="help">{ "Help" }</Menu::Item></Menu::Root>
///         </Menu::Scoped>
///     </Menu::Provider>
/// };
/// ```
///
/// # Server rendering
///
/// Providers work on a server as in the browser.
#[doc = root_props_table!(provider)]
pub type Scoped = Composed::Scoped;

/// Supplies the props that neither a menu below it nor any [`Provider`] gives.
///
/// Use `Defaults` for a value that each menu can override. Its values are never merged with other
/// values, so the column "With providers" below does not apply. If several `Defaults` give one
/// prop, the nearest wins.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// fn with_end_aligned_menus(app: Html) -> Html {
///     html! { <Menu::Defaults align={Menu::Align::End}>{ app }</Menu::Defaults> }
/// }
/// ```
///
/// # Server rendering
///
/// Providers work on a server as in the browser.
#[doc = root_props_table!(provider)]
pub type Defaults = Composed::Defaults;
