//! The page's channels, and which of them have changed.
//!
//! A change only marks its channel as stale, so that many changes cost one update. The update comes
//! before the next paint, or sooner where a component asks for it.
//!
//! Only a component that has found its element in a browser registers. So a server, which renders
//! many requests on one thread, never puts anything here.

use std::cell::RefCell;
use std::rc::Rc;

use web_sys::Node;

use super::address::Address;
use super::arrange::arrange;
use super::channel::{Channel, Subscriber};
use super::moves::MoveObserver;
use crate::dom::{after_current_changes, before_paint};

thread_local! {
    /// Sorted by address. A `HashMap` would add 1 KB to the download.
    static CHANNELS: RefCell<Vec<Rc<Channel>>> = const { RefCell::new(Vec::new()) };
    static STALE: RefCell<Vec<Rc<Channel>>> = const { RefCell::new(Vec::new()) };
    static MOVES: MoveObserver = MoveObserver::new(handle_move);
}

/// The channel at `address`, if anything is registered there.
pub(crate) fn find(address: &Address) -> Option<Rc<Channel>> {
    CHANNELS.with_borrow(|channels| Some(channels[search(channels, address).ok()?].clone()))
}

/// The channel at `address`, marked as stale.
pub(crate) fn edit(address: &Address) -> Rc<Channel> {
    let channel = CHANNELS.with_borrow_mut(|channels| {
        let index = search(channels, address).unwrap_or_else(|index| {
            channels.insert(index, Rc::new(Channel::new(address.clone())));
            index
        });
        channels[index].clone()
    });
    invalidate(&channel);
    channel
}

/// Keeps `subscriber` up to date, until the returned function is called.
pub(crate) fn subscribe(address: Address, subscriber: Rc<dyn Subscriber>) -> impl FnOnce() {
    edit(&address).subscribers.borrow_mut().push(subscriber.clone());
    update_soon(&address);
    move || edit(&address).remove_subscriber(&subscriber)
}

/// Brings the page up to date with one channel. Returns `true` if the channel was stale.
pub(crate) fn update(address: &Address) -> bool {
    find(address).is_some_and(|channel| update_channel(&channel))
}

/// Calls [`update`] once Yew has mounted and unmounted what it is working on, and before the effects
/// of the components that rendered again.
pub(crate) fn update_soon(address: &Address) {
    let address = address.clone();
    after_current_changes(move || {
        update(&address);
    });
}

pub(crate) fn update_all() {
    for channel in STALE.take() {
        update_channel(&channel);
    }
}

pub(super) fn invalidate_all() {
    CHANNELS.with_borrow(|channels| {
        for channel in channels {
            invalidate(channel);
        }
    });
}

/// Updates the channels whenever Yew moves `element`.
pub(crate) fn watch(element: &Node) {
    MOVES.with(|moves| moves.watch(element));
}

/// Call this when a watched element is unmounted.
pub(crate) fn unwatch(element: &Node) {
    MOVES.with(|moves| moves.forget(element));
}

fn search(channels: &[Rc<Channel>], address: &Address) -> Result<usize, usize> {
    channels.binary_search_by(|channel| channel.address.cmp(address))
}

fn invalidate(channel: &Rc<Channel>) {
    if !channel.is_stale.replace(true) {
        STALE.with_borrow_mut(|stale| {
            if stale.is_empty() {
                before_paint(Box::new(update_all));
            }
            stale.push(channel.clone());
        });
    }
}

fn update_channel(channel: &Channel) -> bool {
    if !channel.is_stale.replace(false) {
        return false;
    }
    arrange(channel);
    if channel.is_empty() {
        CHANNELS.with_borrow_mut(|channels| {
            if let Ok(index) = search(channels, &channel.address) {
                channels.remove(index);
            }
        });
    }
    true
}

fn handle_move() {
    invalidate_all();
    update_all();
    CHANNELS.with_borrow(|channels| {
        for channel in channels {
            for source in channel.sources.borrow().iter() {
                watch(&source.position.element);
            }
            for outlet in channel.outlets.borrow().iter() {
                watch(&outlet.position.element);
            }
        }
    });
}
