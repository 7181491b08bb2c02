use std::future::{poll_fn, Future};
use std::pin::pin;
use std::task::Poll;
use std::time::Duration;

use gloo::utils::{body, document};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, KeyboardEventInit};
use yew::prelude::*;
use yew::{AppHandle, LocalServerRenderer, Renderer};
use yew_composition::server;

const MENU_ITEM: &str = ":popover-open [role^=menuitem]";

/// Waits until Yew, and the mutation observers that it sets off, have nothing left to do.
pub async fn settle() {
    // Each round lets observers run, whose work may need rendering in its turn.
    for _ in 0..4 {
        flush().await;
        let microtask = js_sys::Promise::resolve(&wasm_bindgen::JsValue::NULL);
        wasm_bindgen_futures::JsFuture::from(microtask).await.unwrap();
    }
    flush().await;
}

/// While Yew pauses for a timer, its `flush` can wake itself without end, and keep that timer out.
async fn flush() {
    let (mut flush, mut polls) = (pin!(yew::scheduler::flush()), 0);
    poll_fn(|context| {
        polls += 1;
        if polls < 100 {
            return flush.as_mut().poll(context);
        }
        let waker = context.waker().clone();
        yew::platform::spawn_local(async move {
            yew::platform::time::sleep(Duration::ZERO).await;
            waker.wake();
        });
        polls = 0;
        Poll::Pending
    })
    .await;
}

/// Waits for the browser's next frame, and does not hurry Yew.
pub async fn next_frame() {
    let frame = js_sys::Promise::new(&mut |resolve, _| {
        gloo::utils::window().request_animation_frame(&resolve).unwrap();
    });
    wasm_bindgen_futures::JsFuture::from(frame).await.unwrap();
}

#[derive(PartialEq, Properties)]
struct RootProps {
    tree: Html,
}

#[component]
fn Root(props: &RootProps) -> Html {
    props.tree.clone()
}

/// A Yew app in an element of its own, which goes when this is dropped.
pub struct App {
    pub root: Element,
    handle: Option<AppHandle<Root>>,
}

impl App {
    pub async fn mount(tree: Html) -> Self {
        let root = new_root();
        let handle = Renderer::with_root_and_props(root.clone(), RootProps { tree }).render();
        settle().await;
        Self { root, handle: Some(handle) }
    }

    /// Puts the server's HTML for `tree` in the page, calls `before`, and then hydrates it.
    pub async fn hydrate(tree: impl Fn() -> Html, before: impl FnOnce(&Self)) -> Self {
        let server = LocalServerRenderer::<Root>::with_props(RootProps { tree: tree() });
        let mut app = Self { root: new_root(), handle: None };
        app.root.set_inner_html(&server.render().await);
        before(&app);
        let props = RootProps { tree: tree() };
        app.handle = Some(Renderer::with_root_and_props(app.root.clone(), props).hydrate());
        settle().await;
        app
    }

    /// The HTML of this library's server renderer, in the page and not yet live.
    pub async fn prerendered(tree: Html) -> Self {
        let server = server::LocalServerRenderer::<Root>::with_props(RootProps { tree });
        let app = Self { root: new_root(), handle: None };
        app.root.set_inner_html(&server.render().await);
        app
    }

    /// Starts to hydrate a page that is [`Self::prerendered`].
    pub fn go_live(&mut self, tree: Html) {
        let props = RootProps { tree };
        self.handle = Some(Renderer::with_root_and_props(self.root.clone(), props).hydrate());
    }

    /// Replaces the tree, as a re-render of the app's top component would.
    pub async fn render(&mut self, tree: Html) {
        self.start_render(tree);
        settle().await;
    }

    /// The same, with Yew left to go at its own pace.
    pub fn start_render(&mut self, tree: Html) {
        self.handle.as_mut().unwrap().update(RootProps { tree });
    }

    pub fn all(&self, selector: &str) -> Vec<HtmlElement> {
        let list = self.root.query_selector_all(selector).unwrap();
        js_sys::Array::from(&list).iter().map(JsCast::unchecked_into).collect()
    }

    /// The only element that matches.
    #[track_caller]
    pub fn find(&self, selector: &str) -> HtmlElement {
        let mut found = self.all(selector);
        assert_eq!(found.len(), 1, "matches of {selector} in {}", self.root.inner_html());
        found.remove(0)
    }

    #[track_caller]
    pub fn text(&self, selector: &str) -> String {
        self.find(selector).text_content().unwrap()
    }

    pub fn texts(&self, selector: &str) -> Vec<String> {
        self.all(selector).iter().map(|element| element.text_content().unwrap()).collect()
    }

    pub async fn click(&self, selector: &str) {
        self.find(selector).click();
        settle().await;
    }

    /// Sends a synthetic `keydown` for each key to whatever has the focus.
    pub async fn press(&self, keys: &[&str]) {
        for key in keys {
            let init = KeyboardEventInit::new();
            init.set_key(key);
            init.set_bubbles(true);
            init.set_cancelable(true);
            let event = KeyboardEvent::new_with_keyboard_event_init_dict("keydown", &init).unwrap();
            document().active_element().unwrap().dispatch_event(&event).unwrap();
            settle().await;
        }
    }

    /// The texts of the items of all open menus.
    pub fn menu_items(&self) -> Vec<String> {
        self.texts(MENU_ITEM)
    }

    /// Clicks the menu item that reads `text`.
    pub async fn choose(&self, text: &str) {
        let item = self.all(MENU_ITEM).into_iter().find(|it| it.text_content().unwrap() == text);
        item.unwrap_or_else(|| panic!("no {text} among {:?}", self.menu_items())).click();
        settle().await;
    }

    pub fn focused_text(&self) -> String {
        document().active_element().unwrap().text_content().unwrap()
    }

    #[track_caller]
    pub fn attribute(&self, selector: &str, name: &str) -> Option<String> {
        self.find(selector).get_attribute(name)
    }

    #[track_caller]
    pub fn has_focus(&self, selector: &str) -> bool {
        document().active_element() == Some(self.find(selector).into())
    }
}

impl Drop for App {
    fn drop(&mut self) {
        if let Some(handle) = self.handle.take() {
            handle.destroy();
        }
        self.root.remove();
    }
}

fn new_root() -> Element {
    let root = document().create_element("div").unwrap();
    body().prepend_with_node_1(&root).unwrap();
    root
}
