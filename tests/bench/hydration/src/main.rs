//! The page for the benchmarks that hydrate. Yew's features for that slow every component down a
//! little, so the other benchmarks are built without them.

use gloo::utils::document;
use wasm_bindgen::prelude::*;
use yew::prelude::*;
use yew_composition::prelude::*;
use yew_composition::server::LocalServerRenderer;

#[derive(PartialEq, Properties)]
struct PageProps {
    variant: String,
    size: u32,
}

/// A content with `size` fields, or with one `<select>` of `size` options.
#[component]
fn Page(&PageProps { ref variant, size }: &PageProps) -> Html {
    let controls = match variant.as_str() {
        "fields" => html! { for id in 0..size { <input name={id.to_string()} /> } },
        "options" => html! { <select>for id in 0..size { <option>{ id }</option> }</select> },
        _ => panic!("there is no variant `{variant}`"),
    };
    html! {
        <div>
            <header><HeaderOutlet /></header>
            <main><HeaderContent>{ controls }</HeaderContent></main>
        </div>
    }
}

/// Puts the server's HTML in the page, and gives the function that hydrates it.
#[wasm_bindgen]
pub async fn prerender(variant: String, size: u32) -> JsValue {
    let server =
        LocalServerRenderer::<Page>::with_props(PageProps { variant: variant.clone(), size });
    let root = document().get_element_by_id("app").expect("index.html has it");
    root.set_inner_html(&server.render().await);
    Closure::once_into_js(move || {
        yew::Renderer::<Page>::with_root_and_props(root, PageProps { variant, size }).hydrate();
    })
}

fn main() {}
