use stylist::{css, StyleSource};
use wasm_bindgen_futures::JsFuture;
use web_sys::Node;
use yew::platform::spawn_local;
use yew::prelude::*;

use crate::shell::fragment::{use_fragment, Fragment};

#[derive(PartialEq, Properties)]
pub struct SourceProps {
    /// A path in `stories/`.
    pub file: AttrValue,
    #[prop_or_default]
    pub remark: AttrValue,
}

/// A file of a story, as it was compiled, with a button that copies it.
#[component]
pub fn Source(props: &SourceProps) -> Html {
    let source = use_fragment(format!("source/{}", props.file));
    let code = use_node_ref();
    let result = use_state(|| "");

    let onclick = use_callback((code.clone(), result.setter()), |_: MouseEvent, (code, result)| {
        let text = code.get().as_ref().and_then(Node::text_content).unwrap_or_default();
        let result = result.clone();
        spawn_local(async move {
            result.set(if copy(&text).await { "Copied" } else { "The browser blocked copying" });
        });
    });
    let forget_result = use_callback(result.setter(), |_: FocusEvent, result| result.set(""));

    html! {
        <div class={style()} data-source={&props.file}>
            <div>
                <h3 class="caption"><code>{ &props.file }</code>{ " " }{ &props.remark }</h3>
                <span class="caption" role="status">{ *result }</span>
                <button class="control small" aria-label={format!("Copy {}", props.file)} {onclick}
                    onblur={forget_result} disabled={!matches!(source, Fragment::Ready(_))}>
                    { "Copy" }
                </button>
            </div>
            <pre tabindex="0"><code ref={code}>{ source.view() }</code></pre>
        </div>
    }
}

/// The file's name, which opens to its [`Source`]. The file is fetched only then.
#[component]
pub fn FoldedSource(SourceProps { file, remark }: &SourceProps) -> Html {
    let was_opened = use_state(|| false);
    let source = was_opened.then(|| html! { <Source {file} {remark} /> });
    html! {
        <details ontoggle={move |_| was_opened.set(true)}>
            <summary><code>{ file.split_once('/').map_or("", |(_, name)| name).to_owned() }</code></summary>
            { source.unwrap_or_default() }
        </details>
    }
}

async fn copy(text: &str) -> bool {
    let window = gloo::utils::window();
    // Over plain HTTP from another machine there is no clipboard object at all.
    window.is_secure_context()
        && JsFuture::from(window.navigator().clipboard().write_text(text)).await.is_ok()
}

fn style() -> StyleSource {
    css!(
        r#"
        & > div { display: flex; align-items: center; gap: 0.75rem; padding: 0.5rem 1rem 0; }
        h3 { flex: 1; overflow-wrap: anywhere; }
        h3 code { color: var(--text); font-size: inherit; }
        pre { max-height: 18rem; font-size: 0.74rem; }

        @media (min-width: 62rem) {
            pre { max-height: none; white-space: pre-wrap; }
        }
        "#
    )
}
