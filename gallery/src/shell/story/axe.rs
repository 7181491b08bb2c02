//! axe-core, which is fetched from the site when it is first asked for.

use js_sys::{Array, Function, Promise, Reflect, JSON};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Element, HtmlElement};

/// WCAG A and AA. The other rules are about whole pages, and a version is part of one.
const OPTIONS: &str = r#"{"runOnly":["wcag2a","wcag2aa","wcag21a","wcag21aa","wcag22aa"]}"#;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = axe, js_name = run)]
    async fn run_axe(element: &Element, options: &JsValue) -> Result<JsValue, JsValue>;
}

pub struct Findings {
    pub rules_passed: usize,
    pub violations: Vec<Finding>,
    /// What axe-core could not decide.
    pub doubts: Vec<Finding>,
}

/// One rule, and the markup of each element that it was found on.
pub struct Finding {
    pub help: String,
    pub help_url: String,
    pub impact: String,
    pub elements: Vec<String>,
}

pub async fn load() -> Result<(), JsValue> {
    if Reflect::has(&gloo::utils::window(), &"axe".into())? {
        return Ok(());
    }
    let script: HtmlElement = gloo::utils::document().create_element("script")?.unchecked_into();
    script.set_attribute("src", "axe.min.js")?;
    script.set_attribute("data-optional", "")?;
    let loaded = Promise::new(&mut |resolve: Function, reject: Function| {
        script.set_onload(Some(&resolve));
        script.set_onerror(Some(&reject));
    });
    gloo::utils::head().append_child(&script)?;
    let result = JsFuture::from(loaded).await;
    script.remove();
    result.map(drop)
}

pub async fn check(element: &Element) -> Result<Findings, JsValue> {
    let results = run_axe(element, &JSON::parse(OPTIONS)?).await?;
    let findings = |name: &str| list(&results, name).iter().map(finding).collect();
    Ok(Findings {
        rules_passed: list(&results, "passes").len(),
        violations: findings("violations"),
        doubts: findings("incomplete"),
    })
}

fn finding(rule: &JsValue) -> Finding {
    Finding {
        help: text(rule, "help"),
        help_url: text(rule, "helpUrl"),
        impact: text(rule, "impact"),
        elements: list(rule, "nodes").iter().map(|node| text(node, "html")).collect(),
    }
}

fn text(object: &JsValue, name: &str) -> String {
    Reflect::get(object, &name.into()).ok().and_then(|value| value.as_string()).unwrap_or_default()
}

fn list(object: &JsValue, name: &str) -> Vec<JsValue> {
    let list = Reflect::get(object, &name.into()).and_then(JsCast::dyn_into::<Array>);
    list.map(|list| list.to_vec()).unwrap_or_default()
}
