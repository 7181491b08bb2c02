//! The release gallery in `dist/`, which `scripts/build` writes, as a visitor meets it.

mod accessibility;
mod app_stories;
mod audit;
mod changes;
mod comparison;
mod delivery;
mod failures;
mod first_screen;
mod gallery;
mod inspector;
mod leaks;
mod links;
mod play;
mod stories;
mod workbench;
