//! A folder per story. To add one, write its folder and its `mod` line.

mod card_menus;
mod content_order;
mod defaults;
mod full_menu;
mod many_rows;
mod nested_providers;
mod outlet_args;
mod own_component;
mod page_actions;
mod provider_pyramid;
mod reach_the_layout;
mod replace_mode;
mod responsive_inline;
mod row_actions;
mod scoping;
mod sortable_table;

// Files that several stories share.
mod button;
mod people;

use crate::kit::Story;

pub static ALL: &[&Story] = &include!(concat!(env!("OUT_DIR"), "/stories.rs"));

#[cfg(test)]
mod tests;
