//! The props that items have in common, written once.

/// Declares props with those that every item has, and a method `common_spec` that gives these.
macro_rules! item_props {
    ($(#[$meta:meta])* pub struct $name:ident $([$($parameter:tt)*] [$($generic:ident: ($($bound:tt)*)),*])? { $($own:tt)* }) => {
        $(#[$meta])*
        #[cfg_attr(feature = "inspector", crate::trace::generated::previewed)]
        #[derive(Clone, PartialEq, Properties)]
        #[non_exhaustive]
        pub struct $name $(<$($parameter)*>)? $(where $($generic: $($bound)*),*)? {
            $($own)*
            /// A picture before the text. It is not part of the accessible name.
            #[prop_or_default]
            pub icon: Html,
            /// A quiet text after the item's own, such as a shortcut. It is not part of the
            /// accessible name, and binds no key.
            #[prop_or_default]
            pub hint: Option<AttrValue>,
            /// A disabled item takes the focus and does nothing.
            #[prop_or_default]
            pub disabled: bool,
            /// Says why the item is disabled, on the screen and to a screen reader.
            #[prop_or_default]
            pub reason: Option<AttrValue>,
            /// Shows that the item is at work. It cannot be chosen meanwhile.
            #[prop_or_default]
            pub busy: bool,
            /// Where the item goes in a bar.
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
                /// An id for this item. Each `onaction` callback receives it when the item is
                /// chosen. Without it, they are not called.
                #[prop_or_default]
                pub action: AttrValue,
                /// A question to ask first, in a dialog.
                #[prop_or_default]
                pub confirm: $crate::menu::Confirm,
                /// What typeahead matches, where that is not the item's text.
                #[prop_or_default]
                pub text: Option<AttrValue>,
                /// What the item shows.
                #[prop_or_default]
                pub children: Html,
            }
        }

        impl $(<$($generic: $($bound)*),*>)? $name $(<$($generic),*>)? {
            fn action_spec(&self, kind: ItemKind, onchoose: Callback<MouseEvent>) -> ItemSpec {
                self.confirm.add_to(ItemSpec {
                    kind,
                    text: self.text.clone(),
                    onchoose: Some(onchoose),
                    action: self.action.clone(),
                    ..self.common_spec(self.children.clone())
                })
            }
        }
    };
}

pub(crate) use {action_props, item_props};
