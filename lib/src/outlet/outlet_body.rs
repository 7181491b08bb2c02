//! The part of an outlet that registers it and shows the fallback. Like `ContentPortal`, it is a
//! component of its own so that it can register before any paint or effect.

use std::cell::{Cell, RefCell};
use std::iter::successors;
use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::entries::{OutletEntry, OutletSettings};
use super::hydration::{self, FieldRestorer, COPY, WRAPPER};
use super::portal::watch_position;
use super::registry;
use crate::console::report;
use crate::dom::Namespace;
use crate::placeholder::is_empty;

thread_local!(static NEXT_SERIAL: Cell<u32> = const { Cell::new(1) });

#[derive(PartialEq, Properties)]
pub(super) struct OutletBodyProps {
    pub settings: OutletSettings,
    pub element: NodeRef,
    pub tag: Option<AttrValue>,
    pub fallback: Html,
}

impl OutletBodyProps {
    /// An outlet with a `tag` has its fallback as its own children.
    fn wraps_fallback(&self) -> bool {
        self.tag.is_none() && !is_empty(&self.fallback)
    }
}

#[derive(Default)]
pub(super) struct OutletBody {
    /// `None` on the server.
    entry: Option<Rc<OutletEntry>>,
    /// Set until the first view, which must match the server's HTML.
    is_hydrating: Cell<bool>,
    /// This library's server renderer has put contents in the outlet.
    has_copies: bool,
    /// This library's server renderer has put the fallback in its wrapper.
    has_wrapper: bool,
    _restorer: Option<Rc<FieldRestorer>>,
}

impl OutletBody {
    fn register(ctx: &Context<Self>, element: Element) -> Option<Self> {
        let OutletBodyProps { settings, tag, .. } = ctx.props();
        if tag.is_none() && Namespace::inside(&element) != Namespace::Html {
            report(
                "an outlet inside <svg> or <math> shows nothing, because the browser does not draw \
                 a <div> there. Give the outlet a `tag` such as \"g\" or \"mrow\".",
            );
        }
        let is_hydrating = element.has_child_nodes();
        let first = element.first_element_child();
        let has_copies = first.as_ref().is_some_and(|first| first.has_attribute(COPY));
        let has_wrapper =
            !has_copies && first.as_ref().is_some_and(|it| it.local_name() == WRAPPER);

        let channel = registry::edit(&settings.address);
        let copies = successors(first, Element::next_element_sibling).filter_map(|copy| {
            hydration::copy_as_source(&copy.get_attribute(COPY)?, copy, &settings.address)
        });
        channel.sources.borrow_mut().extend(copies);
        let restorer = if has_copies { FieldRestorer::new(&element) } else { None };

        // Of two outlets with one name, the one that the server chose stays in use.
        let serial = if is_hydrating && !has_copies {
            0
        } else {
            NEXT_SERIAL.replace(NEXT_SERIAL.get().saturating_add(1))
        };
        let entry = Rc::new(OutletEntry {
            settings: RefCell::new(settings.clone()),
            position: watch_position(element, ctx.link().get_parent()?),
            serial,
            has_content: Cell::new(has_copies),
            fallback_key: Cell::new(0),
            has_reported_cycle: Cell::new(false),
            rerender: ctx.link().callback(|()| ()),
        });
        channel.add_outlet(&entry);
        let is_hydrating = Cell::new(is_hydrating);
        Some(Self {
            entry: Some(entry),
            is_hydrating,
            has_copies,
            has_wrapper,
            _restorer: restorer,
        })
    }

    fn fallback(&self, props: &OutletBodyProps, key: u32) -> Html {
        let fallback = props.fallback.clone();
        let fallback = if !props.wraps_fallback() {
            fallback
        } else if self.has_wrapper {
            html! { <slot>{ fallback }</slot> }
        } else {
            // A strict content security policy allows the property, but not the attribute.
            html! { <div ~style="display:contents">{ fallback }</div> }
        };
        // Yew compares keys only among the children of a list.
        [html! { <key={key}>{ fallback }</> }].into_iter().collect()
    }
}

impl Component for OutletBody {
    type Message = ();
    type Properties = OutletBodyProps;

    fn create(ctx: &Context<Self>) -> Self {
        let element = ctx.props().element.cast();
        element.and_then(|element| Self::register(ctx, element)).unwrap_or_default()
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &OutletBodyProps) -> bool {
        let settings = &ctx.props().settings;
        if let Some(entry) = self.entry.as_ref().filter(|_| *settings != old.settings) {
            entry.settings.replace(settings.clone());
            registry::edit(&old.settings.address).remove_outlet(entry);
            registry::edit(&settings.address).add_outlet(entry);
            registry::update_soon(&old.settings.address);
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let (props, Some(entry)) = (ctx.props(), &self.entry) else { return server_view(ctx) };
        let has_content = if self.is_hydrating.take() {
            self.has_copies
        } else {
            registry::update(&props.settings.address);
            entry.has_content.get()
        };
        let fallback = if has_content {
            Html::default()
        } else {
            self.fallback(props, entry.fallback_key.get())
        };
        if self.has_copies {
            return html! { <>{ fallback }{ hydration::server_copies() }</> };
        }
        fallback
    }

    fn destroy(&mut self, ctx: &Context<Self>) {
        if let Some(entry) = self.entry.take() {
            let address = &ctx.props().settings.address;
            registry::unwatch(&entry.position.element);
            registry::edit(address).remove_outlet(&entry);
            registry::update_soon(address);
        }
    }
}

fn server_view(ctx: &Context<OutletBody>) -> Html {
    let props = ctx.props();
    let fallback = props.fallback.clone();
    #[cfg(feature = "ssr")]
    if let Some(prerender) = super::prerender::Prerender::of(ctx.link()) {
        let fallback = match props.wraps_fallback() {
            true => html! { <slot>{ fallback }</slot> },
            false => fallback,
        };
        let tag = props.tag.as_deref();
        let part = super::prerender::OutletPart {
            address: props.settings.address.clone(),
            mode: props.settings.mode,
            depth: successors(ctx.link().get_parent(), |scope| scope.get_parent()).count(),
            namespace: Namespace::of_tag(tag).inside_tag(tag.unwrap_or_default()),
        };
        return prerender.mark(super::prerender::Part::Outlet(part), fallback);
    }
    if props.wraps_fallback() {
        return html! { <div style="display:contents">{ fallback }</div> };
    }
    fallback
}
