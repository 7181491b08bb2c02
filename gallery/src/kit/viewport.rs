use yew::prelude::*;

/// The width of the screen that a version runs on, in CSS pixels.
#[derive(Clone, Copy, PartialEq)]
pub struct Viewport(pub u32);

/// The width chosen in the toolbar, or else the window's. An app would use a media query.
#[hook]
pub fn use_viewport_width() -> u32 {
    use_context::<Viewport>().expect("a story runs on a stage").0
}
