//! Keeps the use of a menu, bar or dialog from the row, card or link around it.

mod contain;
mod gesture;
mod listen;

pub(crate) use contain::{contain, AT_REST, IN_A_DIALOG, IN_A_POPUP, IN_USE};
#[cfg(feature = "table")]
pub(crate) use gesture::dismissed_a_menu;
pub(crate) use gesture::{ignore_release, ignore_repeats, is_virtual, note_dismissal};
pub(crate) use listen::{listen, listen_on_window};

/// Controls that take typed text.
pub(crate) const TEXT_FIELD: &str =
    "textarea,[contenteditable]:read-write,input:not([type=button],\
    [type=checkbox],[type=color],[type=file],[type=image],[type=radio],[type=range],[type=reset],\
    [type=submit])";
