//! The gallery: each pattern of yew-composition, running beside its prop-drilling version.
//!
//! `stories` are written with `kit`, and `shell` shows whichever stories it is given.

mod kit;
mod shell;
mod stories;

fn main() {
    shell::start(stories::ALL);
}
