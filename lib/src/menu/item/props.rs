//! The props that items have in common, written once.

/// Declares props with those that every item has, and a method `common_spec` that gives these.
macro_rules! item_props {
    ($(#[$meta:meta])* pub struct $name:ident $([$($parameter:tt)*] [$($generic:ident: ($($bound:tt)*)),*])? { $($own:tt)* }) => {
        $(#[$meta])*
        #[yew_composition_macros::props_table]
        #[cfg_attr(feature = "inspector", crate::trace::generated::previewed)]
        #[derive(Clone, PartialEq, Properties)]
        #[non_exhaustive]
        pub struct $name $(<$($parameter)*>)? $(where $($generic: $($bound)*),*)? {
            $($own)*
            /// An icon before the item's text. The icon is not part of the accessible name.
            #[prop_or_default]
            pub icon: Html,
            /// Secondary text after the item's text, such as a keyboard shortcut. The hint is not
            /// part of the accessible name, and does not bind any key.
            #[prop_or_default]
            pub hint: Option<AttrValue>,
            /// Disables the item. A disabled item can still get the focus, but cannot be chosen.
            #[prop_or_default]
            pub disabled: bool,
            /// Tells the user why the item is disabled, on the screen and through a screen reader.
            #[prop_or_default]
            pub reason: Option<AttrValue>,
            /// Shows that the item's action is running. A busy item cannot be chosen.
            #[prop_or_default]
            pub busy: bool,
            /// Whether a bar shows the item as a button or in its "More" menu. The default is
            /// `Place::Auto`.
            #[prop_or_default]
            pub place: $crate::menu::Place,
            /// Classes for the item.
            #[prop_or_default]
            pub class: Classes,
            /// Attributes and listeners for the item.
            #[prop_or_default]
            pub attrs: $crate::attrs::Attrs,
        }

        impl $(<$($generic: $($bound)*),*>)? $name $(<$($generic),*>)? {
            fn common_spec(&self, content: Html) -> ItemSpec {
                ItemSpec {
                    content,
                    icon: self.icon.clone(),
                    hint: self.hint.clone(),
                    disabled: self.disabled,
                    reason: self.reason.clone(),
                    busy: self.busy,
                    place: self.place,
                    class: self.class.clone(),
                    attrs: self.attrs.clone(),
                    ..ItemSpec::default()
                }
            }
        }
    };
}

/// [`item_props!`] for an item that acts when it is chosen, with a method `action_spec`.
macro_rules! action_props {
    ($(#[$meta:meta])* pub struct $name:ident $([$($parameter:tt)*] [$($generic:ident: ($($bound:tt)*)),*])? { $($own:tt)* }) => {
        $crate::menu::item::item_props! {
            $(#[$meta])*
            pub struct $name $([$($parameter)*] [$($generic: ($($bound)*)),*])? {
                $($own)*
                /// An id for this item. Each `onaction` callback receives the id when the user
                /// chooses the item. For an item without an id, `onaction` is not called.
                #[prop_or_default]
                pub action: AttrValue,
                /// A question that the user must confirm in a dialog before the action runs. Give a
                /// string, or a [`Confirm`](crate::menu::Confirm) to add a description. The default
                /// is no question.
                #[prop_or_default]
                pub confirm: $crate::menu::Confirm,
                /// The text that typeahead matches, in place of the item's own text.
                #[prop_or_default]
                pub text: Option<AttrValue>,
                /// The item's text or other content.
                #[prop_or_default]
                pub children: Html,
            }
        }

        impl $(<$($generic: $($bound)*),*>)? $name $(<$($generic),*>)? {
            fn action_spec(&self, kind: ItemKind, onchoose: Callback<MouseEvent>) -> ItemSpec {
                ItemSpec {
                    kind,
                    confirm: self.confirm.clone(),
                    text: self.text.clone(),
                    onchoose: Some(onchoose),
                    action: self.action.clone(),
                    ..self.common_spec(self.children.clone())
                }
            }
        }
    };
}

pub(crate) use {action_props, item_props};
