//! The `<dialog>` of a question, of a task's error, or of the app's own content.

mod answers;
mod host;
mod modal;
mod notice;

pub(super) use answers::{Answers, CloseButton};
pub(super) use host::is_menu_seen;
pub(super) use modal::{close_dialog, Modal};
pub(super) use notice::Notice;
