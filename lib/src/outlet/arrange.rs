//! Moves each host of a channel to where it should be, and touches nothing that is in place.

use std::rc::Rc;

use web_sys::{Element, Node};

use super::channel::Channel;
use super::entries::{ContentEntry, OutletEntry};
use super::hydration::copy_has_expired;
use super::order::select;
use super::position::precedes;
use crate::console::report;
use crate::dom::set_style;
use crate::renderers::CAN_HYDRATE;

struct Move<'a> {
    content: &'a ContentEntry,
    parent: Option<&'a Element>,
    next: Option<&'a Node>,
}

pub(super) fn arrange(channel: &Channel) {
    if CAN_HYDRATE {
        drop_expired_copies(channel);
    }
    let (contents, outlets) = (channel.contents.borrow(), channel.outlets.borrow());
    contents.iter().for_each(|content| content.follow_form());
    let outlet = outlet_in_use(&outlets);
    let sent = sent_to(outlet, &contents);
    let sent_count = sent.len();
    let shown = outlet.map_or(Vec::new(), |outlet| shown_in(outlet, sent, &contents));
    for other in outlets.iter() {
        let is_used = outlet.is_some_and(|used| std::ptr::eq(used, &**other));
        other.set_occupied(is_used && !shown.is_empty());
    }

    // Reading a scroll position lays the page out, so all are read before anything moves.
    let moves = plan(&contents, outlet.map(|outlet| &outlet.position.element), &shown);
    moves.iter().for_each(|Move { content, .. }| content.host.scroll.save(&content.host.element));
    moves.iter().for_each(|Move { content, parent, next }| content.host.move_to(*parent, *next));
    contents.iter().for_each(|content| content.host.scroll.restore(&content.host.element));

    for watcher in channel.watchers.borrow().iter() {
        watcher.update(outlet.map(|outlet| outlet.settings.borrow().args.clone()), sent_count);
    }
}

fn drop_expired_copies(channel: &Channel) {
    channel.contents.borrow_mut().retain(|content| {
        let has_expired = content.is_copy && copy_has_expired(&content.position.element);
        if has_expired {
            content.host.element.remove();
        }
        !has_expired
    });
}

/// The newest outlet. One that is suspended gives way to one that can be seen.
fn outlet_in_use(outlets: &[Rc<OutletEntry>]) -> Option<&OutletEntry> {
    let (mut visible, mut suspended) = (None, None);
    for outlet in outlets.iter().map(Rc::as_ref) {
        if is_inside_own_content(outlet) {
            report_cycle(outlet);
        } else if outlet.position.is_in_document() {
            visible = visible.or(Some(outlet));
        } else {
            suspended = suspended.or(Some(outlet));
        }
    }
    visible.or(suspended)
}

/// The indices of the contents that are meant for an outlet, but for those suspended on their own.
fn sent_to(outlet: Option<&OutletEntry>, contents: &[Rc<ContentEntry>]) -> Vec<usize> {
    let outlet_root = outlet.map(|outlet| outlet.position.root());
    let is_live = |content: &ContentEntry| {
        let root = content.position.root();
        root.is_connected() || Some(root) == outlet_root
    };
    (0..contents.len()).filter(|&at| contents[at].is_sent() && is_live(&contents[at])).collect()
}

/// Those of `sent` that `outlet` shows, in order.
fn shown_in(
    outlet: &OutletEntry,
    mut sent: Vec<usize>,
    contents: &[Rc<ContentEntry>],
) -> Vec<usize> {
    select(&mut sent, outlet.settings.borrow().mode, |a, b| contents[a].precedes(&contents[b]));
    sent.retain(|&index| {
        let is_cycle = contents[index].host.element.contains(Some(&outlet.position.element));
        if is_cycle {
            report_cycle(outlet);
        }
        !is_cycle
    });
    sent
}

fn plan<'a>(
    contents: &'a [Rc<ContentEntry>],
    outlet: Option<&'a Element>,
    shown: &[usize],
) -> Vec<Move<'a>> {
    let (mut moves, mut is_shown) = (Vec::new(), vec![false; contents.len()]);
    let (mut next, mut next_unmoved) = (None::<&Node>, None::<&Node>);
    for &index in shown.iter().rev() {
        let (content, host) = (&*contents[index], &contents[index].host);
        if host.is_in(outlet) && next_unmoved.is_none_or(|next| precedes(&host.element, next)) {
            next_unmoved = Some(&host.element);
        } else {
            moves.push(Move { content, parent: outlet, next });
        }
        next = Some(&host.element);
        is_shown[index] = true;
    }
    for (content, _) in contents.iter().zip(is_shown).filter(|(_, is_shown)| !is_shown) {
        // Out of the page, the controls of a content would be lost to its form.
        let is_inline = content.settings.borrow().inline && content.is_admitted();
        let stays = is_inline || content.form.borrow().is_some();
        let parent = stays.then_some(&content.position.element);
        parent.inspect(|it| set_style(it, "display", if is_inline { "contents" } else { "none" }));
        if !content.host.is_in(parent) {
            moves.push(Move { content, parent, next: None });
        }
    }
    moves
}

fn is_inside_own_content(outlet: &OutletEntry) -> bool {
    let address = &outlet.settings.borrow().address;
    let mut around = outlet.position.outwards().filter_map(|position| position.within.as_ref());
    around.any(|content| content.is_sent() && content.settings.borrow().address == *address)
}

fn report_cycle(outlet: &OutletEntry) {
    if !outlet.has_reported_cycle.replace(true) {
        report(&format!(
            "the outlet with name=\"{}\" is inside a content that it would have to show. Move the \
             outlet out of that content, give it another `name`, or wrap it in an <OutletScope>.",
            outlet.settings.borrow().address.name
        ));
    }
}
