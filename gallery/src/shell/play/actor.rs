use gloo::timers::future::TimeoutFuture;
use wasm_bindgen::JsCast;
use web_sys::{
    HtmlElement, HtmlInputElement, MouseEvent, MouseEventInit, ScrollIntoViewOptions,
    ScrollLogicalPosition,
};

use super::outcome::Outcome;
use crate::kit::{Action, Recorder, Step};

const POLL_MS: u32 = 20;
/// Counted in polls rather than time, so that a busy machine gets longer and does not fail.
const PATIENCE: u32 = 200;

const BUTTONS: &str = "a:not([role]), button:not([role], [aria-haspopup=menu])";
const MENU_BUTTONS: &str = "button[aria-haspopup=menu]:not([role])";
const FIELDS: &str = "input";
const CELLS: &str = "td";
const MENU_ITEMS: &str = "[role^=menuitem]";
/// Yew may pause between rendering a dialog or popup and the step that opens it.
const OUT_OF_REACH: &str =
    "[hidden], [data-overflow], dialog:not([open]), [role=menu][popover]:not(:popover-open)";

/// Uses one version as a visitor would, through its DOM.
pub struct Actor {
    pub stage: HtmlElement,
    pub recorder: Recorder,
}

impl Actor {
    /// Takes the step, and gives the outcome once it is as expected and has stopped changing.
    pub async fn take(&self, step: &Step) -> Result<Outcome, String> {
        let mut menu_items = Vec::new();
        for action in step.actions() {
            menu_items.extend(self.act(action).await?);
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

    /// Gives the items of the menus that it opened.
    async fn act(&self, action: &Action) -> Result<Vec<String>, String> {
        match *action {
            Action::Click(name) => self.find(BUTTONS, name).await?.click(),
            Action::Hover(name) => send(&self.find(BUTTONS, name).await?, "mouseenter"),
            Action::Fill { field, text } => {
                let field = self.find(FIELDS, field).await?;
                field.unchecked_ref::<HtmlInputElement>().set_value(text);
                send(&field, "input");
            }
            Action::Choose { menu, items } => {
                revealed(self.find(MENU_BUTTONS, menu).await?).click();
                return self.choose(items).await;
            }
            Action::RightClick { cell, items } => {
                send(&revealed(self.find(CELLS, cell).await?), "contextmenu");
                return self.choose(items).await;
            }
            Action::Wait(text) => self.wait_for(text).await?,
            Action::Set { .. } => {}
        }
        Ok(Vec::new())
    }

    async fn choose(&self, items: &[&str]) -> Result<Vec<String>, String> {
        let mut seen = Vec::new();
        for name in items {
            let item = self.find(MENU_ITEMS, name).await?;
            seen.extend(self.all(MENU_ITEMS).map(|item| name_of(&item)));
            item.click();
        }
        Ok(seen)
    }

    fn observe(&self) -> Outcome {
        let describe = |button: HtmlElement| {
            let state = if button.has_attribute("disabled") { " disabled" } else { "" };
            // A version that makes its own buttons does not have the library's class.
            let class = button.class_name().replace("yc-menu-button", "");
            let test_id = button.get_attribute("data-testid").unwrap_or_default();
            format!("{} ({class}{test_id}{state})", name_of(&button))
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

    async fn wait_for(&self, text: &str) -> Result<(), String> {
        for _ in 0..PATIENCE {
            if normalised(&self.stage.inner_text()).contains(text) {
                return Ok(());
            }
            TimeoutFuture::new(POLL_MS).await;
        }
        Err(format!("does not show “{text}”"))
    }

    /// What a visitor can reach.
    fn all(&self, selector: &str) -> impl Iterator<Item = HtmlElement> {
        let dialog = self.stage.query_selector("dialog[open]").expect("a valid selector");
        let around = dialog.as_ref().unwrap_or(&self.stage);
        let nodes = around.query_selector_all(selector).expect("a valid selector");
        (0..nodes.length())
            .filter_map(move |index| nodes.item(index)?.dyn_into::<HtmlElement>().ok())
            .filter(|element| element.closest(OUT_OF_REACH) == Ok(None))
    }
}

fn name_of(element: &HtmlElement) -> String {
    let given = element.get_attribute("name").or_else(|| element.get_attribute("aria-label"));
    normalised(&given.or(element.text_content()).unwrap_or_default())
}

fn normalised(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// A menu does not stay open while its button is out of sight.
fn revealed(element: HtmlElement) -> HtmlElement {
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    element.scroll_into_view_with_scroll_into_view_options(&options);
    element
}

/// Sends an event from the middle of `element`.
fn send(element: &HtmlElement, name: &str) {
    let (init, rect) = (MouseEventInit::new(), element.get_bounding_client_rect());
    init.set_bubbles(name != "mouseenter");
    init.set_cancelable(true);
    init.set_client_x((rect.left() + rect.width() / 2.0) as i32);
    init.set_client_y((rect.top() + rect.height() / 2.0) as i32);
    let event = MouseEvent::new_with_mouse_event_init_dict(name, &init).expect("a valid event");
    element.dispatch_event(&event).expect("a new event");
}
