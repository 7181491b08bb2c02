//! The library under real keys, pointers and touch, on the pages of `tests/fixture`.

mod action_dialogs;
mod areas;
mod assistive;
mod bar;
mod containment;
mod controlled;
mod controls;
mod dialogs;
mod forms;
mod keyboard;
mod looks;
mod own_buttons;
mod page;
mod page_css;
mod parked;
mod placement;
mod pointer;
mod row_actions;
mod rows;
mod tasks;
