use std::any::Any;

use yew::html::AnyScope;
use yew::prelude::*;

use super::radio_group::Selection;
use crate::console::report;
use crate::menu::action::{choice_props, Describe, Description, Kind, Part};

choice_props! {
    /// The props of [`RadioItem`].
    pub struct RadioItemProps {
        /// The item is checked while its group has this value.
        pub value: AttrValue,
        /// Leaves the menu open after the item is chosen.
        #[prop_or_default]
        pub keep_open: bool,
    }
}

/// One option of a [`RadioGroup`](super::RadioGroup), which has an example.
pub type RadioItem = Part<RadioItemProps>;

impl Describe for RadioItemProps {
    const NAME: &'static str = "RadioItem";

    fn describe(&self, item: &AnyScope) -> Description {
        let group = item.context::<Selection>(Callback::noop()).map(|(group, _)| group);
        let (is_stray, group) = (group.is_none(), group.unwrap_or_default());
        let (checked, value) = (group.value.as_ref() == Some(&self.value), self.value.clone());
        let mut item =
            self.choice(Kind::Radio { checked }, group.onchange.reform(move |_| value.clone()));
        item.offer.face.disabled |= is_stray;
        item.offer.keep_open = self.keep_open;
        item
    }

    fn subscribe(item: &AnyScope, rerender: &Callback<()>) -> Option<Box<dyn Any>> {
        let Some((_, subscription)) = item.context(rerender.reform(|_: Selection| ())) else {
            report(
                "<Menu::RadioItem> has no group, so it is disabled. Put it in a \
                 <Menu::RadioGroup>.",
            );
            return None;
        };
        Some(Box::new(subscription))
    }
}
