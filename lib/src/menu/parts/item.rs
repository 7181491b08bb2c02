use std::rc::Rc;

use yew::html::AnyScope;
use yew::prelude::*;
use yew::virtual_dom::VComp;

use crate::menu::action::{choice_props, Describe, Description, Kind, Part};
use crate::menu::Action;

choice_props! {
    /// The props of [`Item`].
    pub struct ItemProps {
        /// Called when the item is chosen, after the focus has returned to the trigger.
        #[prop_or_default]
        pub onselect: Callback<()>,
        /// Marks the item as one that destroys something.
        #[prop_or_default]
        pub destructive: bool,
        /// Submits the form that the item is written in, with validation.
        #[prop_or_default]
        pub submit: bool,
        /// Leaves the menu open after the item is chosen.
        #[prop_or_default]
        pub keep_open: bool,
    }
}

/// An item that does something when it is chosen.
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let menu = html! {
///     <Menu::Root>
///         <Menu::Item action="pin" onselect={|()| ()}>{ "Pin" }</Menu::Item>
///     </Menu::Root>
/// };
/// ```
pub type Item = Part<ItemProps>;

impl Describe for ItemProps {
    const NAME: &'static str = "Item";

    fn describe(&self, _: &AnyScope) -> Description {
        let kind = if self.submit { Kind::Submit } else { Kind::Plain };
        let mut item = self.choice(kind, self.onselect.reform(|_| ()));
        (item.offer.destructive, item.offer.keep_open) = (self.destructive, self.keep_open);
        item
    }
}

/// The items for `actions`, keyed so that the focus stays on its action when the list changes.
pub(crate) fn items_of(actions: &[Action]) -> Html {
    let item = |(index, data): (usize, &Action)| -> Html {
        // Two providers may well use one name, and Yew panics on equal keys.
        let repeats = actions[..index].iter().filter(|it| it.action == data.action).count();
        let key = format!("{repeats} {}", data.action);
        VComp::new::<Item>(Rc::new(props_of(data.clone())), Some(key.into())).into()
    };
    actions.iter().enumerate().map(item).collect()
}

fn props_of(data: Action) -> ItemProps {
    let Action {
        action,
        label,
        icon,
        hint,
        disabled,
        reason,
        busy,
        destructive,
        confirm,
        place,
        attrs,
    } = data;
    let (onselect, submit, keep_open, text, class) = Default::default();
    let children = label.into();
    ItemProps {
        onselect,
        destructive,
        submit,
        keep_open,
        action,
        confirm,
        text,
        children,
        icon,
        hint,
        disabled,
        reason,
        busy,
        place,
        class,
        attrs,
    }
}
