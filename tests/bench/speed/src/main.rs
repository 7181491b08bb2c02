//! The page that the runner measures. It shows one variant at a time, and times work on it.

mod cards;
mod menus;
mod outlets;
mod providers;
mod publishers;
mod stage;
mod tables;
mod work;

fn main() {}
