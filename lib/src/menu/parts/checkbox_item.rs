use yew::html::AnyScope;
use yew::prelude::*;

use crate::menu::action::{choice_props, Describe, Description, Kind, Part};

choice_props! {
    /// The props of [`CheckboxItem`].
    pub struct CheckboxItemProps {
        /// Whether it is on.
        #[prop_or_default]
        pub checked: bool,
        /// Called with the state that the user asks for.
        #[prop_or_default]
        pub onchange: Callback<bool>,
        /// Leaves the menu open after the item is chosen.
        #[prop_or_default]
        pub keep_open: bool,
    }
}

/// An item that is on or off. Space toggles it and leaves the menu open.
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let menu = html! {
///     <Menu::Root>
///         <Menu::CheckboxItem checked=true onchange={|_: bool| ()}>{ "Grid" }</Menu::CheckboxItem>
///     </Menu::Root>
/// };
/// ```
pub type CheckboxItem = Part<CheckboxItemProps>;

impl Describe for CheckboxItemProps {
    const NAME: &'static str = "CheckboxItem";

    fn describe(&self, _: &AnyScope) -> Description {
        let checked = self.checked;
        let mut item =
            self.choice(Kind::Checkbox { checked }, self.onchange.reform(move |_| !checked));
        item.offer.keep_open = self.keep_open;
        item
    }
}
