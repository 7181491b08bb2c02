//! One crate with two builds: the server, and the wasm that hydrates its pages.

mod api;
mod app;
mod button;
mod edit;
mod layout;
mod list;
mod route;
#[cfg(not(target_arch = "wasm32"))]
mod server;
mod store;
mod toasts;

#[cfg(not(target_arch = "wasm32"))]
#[tokio::main(flavor = "current_thread")]
async fn main() -> std::process::ExitCode {
    match server::serve().await {
        Ok(()) => std::process::ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            std::process::ExitCode::FAILURE
        }
    }
}

#[cfg(target_arch = "wasm32")]
fn main() {
    let document = web_sys::window().and_then(|window| window.document()).expect("a page");
    let element = |id: &str| document.get_element_by_id(id).expect("the server's page has it");
    let json = element("projects").text_content().unwrap_or_default();
    let props = app::AppProps {
        history: yew_router::history::BrowserHistory::new().into(),
        projects: serde_json::from_str(&json).expect("the server wrote it"),
    };
    yew::Renderer::<app::App>::with_root_and_props(element("app"), props).hydrate();
}
