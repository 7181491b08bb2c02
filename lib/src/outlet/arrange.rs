//! Brings the page up to date with one channel: chooses the outlet, sorts the sources, and moves each
//! host that is out of place.

use std::rc::Rc;

use web_sys::{Element, Node};

use super::channel::Channel;
use super::entries::{OutletEntry, Payload, Placement, Source};
use super::host::Host;
use super::position::precedes;
use crate::console::report;
use crate::dom::{set_style, Namespace};

struct Move<'a> {
    host: &'a Host,
    parent: Option<&'a Element>,
    next: Option<&'a Node>,
}

pub(super) fn arrange(channel: &Channel) {
    remove_expired_copies(channel);
    // The list is cloned, because a subscriber may add to it.
    let (sources, outlets) = (channel.sources.borrow().clone(), channel.outlets.borrow());
    let outlet = outlet_in_use(&outlets, &sources);
    let (active, mut not_shown) = split_active(&sources, outlet);
    let active = sorted(active);

    let selected = outlet.map_or(&[][..], |outlet| outlet.settings.borrow().mode.select(&active));
    not_shown.extend(&active[..active.len() - selected.len()]);
    let mut shown = Vec::new();
    for &source in selected {
        match outlet.filter(|outlet| source.position.contains(&outlet.position.element)) {
            Some(outlet) => {
                report_cycle(outlet);
                not_shown.push(source);
            }
            None => shown.push(source),
        }
    }

    for other in outlets.iter() {
        let is_in_use = outlet.is_some_and(|outlet| std::ptr::eq(outlet, &**other));
        other.set_has_content(is_in_use && !shown.is_empty());
    }
    move_hosts(&sources, outlet, &shown, &not_shown);
    for subscriber in channel.subscribers.borrow().iter() {
        subscriber.update(outlet, &active);
    }
}

fn remove_expired_copies(channel: &Channel) {
    channel.sources.borrow_mut().retain(|source| match &source.payload {
        Payload::ServerCopy(host) if copy_has_expired(&source.position.element) => {
            host.element.remove();
            false
        }
        _ => true,
    });
}

/// A content takes the id off its placeholder when it has hydrated.
fn copy_has_expired(placeholder: &Element) -> bool {
    !placeholder.is_connected() || !placeholder.has_attribute("id")
}

/// The newest outlet. One that is suspended gives way to one that can be seen.
pub(super) fn outlet_in_use<'a>(
    outlets: &'a [Rc<OutletEntry>],
    sources: &[Rc<Source>],
) -> Option<&'a OutletEntry> {
    let (mut visible, mut suspended) = (None, None);
    for outlet in outlets.iter().map(Rc::as_ref) {
        if is_written_in_any(outlet, sources) {
            report_cycle(outlet);
        } else if outlet.position.root().is_connected() {
            visible = visible.or(Some(outlet));
        } else {
            suspended = suspended.or(Some(outlet));
        }
    }
    visible.or(suspended)
}

fn is_written_in_any(outlet: &OutletEntry, sources: &[Rc<Source>]) -> bool {
    outlet.position.ancestors().skip(1).any(|outer| {
        sources.iter().any(|source| std::ptr::eq(&*source.position, outer) && source.is_sent())
    })
}

/// The sources that reach the channel, and the others. A source that is suspended reaches only an
/// outlet that is suspended with it.
pub(super) fn split_active<'a>(
    sources: &'a [Rc<Source>],
    outlet: Option<&OutletEntry>,
) -> (Vec<&'a Source>, Vec<&'a Source>) {
    let outlet_root = outlet.map(|outlet| outlet.position.root());
    sources.iter().map(Rc::as_ref).partition(|source| {
        let root = source.position.root();
        source.is_sent() && (root.is_connected() || Some(root) == outlet_root)
    })
}

/// The standard sort is not used here. It may panic when nodes from separate trees compare
/// inconsistently, as they do in Chromium, and it adds 1.7 KB to the download.
pub(super) fn sorted(sources: Vec<&Source>) -> Vec<&Source> {
    let mut sorted: Vec<&Source> = Vec::new();
    for source in sources {
        // Most lists are sorted already, and then this asks the DOM once for each source.
        if sorted.last().is_some_and(|last| source.precedes(last)) {
            sorted.insert(sorted.partition_point(|other| !source.precedes(other)), source);
        } else {
            sorted.push(source);
        }
    }
    sorted
}

fn move_hosts(
    sources: &[Rc<Source>],
    outlet: Option<&OutletEntry>,
    shown: &[&Source],
    not_shown: &[&Source],
) {
    for source in sources.iter().filter(|source| source.placement() != Placement::Detached) {
        if let Payload::Content(host) = &source.payload {
            host.find_form(&source.position);
        }
    }
    let mut moves = match outlet {
        Some(outlet) => moves_into(&outlet.position.element, shown),
        None => Vec::new(),
    };
    moves.extend(not_shown.iter().filter_map(|source| move_out(source)));

    // Reading a scroll position lays the page out, so all are read before anything moves.
    for Move { host, .. } in &moves {
        host.scroll.save(&host.element);
    }
    for Move { host, parent, next } in moves {
        host.move_to(parent, next);
    }
    for host in sources.iter().filter_map(|source| source.host()) {
        host.scroll.restore(&host.element);
    }
}

/// The moves that put `shown` in `outlet`, in order.
fn moves_into<'a>(outlet: &'a Element, shown: &[&'a Source]) -> Vec<Move<'a>> {
    let (mut moves, namespace) = (Vec::new(), Namespace::inside(outlet));
    let (mut next, mut next_unmoved) = (None::<&Node>, None::<&Node>);
    for host in shown.iter().rev().filter_map(|source| source.host()) {
        host.require_namespace(namespace);
        let is_in_place = host.is_in(Some(outlet))
            && next_unmoved.is_none_or(|next| precedes(&host.element, next));
        if is_in_place {
            next_unmoved = Some(&host.element);
        } else {
            moves.push(Move { host, parent: Some(outlet), next });
        }
        next = Some(&host.element);
    }
    moves
}

/// The move for a content that no outlet shows: into its anchor, or out of the page.
fn move_out(source: &Source) -> Option<Move<'_>> {
    let (host, anchor) = (source.host()?, &source.position.element);
    let is_inline = source.placement() == Placement::Inline && source.gates.are_open();
    if is_inline {
        let namespace = Namespace::inside(anchor);
        host.require_namespace(namespace);
        set_style(anchor, "display", namespace.group_display());
    } else if host.has_form() {
        // Its controls belong to the form only while they are in the page.
        set_style(anchor, "display", "none");
    }
    let parent = (is_inline || host.has_form()).then_some(anchor);
    (!host.is_in(parent)).then_some(Move { host, parent, next: None })
}

fn report_cycle(outlet: &OutletEntry) {
    if !outlet.has_reported_cycle.replace(true) {
        report(&format!(
            "the outlet with name=\"{}\" is inside a content that it would have to show, so the \
             outlet is not used. Move the outlet out of that content, give the outlet another \
             `name`, or wrap the outlet in an <OutletScope>.",
            outlet.settings.borrow().address.name
        ));
    }
}
