use yew::html::AnyScope;
use yew::prelude::*;

use crate::menu::action::{choice_props, Describe, Description, Kind, Part};

choice_props! {
    /// The props of [`LinkItem`].
    pub struct LinkItemProps {
        /// Where the link leads.
        pub href: AttrValue,
        /// The link's `target`.
        #[prop_or_default]
        pub target: Option<AttrValue>,
        /// The link's `rel`.
        #[prop_or_default]
        pub rel: Option<AttrValue>,
        /// Saves the file under this name, or under its own if this is empty.
        #[prop_or_default]
        pub download: Option<AttrValue>,
        /// Called when the link is chosen. A router can prevent the default here, and navigate.
        #[prop_or_default]
        pub onclick: Callback<MouseEvent>,
    }
}

/// An item that is a real link, so the browser can open it in a new tab or copy its address.
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let menu = html! {
///     <Menu::Root>
///         <Menu::LinkItem href="/help" target="_blank">{ "Help" }</Menu::LinkItem>
///     </Menu::Root>
/// };
/// ```
pub type LinkItem = Part<LinkItemProps>;

impl Describe for LinkItemProps {
    const NAME: &'static str = "LinkItem";

    fn describe(&self, _: &AnyScope) -> Description {
        let kind = Kind::Link {
            href: self.href.clone(),
            target: self.target.clone(),
            rel: self.rel.clone(),
            download: self.download.clone(),
        };
        self.choice(kind, self.onclick.clone())
    }
}
