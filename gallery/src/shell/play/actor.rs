use gloo::timers::future::TimeoutFuture;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, ScrollIntoViewOptions, ScrollLogicalPosition};

use super::outcome::Outcome;
use crate::kit::{Action, Recorder, Step};

const POLL_MS: u32 = 20;
/// Counted in polls rather than time, so that a busy machine gets longer and does not fail.
const PATIENCE: u32 = 200;

const BUTTONS: &str = "a:not([role]), button:not([role], [aria-haspopup])";
const MENU_BUTTONS: &str = "button[aria-haspopup=menu]:not([role])";
const MENU_ITEMS: &str = "[role^=menuitem]";

/// Uses one version as a visitor would, through its DOM.
pub struct Actor {
    pub stage: HtmlElement,
    pub recorder: Recorder,
}

impl Actor {
    /// Takes the step, and gives the outcome once it is as expected and has stopped changing.
    pub async fn take(&self, step: &Step) -> Result<Outcome, String> {
        let mut menu_items = Vec::new();
        match step.action {
            Action::Click(name) => self.find(BUTTONS, name).await?.click(),
            Action::Choose { menu, items } => {
                let button = self.find(MENU_BUTTONS, menu).await?;
                // A menu does not stay open while its button is out of sight.
                reveal(&button);
                button.click();
                for name in items {
                    let item = self.find(MENU_ITEMS, name).await?;
                    menu_items.extend(self.all(MENU_ITEMS).map(|item| name_of(&item)));
                    item.click();
                }
            }
            Action::Set { .. } | Action::Wait(_) => {}
        }

        let mut outcome = self.observe();
        for _ in 0..PATIENCE {
            TimeoutFuture::new(POLL_MS).await;
            let previous = std::mem::replace(&mut outcome, self.observe());
            if outcome == previous && outcome.check(step).is_ok() {
                return Ok(Outcome { menu_items, ..outcome });
            }
        }
        outcome.check(step).and(Err("does not stop changing".into()))
    }

    fn observe(&self) -> Outcome {
        let describe = |button: HtmlElement| {
            let state = if button.has_attribute("disabled") { " disabled" } else { "" };
            format!("{} ({}{state})", name_of(&button), button.class_name())
        };
        Outcome {
            text: normalised(&self.stage.inner_text()),
            buttons: self.all(BUTTONS).map(describe).collect(),
            menu_items: Vec::new(),
            actions: self.recorder.read().actions.clone(),
        }
    }

    async fn find(&self, selector: &str, name: &str) -> Result<HtmlElement, String> {
        for _ in 0..PATIENCE {
            if let Some(element) = self.all(selector).find(|element| name_of(element) == name) {
                return Ok(element);
            }
            TimeoutFuture::new(POLL_MS).await;
        }
        Err(format!("has no “{name}”"))
    }

    fn all(&self, selector: &str) -> impl Iterator<Item = HtmlElement> {
        let nodes = self.stage.query_selector_all(selector).expect("a valid selector");
        (0..nodes.length()).filter_map(move |index| nodes.item(index)?.dyn_into().ok())
    }
}

fn name_of(element: &HtmlElement) -> String {
    normalised(&element.get_attribute("aria-label").or(element.text_content()).unwrap_or_default())
}

fn normalised(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

fn reveal(element: &HtmlElement) {
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    element.scroll_into_view_with_scroll_into_view_options(&options);
}
