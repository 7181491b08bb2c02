use std::marker::PhantomData;
use std::rc::Rc;
use std::str::FromStr;

use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum ControlKind {
    Text { default: &'static str },
    Number { default: u32, min: u32, max: u32 },
    Boolean { default: bool },
    Choice { options: &'static [&'static str] },
}

/// A control as the gallery sees it, with its values as the text in the URL.
#[derive(Clone, Copy, PartialEq)]
pub struct ControlSpec {
    pub name: &'static str,
    pub label: &'static str,
    pub kind: ControlKind,
}

impl ControlSpec {
    pub const MAX_TEXT_LENGTH: usize = 60;

    pub fn default_value(&self) -> String {
        match self.kind {
            ControlKind::Text { default } => default.to_owned(),
            ControlKind::Number { default, .. } => default.to_string(),
            ControlKind::Boolean { default } => default.to_string(),
            ControlKind::Choice { options } => options[0].to_owned(),
        }
    }

    pub fn accepts(&self, value: &str) -> bool {
        match self.kind {
            ControlKind::Text { .. } => value.chars().count() <= Self::MAX_TEXT_LENGTH,
            ControlKind::Number { min, max, .. } => {
                !value.starts_with('+') && value.parse().is_ok_and(|n| (min..=max).contains(&n))
            }
            ControlKind::Boolean { .. } => matches!(value, "true" | "false"),
            ControlKind::Choice { options } => options.contains(&value),
        }
    }

    /// What it accepts, to follow the words "must be".
    pub fn requirement(&self) -> String {
        match self.kind {
            ControlKind::Text { .. } => format!("at most {} characters", Self::MAX_TEXT_LENGTH),
            ControlKind::Number { min, max, .. } => format!("a whole number from {min} to {max}"),
            ControlKind::Boolean { .. } => "true or false".to_owned(),
            ControlKind::Choice { options } => format!("one of {}", options.join(", ")),
        }
    }
}

/// A setting of a story, which [`use_control`] reads as a `T`. `name` is its key in the URL.
pub struct Control<T> {
    pub spec: ControlSpec,
    value: PhantomData<T>,
}

impl<T> Control<T> {
    const fn new(name: &'static str, label: &'static str, kind: ControlKind) -> Self {
        Self { spec: ControlSpec { name, label, kind }, value: PhantomData }
    }
}

impl Control<String> {
    pub const fn text(name: &'static str, label: &'static str, default: &'static str) -> Self {
        Self::new(name, label, ControlKind::Text { default })
    }

    /// The first option is the default.
    pub const fn choice(
        name: &'static str,
        label: &'static str,
        options: &'static [&'static str],
    ) -> Self {
        Self::new(name, label, ControlKind::Choice { options })
    }
}

impl Control<u32> {
    pub const fn number(
        name: &'static str,
        label: &'static str,
        default: u32,
        [min, max]: [u32; 2],
    ) -> Self {
        Self::new(name, label, ControlKind::Number { default, min, max })
    }
}

impl Control<bool> {
    pub const fn boolean(name: &'static str, label: &'static str, default: bool) -> Self {
        Self::new(name, label, ControlKind::Boolean { default })
    }
}

/// An accepted value for each control of the story, by name.
#[derive(Clone, PartialEq)]
pub struct ControlValues(pub Rc<[(&'static str, String)]>);

/// The control's current value. The component renders again when any control changes.
#[hook]
pub fn use_control<T: FromStr + 'static>(control: Control<T>) -> T {
    let ControlValues(values) = use_context().expect("a story runs on a stage");
    let value = values.iter().find(|(name, _)| *name == control.spec.name);
    let (_, value) = value.expect("the story lists this control in `controls`");
    value.parse().ok().expect("an accepted value has its control's type")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_is_whole_and_in_range() {
        let spec = Control::number("n", "N", 2, [1, 9]).spec;
        assert!(["1", "9"].iter().all(|value| spec.accepts(value)));
        for value in ["0", "10", "", "-1", "+2", "1.5", "NaN", "99999999999999999999"] {
            assert!(!spec.accepts(value), "{value}");
        }
    }

    #[test]
    fn booleans_and_choices_take_only_their_own_words() {
        let boolean = Control::boolean("b", "B", false).spec;
        assert!(boolean.accepts("true") && !boolean.accepts("yes"));
        let choice = Control::choice("c", "C", &["a", "b"]).spec;
        assert!(choice.accepts("b") && !choice.accepts("B"));
        assert_eq!(choice.default_value(), "a");
    }

    #[test]
    fn text_is_limited_in_characters_not_bytes() {
        let spec = Control::text("t", "T", "").spec;
        assert!(spec.accepts(&"é".repeat(60)) && !spec.accepts(&"e".repeat(61)));
    }
}
