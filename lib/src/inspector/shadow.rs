//! Renders the panel in a shadow root, so that it and the page never style each other.

use js_sys::{Array, Reflect};
use wasm_bindgen::JsValue;
use web_sys::{CssStyleSheet, Element, ShadowRootInit, ShadowRootMode};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(super) struct ShadowProps {
    pub children: Html,
}

pub(super) struct Shadow {
    host: NodeRef,
    /// The portal's parent. Yew keeps that element for good, and with it all that it is attached to.
    anchor: NodeRef,
    /// The portal's target. It is made after the first render, because a portal cannot be hydrated.
    container: Option<Element>,
}

impl Component for Shadow {
    type Message = ();
    type Properties = ShadowProps;

    fn create(_: &Context<Self>) -> Self {
        Self { host: NodeRef::default(), anchor: NodeRef::default(), container: None }
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        // The app's shortcuts would see the host as the target, and take typing for commands.
        let onkeydown = |event: KeyboardEvent| event.stop_propagation();
        html! {
            <yc-inspector ref={&self.host}>
                <span ref={&self.anchor} {onkeydown}>
                    if let Some(container) = &self.container {
                        { create_portal(ctx.props().children.clone(), container.clone()) }
                    }
                </span>
            </yc-inspector>
        }
    }

    fn rendered(&mut self, ctx: &Context<Self>, first_render: bool) {
        if first_render {
            self.container = self.host.cast().and_then(|host| attach_shadow(&host).ok());
            ctx.link().send_message(());
        }
    }

    fn destroy(&mut self, _: &Context<Self>) {
        for element in [self.anchor.cast::<Element>(), self.container.take()].into_iter().flatten()
        {
            element.remove();
        }
    }
}

/// Returns the element inside the new shadow root to render into.
fn attach_shadow(host: &Element) -> Result<Element, JsValue> {
    let root = host.attach_shadow(&ShadowRootInit::new(ShadowRootMode::Open))?;
    // Unlike a `<style>` element, a constructed sheet needs no exception in a content security policy.
    let sheet = CssStyleSheet::new()?;
    sheet.replace_sync(include_str!("panel.css"))?;
    Reflect::set(&root, &"adoptedStyleSheets".into(), &Array::of1(&sheet))?;
    let container = host.owner_document().ok_or(JsValue::NULL)?.create_element("div")?;
    root.append_child(&container)?;
    Ok(container)
}
