//! The release gallery in `dist/`, which `scripts/build` writes, as a visitor meets it.

mod accessibility;
mod comparison;
mod delivery;
mod failures;
mod gallery;
mod leaks;
mod links;
mod play;
mod workbench;
