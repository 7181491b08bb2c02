//! A folder per story. To add one, write its folder and its `mod` line.

mod card_menus;
mod confirm_and_dialog;
mod content_order;
mod deep_attributes;
mod defaults;
mod failing_actions;
mod full_menu;
mod header_form;
mod kept_tabs;
mod many_rows;
mod nested_providers;
mod outlet_args;
mod overflowing_header;
mod own_buttons;
mod own_component;
mod page_actions;
mod page_title;
mod provider_pyramid;
mod reach_the_layout;
mod replace_mode;
mod responsive_inline;
mod row_actions;
mod row_buttons;
mod scoping;
mod sortable_table;
mod whole_app;

// Files that several stories share.
mod button;
mod forms;
mod people;

use crate::kit::Story;

pub static ALL: &[&Story] = &include!(concat!(env!("OUT_DIR"), "/stories.rs"));

#[cfg(test)]
mod tests;
