use yew::prelude::*;

pub const LOGO: &str = "M3 20h6v-5h6M3 14Q3 6 20 6M16 2l4 4-4 4";
pub const MENU: &str = "M4 6h16M4 12h16M4 18h16";
pub const PLAY: &str = "M7 4v16l13-8z";
pub const STOP: &str = "M6 6h12v12H6z";
pub const RESTART: &str = "M4 12a8 8 0 1 0 3-6.2L4 9M4 4v5h5";
pub const MOON: &str = "M20 14.5A8.5 8.5 0 0 1 9.5 4 8.5 8.5 0 1 0 20 14.5z";
pub const KEYBOARD: &str = "M3 6h18v12H3zM7 10h.01M12 10h.01M17 10h.01M8 14h8";
pub const CHECK: &str = "M5 13l4 4L19 7";
pub const CROSS: &str = "M6 6l12 12M18 6L6 18";

/// A decorative line drawing, from one of the paths above.
pub fn icon(path: &'static str) -> Html {
    html! { <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d={path} /></svg> }
}
