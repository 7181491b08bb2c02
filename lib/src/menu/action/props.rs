//! The props that items have in common, written once.

/// Declares props with those of a [`Face`](super::Face), and a method `face` that gives them.
macro_rules! face_props {
    ($(#[$meta:meta])* pub struct $name:ident $(<$route:ident: $bound:path>)? { $($own:tt)* }) => {
        $(#[$meta])*
        #[derive(Clone, PartialEq, Properties)]
        #[non_exhaustive]
        pub struct $name $(<$route: $bound>)? {
            $($own)*
            /// A picture before the text. It is not part of the name.
            #[prop_or_default]
            pub icon: Html,
            /// A quiet text after it, such as a shortcut. It is not part of the name, and binds no
            /// key.
            #[prop_or_default]
            pub hint: Option<AttrValue>,
            /// A disabled item takes the focus and does nothing.
            #[prop_or_default]
            pub disabled: bool,
            /// Says why it is disabled, to the eye and to a screen reader.
            #[prop_or_default]
            pub reason: Option<AttrValue>,
            /// Shows that it is at work. It cannot be chosen meanwhile.
            #[prop_or_default]
            pub busy: bool,
            /// Where it goes in a bar.
            #[prop_or_default]
            pub place: $crate::menu::Place,
            /// Classes for the item.
            #[prop_or_default]
            pub class: Classes,
            /// Attributes and listeners for the item.
            #[prop_or_default]
            pub attrs: $crate::attrs::Attrs,
        }

        impl $(<$route: $bound>)? $name $(<$route>)? {
            fn face(&self) -> $crate::menu::action::Face {
                $crate::menu::action::Face {
                    icon: self.icon.clone(),
                    hint: self.hint.clone(),
                    disabled: self.disabled,
                    reason: self.reason.clone(),
                    busy: self.busy,
                    place: self.place,
                    class: self.class.clone(),
                    attrs: self.attrs.clone(),
                }
            }
        }
    };
}

/// Declares the props of an item that acts when it is chosen, and a method `choice` that describes
/// it.
macro_rules! choice_props {
    ($(#[$meta:meta])* pub struct $name:ident $(<$route:ident: $bound:path>)? { $($own:tt)* }) => {
        $crate::menu::action::face_props! {
            $(#[$meta])*
            pub struct $name $(<$route: $bound>)? {
                $($own)*
                /// Sent to every `onaction` when the item is chosen. Without it, they hear nothing.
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

        impl $(<$route: $bound>)? $name $(<$route>)? {
            fn choice(
                &self,
                kind: $crate::menu::action::Kind,
                run: Callback<MouseEvent>,
            ) -> $crate::menu::action::Description {
                let mut offer = $crate::menu::action::Offer::new(kind, self.face(), self.children.clone());
                (offer.text, offer.run) = (self.text.clone(), run);
                let (action, dialog) = (self.action.clone(), self.confirm.dialog());
                $crate::menu::action::Description { offer, action, dialog }
            }
        }
    };
}

pub(crate) use {choice_props, face_props};
