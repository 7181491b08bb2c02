//! The page's channels, and which of them have to be arranged.
//!
//! Only a component that has found its element in a browser enters, so a server, which renders many
//! requests on one thread, never puts anything here.

use std::cell::RefCell;
use std::rc::Rc;

use web_sys::Node;

use super::address::Address;
use super::arrange::arrange;
use super::channel::Channel;
use super::moves::Moves;
use crate::dom::after_current_changes;

thread_local! {
    /// In the order of their addresses. A search in this is much less code than a map.
    static CHANNELS: RefCell<Vec<Rc<Channel>>> = const { RefCell::new(Vec::new()) };
    static STALE: RefCell<Vec<Rc<Channel>>> = const { RefCell::new(Vec::new()) };
    static MOVES: Moves = Moves::new(follow_moves);
}

/// The channel at `address`, to edit. The page follows at the next [`flush`], so that many edits
/// cost one pass.
pub(super) fn edit(address: &Address) -> Rc<Channel> {
    let channel = CHANNELS.with_borrow_mut(|channels| {
        let place = search(channels, address).unwrap_or_else(|place| {
            channels.insert(place, Rc::new(Channel::new(address.clone())));
            place
        });
        channels[place].clone()
    });
    invalidate(&channel);
    channel
}

pub(super) fn invalidate_all() {
    CHANNELS.with_borrow(|channels| channels.iter().for_each(invalidate));
}

/// Brings the page up to date with the registry.
pub(super) fn flush() {
    for channel in STALE.take() {
        channel.is_stale.set(false);
        arrange(&channel);
        if channel.is_empty() {
            CHANNELS
                .with_borrow_mut(|all| search(all, &channel.address).map(|at| all.remove(at)).ok());
        }
    }
}

/// Has the page arranged again whenever Yew moves the element of an entry.
pub(super) fn watch(element: &Node) {
    MOVES.with(|moves| moves.watch(element));
}

/// For the element of an entry that has been unmounted.
pub(super) fn forget(element: &Node) {
    MOVES.with(|moves| moves.forget(element));
}

fn search(channels: &[Rc<Channel>], address: &Address) -> Result<usize, usize> {
    channels.binary_search_by(|channel| channel.address.cmp(address))
}

fn invalidate(channel: &Rc<Channel>) {
    if !channel.is_stale.replace(true) {
        STALE.with_borrow_mut(|stale| {
            if stale.is_empty() {
                after_current_changes(flush);
            }
            stale.push(channel.clone());
        });
    }
}

fn follow_moves() {
    invalidate_all();
    flush();
    CHANNELS.with_borrow(|channels| {
        for channel in channels {
            channel.contents.borrow().iter().for_each(|entry| watch(&entry.position.element));
            channel.outlets.borrow().iter().for_each(|entry| watch(&entry.position.element));
        }
    });
}
