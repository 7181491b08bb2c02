//! The part of an outlet that registers it and shows the fallback. Like a projection, it is a
//! component of its own so that it can register before any paint or effect.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use yew::prelude::*;

use super::entries::{OutletEntry, OutletSettings};
use super::projection::{is_newly_rendered, position_of};
use super::registry;
use crate::placeholder::is_empty;

#[derive(PartialEq, Properties)]
pub(super) struct SlotProps {
    pub settings: OutletSettings,
    pub element: NodeRef,
    pub fallback: Html,
}

pub(super) struct Slot {
    /// `None` on the server and while hydrating.
    entry: Option<Rc<OutletEntry>>,
    fallback: NodeRef,
}

impl Slot {
    fn register(&mut self, ctx: &Context<Self>) -> Option<()> {
        let entry = Rc::new(OutletEntry {
            settings: RefCell::new(ctx.props().settings.clone()),
            position: position_of(&ctx.props().element, ctx.link().get_parent()?)?,
            fallback: self.fallback.clone(),
            is_occupied: Cell::new(false),
            has_reported_cycle: Cell::new(false),
            rerender: ctx.link().callback(|()| ()),
        });
        registry::edit(|registry| registry.outlets.insert(0, entry.clone()));
        self.entry = Some(entry);
        Some(())
    }
}

impl Component for Slot {
    type Message = ();
    type Properties = SlotProps;

    fn create(ctx: &Context<Self>) -> Self {
        let mut slot = Self { entry: None, fallback: NodeRef::default() };
        if is_newly_rendered(&ctx.props().element) {
            slot.register(ctx);
        }
        slot
    }

    fn rendered(&mut self, ctx: &Context<Self>, _: bool) {
        if self.entry.is_none() {
            self.register(ctx);
        }
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &SlotProps) -> bool {
        let settings = &ctx.props().settings;
        if let Some(entry) = self.entry.as_ref().filter(|_| *settings != old.settings) {
            entry.settings.replace(settings.clone());
            registry::invalidate();
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let is_occupied = self.entry.as_ref().is_some_and(|entry| {
            registry::flush();
            entry.is_occupied.get()
        });
        let fallback = &ctx.props().fallback;
        if is_occupied || is_empty(fallback) {
            return Html::default();
        }
        html! { <div ref={&self.fallback} style="display:contents">{ fallback.clone() }</div> }
    }

    fn destroy(&mut self, _: &Context<Self>) {
        if let Some(entry) = self.entry.take() {
            registry::edit(|registry| registry::remove(&mut registry.outlets, &entry));
        }
    }
}
