//! The part of an outlet that registers it and shows the fallback. Like a projection, it is a
//! component of its own so that it can register before any paint or effect.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;
use yew::virtual_dom::VList;

use super::entries::{ContentEntry, ContentSettings, OutletEntry, OutletSettings};
use super::host::Host;
use super::hydration::{self, Adopted, ServerCopy};
use super::position::Position;
use super::projection::watched_position;
use super::{channel, registry};
use crate::placeholder::is_empty;
use crate::renderers::CAN_HYDRATE;

thread_local!(static MOUNTED: Cell<u32> = const { Cell::new(1) });

#[derive(PartialEq, Properties)]
pub(super) struct SlotProps {
    pub settings: OutletSettings,
    pub element: NodeRef,
    /// An outlet with a `tag` has its fallback as its own children.
    pub wraps_fallback: bool,
    pub fallback: Html,
}

pub(super) struct Slot {
    /// `None` on the server.
    entry: Option<Rc<OutletEntry>>,
    /// Set until the first view, which has to match the server's HTML.
    is_hydrating: Cell<bool>,
    adopted: Adopted,
}

impl Slot {
    fn register(&mut self, ctx: &Context<Self>, element: Element) -> Option<()> {
        let settings = &ctx.props().settings;
        let channel = registry::edit(&settings.address);
        if CAN_HYDRATE && element.has_child_nodes() {
            self.is_hydrating.set(true);
            let copies;
            (self.adopted, copies) = hydration::in_outlet(&element);
            let entries = copies.into_iter().map(|copy| stand_in(copy, settings));
            channel.contents.borrow_mut().extend(entries);
        }
        // Of two outlets with one name, the one that the server chose stays in use.
        let gives_way = self.is_hydrating.get() && !self.adopted.has_copies();
        let entry = Rc::new(OutletEntry {
            settings: RefCell::new(settings.clone()),
            position: watched_position(element, ctx.link().get_parent()?),
            serial: if gives_way { 0 } else { MOUNTED.replace(MOUNTED.get().saturating_add(1)) },
            is_occupied: Cell::new(self.adopted.has_copies()),
            occupations: Cell::new(0),
            has_reported_cycle: Cell::new(false),
            rerender: ctx.link().callback(|()| ()),
        });
        channel.add_outlet(&entry);
        self.entry = Some(entry);
        Some(())
    }

    fn fallback(&self, props: &SlotProps, entry: &OutletEntry) -> Html {
        let fallback = props.fallback.clone();
        let fallback = match (props.wraps_fallback && !is_empty(&fallback), &self.adopted) {
            (false, _) => fallback,
            (true, Adopted::WrappedFallback) if CAN_HYDRATE => html! { <slot>{ fallback }</slot> },
            // As a property, a strict content security policy allows it.
            (true, _) => html! { <div ~style="display:contents">{ fallback }</div> },
        };
        // Content that came and went between two renders has left the old nodes hidden.
        let keyed = VList::with_children(vec![fallback], Some(entry.occupations.get().into()));
        VList::with_children(vec![keyed.into()], None).into()
    }
}

impl Component for Slot {
    type Message = ();
    type Properties = SlotProps;

    fn create(ctx: &Context<Self>) -> Self {
        let mut slot =
            Self { entry: None, is_hydrating: Cell::new(false), adopted: Adopted::Nothing };
        ctx.props().element.cast().and_then(|element| slot.register(ctx, element));
        slot
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &SlotProps) -> bool {
        let settings = &ctx.props().settings;
        if let Some(entry) = self.entry.as_ref().filter(|_| *settings != old.settings) {
            entry.settings.replace(settings.clone());
            channel::remove(&registry::edit(&old.settings.address).outlets, entry);
            registry::edit(&settings.address).add_outlet(entry);
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let Some(entry) = &self.entry else { return on_server(ctx) };
        let is_occupied = if self.is_hydrating.take() {
            self.adopted.has_copies()
        } else {
            registry::flush();
            entry.is_occupied.get()
        };
        let own = if is_occupied { Html::default() } else { self.fallback(ctx.props(), entry) };
        if self.adopted.has_copies() {
            return html! { <>{ own }{ hydration::whatever_is_there() }</> };
        }
        own
    }

    fn destroy(&mut self, ctx: &Context<Self>) {
        if let Some(entry) = self.entry.take() {
            registry::forget(&entry.position.element);
            channel::remove(&registry::edit(&ctx.props().settings.address).outlets, &entry);
        }
    }
}

fn on_server(ctx: &Context<Slot>) -> Html {
    let fallback = ctx.props().fallback.clone();
    let is_wrapped = ctx.props().wraps_fallback && !is_empty(&fallback);
    #[cfg(feature = "ssr")]
    if let Some(prerender) = super::prerender::Prerender::around(ctx.link()) {
        let fallback = if is_wrapped {
            html! { <slot>{ fallback }</slot> }
        } else {
            fallback
        };
        return prerender.outlet(&ctx.props().settings, &ctx.link().clone().into(), fallback);
    }
    if is_wrapped {
        return html! { <div style="display:contents">{ fallback }</div> };
    }
    fallback
}

/// The server's copy of a content takes part as a content does, until the live one is there.
fn stand_in(copy: ServerCopy, outlet: &OutletSettings) -> Rc<ContentEntry> {
    registry::watch(&copy.placeholder);
    let address = outlet.address.clone();
    Rc::new(ContentEntry {
        settings: RefCell::new(ContentSettings { address, order: copy.order, inline: false }),
        position: Position { element: copy.placeholder, within: None },
        host: Host::new(copy.element),
        gates: Vec::new(),
        form: RefCell::default(),
        is_copy: true,
    })
}
