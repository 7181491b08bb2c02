//! The pages that are not stories.

mod guide;
mod not_found;
mod overview;
mod pitch;
mod prose;
mod savings;

pub use guide::guide;
pub use not_found::not_found;
pub use overview::overview;
