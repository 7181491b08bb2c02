//! The workbench around the stories. It knows none of them, and shows whichever it is given.

mod address;
mod app;
mod catalog;
mod fragment;
mod frame;
mod icon;
mod look;
mod navigation;
mod pages;
mod play;
mod preference;
mod story;
mod wording;

use wasm_bindgen::prelude::*;

use crate::kit::Story;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = reportError)]
    fn report_error(error: JsError);
}

pub fn start(stories: &[&'static Story]) {
    // This reaches the console, and the crash dialog in index.html.
    yew::set_custom_panic_hook(Box::new(|panic| report_error(JsError::new(&panic.to_string()))));

    stylist::GlobalStyle::new(look::base()).expect("the document has a head");
    let root = gloo::utils::document().get_element_by_id("gallery").expect("index.html has it");
    let props = app::AppProps { catalog: catalog::Catalog::new(stories) };
    yew::Renderer::<app::App>::with_root_and_props(root, props).render();
}
