//! Writes a value of any type as text, without a bound on that type.
//!
//! The macros call `(&ValueText(value)).text()` where the type is known. The compiler then
//! takes the first method that applies: an inherent one, [`DebugText`], or else [`TypeText`].

use std::any::type_name;
use std::fmt::Debug;

use yew::{AttrValue, Callback, Children, Classes, Html};

use super::markup::markup_text;
use super::names::short_type_name;

/// A value that is to be written as text.
pub struct ValueText<'a, T>(pub &'a T);

/// A value that is `Debug`.
pub trait DebugText {
    /// Its `Debug` output.
    fn text(&self) -> String;
}

impl<T: Debug> DebugText for ValueText<'_, T> {
    fn text(&self) -> String {
        format!("{:?}", self.0)
    }
}

/// Any other value.
pub trait TypeText {
    /// The name of its type.
    fn text(&self) -> String;
}

impl<T> TypeText for &ValueText<'_, T> {
    fn text(&self) -> String {
        not_debug_text(type_name::<T>())
    }
}

pub(crate) fn not_debug_text(type_name: &str) -> String {
    format!("{} (not Debug)", short_type_name(type_name))
}

impl ValueText<'_, Html> {
    /// The markup. Its `Debug` output is too long to read.
    pub fn text(&self) -> String {
        let text = markup_text(self.0);
        if text.is_empty() {
            "<></>".to_owned()
        } else {
            text
        }
    }
}

impl ValueText<'_, Option<Html>> {
    /// The markup, if there is any.
    pub fn text(&self) -> String {
        self.0.as_ref().map_or("None".to_owned(), |html| ValueText(html).text())
    }
}

impl ValueText<'_, Children> {
    /// The markup of the children.
    pub fn text(&self) -> String {
        ValueText(&Html::from_iter(self.0.iter())).text()
    }
}

impl ValueText<'_, AttrValue> {
    /// The text in quotes. `Debug` would also say how it is stored.
    pub fn text(&self) -> String {
        format!("{:?}", self.0.as_str())
    }
}

impl ValueText<'_, Option<AttrValue>> {
    /// The text in quotes, if there is any.
    pub fn text(&self) -> String {
        self.0.as_ref().map_or("None".to_owned(), |text| ValueText(text).text())
    }
}

impl ValueText<'_, Classes> {
    /// The classes, as in the attribute.
    pub fn text(&self) -> String {
        format!("{:?}", self.0.to_string())
    }
}

impl<In, Out> ValueText<'_, Callback<In, Out>> {
    /// The type, which `Debug` leaves out.
    pub fn text(&self) -> String {
        short_type_name(type_name::<Callback<In, Out>>())
    }
}
