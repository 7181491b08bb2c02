//! The library under real keys, pointers and touch, on the pages of `tests/fixture`.

mod dialogs;
mod keyboard;
mod looks;
mod page;
mod placement;
mod pointer;
mod rows;

/// These ask Chromium's DevTools for what only it can tell or emulate, whatever `BROWSER` is.
mod devtools;
