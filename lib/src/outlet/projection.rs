//! The part of a content that owns its portal.
//!
//! It is a component of its own because Yew creates it once the anchor around it is in the page,
//! yet before any paint or effect. So old content gives way to new within one frame, and the
//! effects of the page find the content in the document.

use std::cell::RefCell;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::html::AnyScope;
use yew::prelude::*;

use super::entries::{set_display, ContentEntry, ContentSettings};
use super::position::Position;
use super::registry;

#[derive(PartialEq, Properties)]
pub(super) struct ProjectionProps {
    pub settings: ContentSettings,
    pub anchor: NodeRef,
    pub children: Html,
}

pub(super) struct Projection {
    /// `None` on the server and while hydrating, where Yew has no portals.
    entry: Option<Rc<ContentEntry>>,
}

impl Component for Projection {
    type Message = ();
    type Properties = ProjectionProps;

    fn create(ctx: &Context<Self>) -> Self {
        Self { entry: is_newly_rendered(&ctx.props().anchor).then(|| register(ctx)).flatten() }
    }

    fn rendered(&mut self, ctx: &Context<Self>, first_render: bool) {
        if first_render && self.entry.is_none() {
            self.entry = register(ctx);
            ctx.link().send_message(());
        }
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &ProjectionProps) -> bool {
        let settings = &ctx.props().settings;
        if let Some(entry) = self.entry.as_ref().filter(|_| *settings != old.settings) {
            entry.settings.replace(settings.clone());
            registry::invalidate();
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let Some(entry) = &self.entry else {
            // Its presence in the anchor is how `create` knows that it is hydrating.
            return html! { <span /> };
        };
        registry::flush();
        create_portal(ctx.props().children.clone(), entry.host.clone().into())
    }

    fn destroy(&mut self, _: &Context<Self>) {
        if let Some(entry) = self.entry.take() {
            entry.host.remove();
            // Yew keeps a portal's host and parent for good. Cut loose, they keep no page alive.
            entry.position.element.remove();
            registry::edit(|registry| registry::remove(&mut registry.contents, &entry));
        }
    }
}

fn register(ctx: &Context<Projection>) -> Option<Rc<ContentEntry>> {
    let position = position_of(&ctx.props().anchor, ctx.link().get_parent()?)?;
    let host = position.element.owner_document()?.create_element("div").ok()?.unchecked_into();
    set_display(&host, "contents");
    set_display(&position.element, "contents");
    let settings = RefCell::new(ctx.props().settings.clone());
    let entry = Rc::new(ContentEntry { settings, position, host });
    // Yew creates siblings from last to first, so this keeps a list of contents sorted.
    registry::edit(|registry| registry.contents.insert(0, entry.clone()));
    Some(entry)
}

/// Whether `element` was just made in a browser: it exists, and holds none of the server's HTML.
pub(super) fn is_newly_rendered(element: &NodeRef) -> bool {
    element.get().is_some_and(|element| !element.has_child_nodes())
}

/// The position of `element`, which the component `owner` rendered.
pub(super) fn position_of(element: &NodeRef, owner: &AnyScope) -> Option<Position> {
    let outer = owner.find_parent_scope::<Projection>();
    let within = outer.and_then(|outer| outer.get_component()?.entry.clone());
    Some(Position { element: element.cast::<HtmlElement>()?, within })
}
