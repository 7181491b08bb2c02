//! Class names, and the default styles that the feature `styled` gives them.

#[cfg(feature = "styled")]
mod adopt;

#[cfg(feature = "styled")]
pub(crate) use adopt::{add, adopt_again, adopt_around};
use yew::Classes;

/// The rules come in parts, so that an app downloads those for what it uses.
pub(crate) static MENU: &str = include_str!("menu.css");
pub(crate) static BUTTON: &str = include_str!("button.css");
pub(crate) static BAR: &str = include_str!("bar.css");
pub(crate) static DIALOG: &str = include_str!("dialog.css");

/// The default styles of menus, bars and dialogs, as the text of a CSS file.
///
/// In the browser, the library adds these styles by itself. A server should also send them, so that
/// buttons and bars are styled before hydration.
///
/// # Example
///
/// ```
/// use yew_composition::prelude::*;
///
/// /// Answers the request of `<link rel="stylesheet" href="/menu.css">`.
/// async fn menu_css() -> ([(&'static str, &'static str); 1], &'static str) {
///     ([("content-type", "text/css")], Menu::STYLE_SHEET)
/// }
/// ```
#[cfg(feature = "styled")]
pub const STYLE_SHEET: &str = concat!(
    include_str!("menu.css"),
    include_str!("button.css"),
    include_str!("bar.css"),
    include_str!("dialog.css"),
);

/// The class of one of our elements, and then the app's.
pub(crate) fn with_class(own: &'static str, given: &Classes) -> Classes {
    let mut classes = Classes::from(own);
    classes.push(given.clone());
    classes
}

#[cfg(not(feature = "styled"))]
pub(crate) fn add(_: &'static str) {}

#[cfg(not(feature = "styled"))]
pub(crate) fn adopt_around(_: &yew::NodeRef) {}

#[cfg(not(feature = "styled"))]
pub(crate) use adopt_around as adopt_again;
