use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{RequestCache, RequestInit, Response};
use yew::platform::spawn_local;
use yew::prelude::*;

/// HTML that `gallery-pages` wrote at build time, fetched when it is first shown.
#[derive(Clone, PartialEq)]
pub enum Fragment {
    Loading,
    Ready(AttrValue),
    Failed,
}

impl Fragment {
    pub fn view(&self) -> Html {
        match self {
            Self::Loading => html! { <span class="muted" data-loading="">{ "Loading…" }</span> },
            Self::Ready(html) => Html::from_html_unchecked(html.clone()),
            Self::Failed => html! {
                <span role="alert">{ "This text could not be loaded. Reload the page to try again." }</span>
            },
        }
    }
}

/// `path` comes from the catalog and never from the URL, since the reply is trusted as HTML. It is
/// read once, when the component mounts.
#[hook]
pub fn use_fragment(path: String) -> Fragment {
    let fragment = use_state(|| Fragment::Loading);
    let setter = fragment.setter();
    use_effect_with((), move |()| {
        spawn_local(async move {
            let html = fetch(&format!("{path}.txt")).await.ok().and_then(|text| text.as_string());
            setter.set(html.map_or(Fragment::Failed, |html| Fragment::Ready(html.into())));
        });
    });
    (*fragment).clone()
}

async fn fetch(url: &str) -> Result<JsValue, JsValue> {
    // The name has no hash in it, so a cached copy may be from an earlier build.
    let options = RequestInit::new();
    options.set_cache(RequestCache::NoCache);
    let request = gloo::utils::window().fetch_with_str_and_init(url, &options);
    let response: Response = JsFuture::from(request).await?.unchecked_into();
    if !response.ok() {
        return Err(response.into());
    }
    JsFuture::from(response.text()?).await
}
