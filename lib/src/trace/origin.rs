//! Where a tag is written in the app's source.

use std::any::Any;
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::fmt;
use std::panic::Location;

use js_sys::{Error, Reflect};

use super::names::caller_of_builder;

/// A release build inlines functions and may strip their names, so its stack would mislead.
const HAS_FUNCTION_NAMES: bool =
    cfg!(all(debug_assertions, target_arch = "wasm32", target_os = "unknown"));

thread_local! {
    /// The component that each `html!` call is written in.
    static COMPONENTS: RefCell<BTreeMap<&'static Location<'static>, Option<String>>> =
        RefCell::default();
}

/// The position of one tag.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Origin {
    /// Rust reports the `html!` call as the caller of everything that the macro generates.
    macro_call: &'static Location<'static>,
    /// A prop's setter is the exception, because the app wrote its name.
    first_prop_line: Option<u32>,
}

impl Origin {
    pub(crate) fn file(&self) -> &'static str {
        self.macro_call.file()
    }

    pub(crate) fn line(&self) -> u32 {
        self.first_prop_line.unwrap_or(self.macro_call.line())
    }

    /// The name of the component, or else the function, that the tag is written in.
    pub(crate) fn component(&self) -> Option<String> {
        if !HAS_FUNCTION_NAMES {
            return None;
        }
        COMPONENTS.with_borrow(|components| components.get(self.macro_call)?.clone())
    }

    /// The file's name and the line, such as `users.rs:12` or `pages/mod.rs:3`. If the line is
    /// only that of the macro call, it is `near users.rs:10`.
    pub(crate) fn short_position(&self) -> String {
        let file = self.file();
        let mut separators = file.rmatch_indices(['/', '\\']);
        let start = separators.nth(usize::from(file.ends_with("mod.rs"))).map_or(0, |it| it.0 + 1);
        let near = if self.first_prop_line.is_some() { "" } else { "near " };
        format!("{near}{}:{}", &file[start..], self.line())
    }
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.component() {
            Some(component) => write!(f, "{component} ({})", self.short_position()),
            None => f.write_str(&self.short_position()),
        }
    }
}

/// The field in which props keep their `Origin`. All are equal, so it never causes a render.
#[derive(Clone, Copy, Debug, Default)]
pub struct Trace {
    origin: Option<Origin>,
    debug_text: Option<DebugFn>,
}

type DebugFn = fn(&dyn Any) -> Option<String>;

impl PartialEq for Trace {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Trace {
    /// Call it directly from a `Properties::builder` that has `#[track_caller]`.
    #[track_caller]
    pub fn capture() -> Self {
        let macro_call = Location::caller();
        // Neither Rust nor Yew can name the calling component, but the browser's stack trace can.
        // That is slow, so it is read once for each `html!` call in the source.
        if HAS_FUNCTION_NAMES && !COMPONENTS.with_borrow(|all| all.contains_key(macro_call)) {
            let stack = Reflect::get(&Error::new(""), &"stack".into()).unwrap_or_default();
            let component = caller_of_builder(&stack.as_string().unwrap_or_default());
            COMPONENTS.with_borrow_mut(|all| all.insert(macro_call, component));
        }
        Self { origin: Some(Origin { macro_call, first_prop_line: None }), debug_text: None }
    }

    /// Call it from a prop's setter that has `#[track_caller]`.
    #[track_caller]
    pub fn record_prop(&mut self) {
        let prop = Location::caller();
        let Some(origin) = &mut self.origin else { return };
        if prop != origin.macro_call && prop.file() == origin.file() {
            let line = origin.first_prop_line.map_or(prop.line(), |line| line.min(prop.line()));
            origin.first_prop_line = Some(line);
        }
    }

    /// `None` for props that no builder made.
    pub fn origin(&self) -> Option<Origin> {
        self.origin
    }

    /// Call it from the setter of a generic prop, where the app's type turns out to be `Debug`.
    pub fn record_debug<T: fmt::Debug + 'static>(&mut self) {
        self.debug_text = Some(|value| Some(format!("{:?}", value.downcast_ref::<T>()?)));
    }

    /// The `Debug` output of that prop's `value`.
    pub(crate) fn debug_text(&self, value: &dyn Any) -> Option<String> {
        self.debug_text?(value)
    }
}
