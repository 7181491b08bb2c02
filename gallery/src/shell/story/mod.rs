//! A story's page: its versions side by side, with their controls and instruments.

mod audit;
mod axe;
mod changes;
mod controls;
mod inspector;
mod instruments;
mod page;
mod pane;
mod run;
mod settings;
mod source;
mod stage;
mod stage_look;
mod toolbar;
mod tree;

pub use page::StoryPage;
pub use run::Mount;
