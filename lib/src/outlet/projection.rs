//! The part of a content that owns its portal.
//!
//! It is a component of its own because Yew creates it once the anchor around it is in the page,
//! yet before any paint or effect. So old content gives way to new within one frame, and the
//! effects of the page find the content in the document.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use web_sys::Element;
use yew::html::{AnyScope, IntoPropValue};
use yew::prelude::*;

use super::entries::{ContentEntry, ContentSettings};
use super::gate::gates_around;
use super::host::Host;
use super::hydration::{self, Handover};
use super::position::Position;
use super::{channel, registry};
use crate::attrs::{Attached, Attrs};
use crate::dom::set_style;

#[derive(PartialEq, Properties)]
pub(super) struct ProjectionProps {
    pub settings: ContentSettings,
    pub anchor: NodeRef,
    /// The same for life.
    pub tag: Option<AttrValue>,
    pub class: Classes,
    pub attrs: Attrs,
    pub children: Html,
}

pub(super) struct Projection {
    /// `None` on the server, where Yew has no portals.
    entry: Option<Rc<ContentEntry>>,
    attached: Attached,
    /// What the first view has to be while hydrating. Yew asks for a second at once.
    from_server: Cell<Option<Html>>,
    _handover: Option<Handover>,
}

impl Projection {
    fn dress(&mut self, props: &ProjectionProps, earlier: &Attrs) {
        let Some(entry) = &self.entry else { return };
        let host = &entry.host.element;
        let class: Option<AttrValue> = props.class.clone().into_prop_value();
        self.attached = props.attrs.attach(host, class, earlier);
        if props.tag.is_none() {
            set_style(host, "display", "contents");
        }
    }
}

impl Component for Projection {
    type Message = ();
    type Properties = ProjectionProps;

    fn create(ctx: &Context<Self>) -> Self {
        let anchor = ctx.props().anchor.cast::<Element>();
        let (from_server, handover) = anchor.as_ref().and_then(hydration::in_anchor).unzip();
        let mut projection = Self {
            entry: anchor.and_then(|anchor| register(ctx, anchor)),
            attached: Attached::default(),
            from_server: Cell::new(from_server),
            _handover: handover.flatten(),
        };
        projection.dress(ctx.props(), &Attrs::default());
        projection
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &ProjectionProps) -> bool {
        let new = ctx.props();
        if let Some(entry) = self.entry.as_ref().filter(|_| new.settings != old.settings) {
            entry.settings.replace(new.settings.clone());
            channel::remove(&registry::edit(&old.settings.address).contents, entry);
            channel::add(&registry::edit(&new.settings.address).contents, entry);
        }
        if (&new.class, &new.attrs) != (&old.class, &old.attrs) {
            self.dress(new, &old.attrs);
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let Some(entry) = &self.entry else { return on_server(ctx) };
        self.from_server.take().unwrap_or_else(|| {
            registry::flush();
            create_portal(ctx.props().children.clone(), entry.host.element.clone())
        })
    }

    /// The tie would notice new controls by itself, but only after the page's effects.
    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        if let Some(entry) = &self.entry {
            entry.form.borrow().iter().for_each(|tie| (tie.refresh)());
        }
    }

    fn destroy(&mut self, ctx: &Context<Self>) {
        if let Some(entry) = self.entry.take() {
            registry::forget(&entry.position.element);
            entry.host.element.remove();
            // Yew keeps a portal's host and parent for good. Cut loose, they keep no page alive.
            entry.position.element.remove();
            channel::remove(&registry::edit(&ctx.props().settings.address).contents, &entry);
        }
    }
}

fn on_server(_ctx: &Context<Projection>) -> Html {
    #[cfg(feature = "ssr")]
    if let Some(prerender) = super::prerender::Prerender::around(_ctx.link()) {
        let ProjectionProps { settings, tag, class, attrs, children, .. } = _ctx.props();
        let host = html! { <div class={class.clone()}>{ children.clone() }</div> };
        let tag = tag.clone().unwrap_or(AttrValue::Static(hydration::WRAPPER));
        let host = attrs.apply_to_part(crate::dom::retag(host, tag).into());
        let is_admitted = gates_around(&_ctx.link().clone().into()).iter().all(|it| it.get());
        return prerender.content(settings, is_admitted, host);
    }
    hydration::placeholder()
}

fn register(ctx: &Context<Projection>, anchor: Element) -> Option<Rc<ContentEntry>> {
    let (props, content) = (ctx.props(), ctx.link().get_parent()?);
    let tag = props.tag.as_deref().unwrap_or("div");
    let entry = Rc::new(ContentEntry {
        settings: RefCell::new(props.settings.clone()),
        host: Host::new(anchor.owner_document()?.create_element(tag).ok()?),
        position: watched_position(anchor, content),
        gates: gates_around(content),
        form: RefCell::default(),
        is_copy: false,
    });
    channel::add(&registry::edit(&props.settings.address).contents, &entry);
    Some(entry)
}

/// The position of `element`, which the component `owner` rendered.
pub(super) fn watched_position(element: Element, owner: &AnyScope) -> Position {
    registry::watch(&element);
    let outer = owner.find_parent_scope::<Projection>();
    Position { element, within: outer.and_then(|outer| outer.get_component()?.entry.clone()) }
}
