//! The rule of a field that names none.

use std::borrow::Cow;
use std::rc::Rc;

use yew::html::ChildrenRenderer;
use yew::prelude::*;
use yew::{CallbackRef, CallbackRefMut};

use super::callbacks::SharedArgument;
use super::lists::AnyLists;
use super::rule::Rule;
use super::text::Text;
use super::values::Values;
use crate::attrs::Attrs;

/// Gives a type, and an `Option` of it, a rule other than `outermost`.
macro_rules! rule_of {
    ($(<$param:ident>)? for $type:ty $(where [$($bound:tt)+])?, $combine:expr) => {
        impl $(<$param: 'static>)? Rule<$type> {
            /// The rule of this type.
            pub fn by_type() -> Self $(where $($bound)+)? {
                Self::combine($combine)
            }
        }

        impl $(<$param: 'static>)? Rule<Option<$type>> {
            /// The rule of the type inside.
            pub fn by_type() -> Self $(where $($bound)+)? {
                Self::combine(|values| values.present($combine))
            }
        }
    };
}

rule_of!(for Attrs, |values: Values<Attrs>| values.reduce(Attrs::merge));
rule_of!(for Classes, |values| values.concat());
rule_of!(for Html, |values| values.concat());
rule_of!(<T> for ChildrenRenderer<T> where [T: Clone], |values| values.concat());
rule_of!(<T> for Callback<T> where [T: SharedArgument], Values::call_all);
rule_of!(<T> for CallbackRef<T>, Values::call_all);
rule_of!(<T> for CallbackRefMut<T>, Values::call_all);

/// Every other type.
pub trait AnyRule {
    /// The outermost value wins.
    fn by_type() -> Self;
}

impl<T> AnyRule for Rule<T> {
    fn by_type() -> Self {
        Self::outermost()
    }
}

/// No type implements this. The derive recognises a `NodeRef` by its name, and this trait makes one
/// behind an alias a compile error.
#[diagnostic::on_unimplemented(
    message = "a `NodeRef` cannot come from a provider",
    label = "add `#[compose(own)]` to this field"
)]
pub trait SharedNodeRef {}

macro_rules! refuse_node_ref {
    ($($type:ty),+) => {$(
        impl Rule<$type> {
            /// Never compiles. The lifetime puts the check off until the call.
            pub fn by_type() -> Self
            where
                for<'a> &'a NodeRef: SharedNodeRef,
            {
                Self::nearest()
            }
        }
    )+};
}

refuse_node_ref!(NodeRef, Option<NodeRef>);

macro_rules! style_rule_of {
    ($($type:ty),+) => {$(
        impl Rule<$type> {
            /// Joins CSS declarations.
            pub fn for_style<T: Text>(_by_type: Rule<T>) -> Rule<T> {
                Rule::combine(Values::declarations)
            }
        }

        impl Rule<Option<$type>> {
            /// Joins CSS declarations.
            pub fn for_style<T: Text>(_by_type: Rule<Option<T>>) -> Rule<Option<T>> {
                Rule::combine(|values: Values<Option<T>>| values.present(Values::declarations))
            }
        }
    )+};
}

// A `&str` cannot hold joined text. It is here to be refused, rather than to lose styles unnoticed.
style_rule_of!(AttrValue, String, Rc<str>, Box<str>, Cow<'static, str>, &'static str);

/// A field named `style` that is not text.
pub trait AnyStyleRule: Sized {
    /// The name makes no difference.
    fn for_style(by_type: Self) -> Self {
        by_type
    }
}

impl<T> AnyStyleRule for Rule<T> {}
