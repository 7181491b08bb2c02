//! The part of a content that registers it and owns its portal.
//!
//! It is a component of its own because Yew creates it once the anchor around it is in the page,
//! yet before any paint or effect. So new content replaces old within one frame, and the effects of
//! the page find the content in the document.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use web_sys::Element;
use yew::html::{AnyScope, IntoPropValue};
use yew::prelude::*;

use super::entries::{Payload, Placement, Source, SourceSettings};
use super::gate::gates_around;
use super::host::Host;
use super::hydration::{self, FieldRestorer};
use super::position::Position;
use super::registry;
use crate::attrs::{Attached, Attrs};
use crate::dom::{set_style, Namespace};

#[derive(PartialEq, Properties)]
pub(crate) struct ContentPortalProps {
    pub settings: SourceSettings,
    pub anchor: NodeRef,
    /// The host's name. This and `namespace` never change.
    #[prop_or_default]
    pub tag: Option<AttrValue>,
    #[prop_or_default]
    pub namespace: Namespace,
    /// Called when the content is shown in a parent that needs another namespace.
    #[prop_or_default]
    pub onnamespace: Callback<Namespace>,
    #[prop_or_default]
    pub class: Classes,
    #[prop_or_default]
    pub attrs: Attrs,
    pub children: Html,
}

pub(crate) struct ContentPortal {
    /// `None` on the server, where Yew has no portals.
    source: Option<Rc<Source>>,
    attached: Attached,
    /// The host has to be moved before the children render, because their effects may measure it.
    needs_move: Cell<bool>,
    /// The first view while hydrating, which must match the server's HTML. A second follows at once.
    hydration_view: Cell<Option<Html>>,
    _restorer: Option<Rc<FieldRestorer>>,
}

impl ContentPortal {
    fn host(&self) -> Option<&Host> {
        self.source.as_ref()?.host()
    }

    fn set_attributes(&mut self, props: &ContentPortalProps, old_attrs: &Attrs) {
        let Some(host) = self.host() else { return };
        let class: Option<AttrValue> = props.class.clone().into_prop_value();
        let attached = props.attrs.attach(&host.element, class, old_attrs);
        if props.tag.is_none() {
            set_style(&host.element, "display", props.namespace.group_display());
        }
        self.attached = attached;
    }
}

impl Component for ContentPortal {
    type Message = ();
    type Properties = ContentPortalProps;

    fn create(ctx: &Context<Self>) -> Self {
        let anchor = ctx.props().anchor.cast::<Element>();
        let (hydration_view, restorer) = anchor.as_ref().and_then(hydration::read_anchor).unzip();
        let mut portal = Self {
            source: anchor.and_then(|anchor| register(ctx, anchor)),
            attached: Attached::default(),
            needs_move: Cell::new(ctx.props().settings.placement != Placement::Detached),
            hydration_view: Cell::new(hydration_view),
            _restorer: restorer.flatten(),
        };
        portal.set_attributes(ctx.props(), &Attrs::default());
        portal
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &ContentPortalProps) -> bool {
        let (props, Some(source)) = (ctx.props(), &self.source) else { return true };
        let settings = &props.settings;
        if *settings != old.settings {
            source.settings.replace(settings.clone());
            registry::edit(&old.settings.address).remove_source(source);
            registry::edit(&settings.address).add_source(source);
        }
        // A new `order` can wait for `rendered`. Reordering a whole list is then one update.
        if settings.address != old.settings.address || settings.placement != old.settings.placement
        {
            self.needs_move.set(true);
        }
        if props.class != old.class || props.attrs != old.attrs {
            self.set_attributes(props, &old.attrs);
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let Some(host) = self.host() else { return server_view(ctx) };
        if let Some(view) = self.hydration_view.take() {
            return view;
        }
        if self.needs_move.take() {
            registry::update(&ctx.props().settings.address);
        }
        create_portal(ctx.props().children.clone(), host.element.clone())
    }

    /// This runs before the effects of the page, which expect the content to be complete.
    fn rendered(&mut self, _: &Context<Self>, first_render: bool) {
        if !first_render {
            registry::update_all();
        }
        if let Some(host) = self.host() {
            host.update_controls();
        }
    }

    fn destroy(&mut self, ctx: &Context<Self>) {
        let (address, Some(source)) = (&ctx.props().settings.address, self.source.take()) else {
            return;
        };
        registry::unwatch(&source.position.element);
        // Yew never frees a portal's host and parent. Once detached, they keep no page alive.
        source.position.element.remove();
        if let Some(host) = source.host() {
            host.element.remove();
        }
        registry::edit(address).remove_source(&source);
        // The head waits for the paint, because another component may yet mount the next page.
        if source.placement() != Placement::Detached {
            registry::update_soon(address);
        }
    }
}

fn server_view(ctx: &Context<ContentPortal>) -> Html {
    let props = ctx.props();
    #[cfg(feature = "ssr")]
    if let Some(prerender) = super::prerender::Prerender::of(ctx.link()) {
        let ContentPortalProps { settings, tag, namespace, class, attrs, children, .. } = props;
        let name = tag.clone().unwrap_or(AttrValue::Static(hydration::WRAPPER));
        let host = html! { <@{name} class={class.clone()}>{ children.clone() }</@> };
        let part = super::prerender::ContentPart {
            settings: settings.clone(),
            gates_are_open: gates_around(&ctx.link().clone().into()).are_open(),
            has_tag: tag.is_some(),
            namespace: *namespace,
        };
        return prerender.mark(super::prerender::Part::Content(part), attrs.apply_to_part(host));
    }
    hydration::placeholder(props.namespace.group_tag().unwrap_or("span").into())
}

fn register(ctx: &Context<ContentPortal>, anchor: Element) -> Option<Rc<Source>> {
    let ContentPortalProps { settings, tag, namespace, onnamespace, .. } = ctx.props();
    let tag = tag.as_deref().or(namespace.group_tag()).unwrap_or("div");
    let element = namespace.create_element(&anchor.owner_document()?, tag)?;
    let host = Host::new(element, Some((*namespace, onnamespace.clone())));
    Some(register_source(
        settings.clone(),
        anchor,
        ctx.link().get_parent()?,
        Payload::Content(host),
    ))
}

/// Registers a source, whose `anchor` the component `owner` has rendered.
pub(crate) fn register_source(
    settings: SourceSettings,
    anchor: Element,
    owner: &AnyScope,
    payload: Payload,
) -> Rc<Source> {
    let channel = registry::edit(&settings.address);
    let host = match &payload {
        Payload::Content(host) => Some(host.element.clone()),
        _ => None,
    };
    let source = Rc::new(Source {
        settings: RefCell::new(settings),
        position: Rc::new(Position { host, ..watch_position(anchor, owner) }),
        gates: gates_around(owner),
        payload,
    });
    channel.add_source(&source);
    source
}

/// Watches `element`, which the component `owner` has rendered, and returns its position.
pub(super) fn watch_position(element: Element, owner: &AnyScope) -> Position {
    registry::watch(&element);
    let outer = owner
        .find_parent_scope::<ContentPortal>()
        .and_then(|portal| Some(portal.get_component()?.source.as_ref()?.position.clone()));
    Position { element, host: None, outer }
}
