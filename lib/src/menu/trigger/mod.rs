//! The button that opens a menu, and whether it is open.

mod button;
mod disclosure;
mod name;

pub(crate) use button::{listen_as_trigger, open_menu_of, Trigger};
pub(crate) use disclosure::{Disclosure, Entry, Link, Opening, Request};
pub(crate) use name::name_if_wordless;
