//! The tutorial, and the pages of the manual that belong to no other module.
//!
//! This module exists only in the documentation. The guide to each pattern is on the page of that
//! pattern's module, and the [front page](crate) lists those modules.
//!
//! # In the repository
//!
//! These pages are in the folder `docs` of the library's repository.
//!
//! | Page | Has |
//! |---|---|
//! | `benchmarks.md` | The measured time, memory and download size of each pattern |
//! | `gallery.md` | The gallery, which runs each pattern beside its prop-drilled version |
//! | `architecture.md` | How the library works inside |
//! | `development.md` | How to build, test and release the library |

// Each page is a symbolic link into `docs/`. A page defines its links as file names, for a git host.
// `links.md` defines the same labels for rustdoc, where the first definition of a label wins.

/// Takes a small prop-drilled app to the library's patterns, one step at a time.
///
#[doc = include_str!("links.md")]
#[doc = include_str!("tutorial.md")]
pub mod tutorial {}

/// Toolbars, confirmation dialogs, asynchronous actions and context menus.
///
#[doc = include_str!("links.md")]
#[doc = include_str!("actions.md")]
pub mod actions {}

/// The class names and custom properties of menus, and how to use Tailwind or Bootstrap.
///
#[doc = include_str!("links.md")]
#[doc = include_str!("styling.md")]
pub mod styling {}

/// How to test an app that uses the library, in a browser.
///
#[doc = include_str!("links.md")]
// Its example needs a browser, so it runs as `tests/browser/example.rs` and not as a doc test.
#[cfg_attr(not(doctest), doc = include_str!("testing-an-app.md"))]
pub mod testing {}

/// Each React pattern, and what replaces it here.
///
#[doc = include_str!("links.md")]
#[doc = include_str!("from-react.md")]
pub mod from_react {}

/// The browsers that the library needs, and those that it is tested in.
///
#[doc = include_str!("links.md")]
#[doc = include_str!("browser-support.md")]
pub mod browser_support {}
