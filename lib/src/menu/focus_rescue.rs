//! Gives the focus a new home when the row or the page that had it is removed.
//!
//! By the time a row menu hears of its removal, its row is out of the document. So the neighbours of
//! the menu in use are noted beforehand, at every level, as any of its ancestors may be "the row".

use std::cell::RefCell;

use gloo::events::EventListener;
use web_sys::Element;
use yew::NodeRef;

use crate::dom::{closest, focus, focused_element, when_idle};

const TRIGGER: &str = ".yc-menu-trigger:enabled:not([tabindex='-1']),.yc-menu-button[tabindex='0']";
const COLLECTION: &str = "table,ul,ol,[role=table],[role=grid],[role=treegrid],[role=list]";

/// An ancestor of the trigger, and the siblings of its child that leads there.
struct Rung {
    parent: Element,
    next: Option<Element>,
    previous: Option<Element>,
}

pub(crate) struct Neighbours {
    trigger: Element,
    rungs: Vec<Rung>,
}

impl Neighbours {
    pub fn of(trigger: Element) -> Self {
        let path = std::iter::successors(Some(trigger.clone()), |it| it.parent_element());
        let rung = |child: Element| {
            let (next, previous) = (child.next_element_sibling(), child.previous_element_sibling());
            Some(Rung { parent: child.parent_element()?, next, previous })
        };
        Self { trigger, rungs: path.filter_map(rung).collect() }
    }

    /// Once Yew is done, gives a lost focus to the trigger, or to its heir if it has gone.
    pub fn rescue(self) {
        when_idle(Box::new(move || {
            if focused_element().is_none() {
                focus(&self.trigger);
            }
            rescue(self.rungs);
        }));
    }
}

thread_local!(static LAST_USED: RefCell<Option<Neighbours>> = const { RefCell::new(None) });

/// Notes the neighbours of a row's menu or bar that is in use, and brings them up to date after.
pub(crate) fn note_neighbours(trigger: &NodeRef, is_in_use: bool) {
    let Some(trigger) = trigger.cast::<Element>() else { return };
    LAST_USED.with_borrow_mut(|last| {
        if is_in_use || last.as_ref().is_some_and(|last| last.trigger == trigger) {
            *last = Some(Neighbours::of(trigger));
        }
    });
}

pub(crate) fn trigger_leaves(trigger: &NodeRef) {
    let is_leaving = |last: &mut Neighbours| trigger.get().as_ref() == Some(&last.trigger);
    if let Some(last) = LAST_USED.with_borrow_mut(|last| last.take_if(is_leaving)) {
        last.rescue();
    }
}

fn rescue(rungs: Vec<Rung>) {
    let Some(focused) = focused_element() else { return focus_heir(&rungs) };
    // A dialog that confirmed the removal will try to return the focus to the trigger that is gone.
    let Some(dialog) = closest(&focused, "dialog") else { return };
    if !rungs.iter().any(|rung| rung.parent == dialog) {
        let inside = dialog.clone();
        let on_close = move |_: &web_sys::Event| {
            if focused_element().is_none_or(|focused| inside.contains(Some(&focused))) {
                focus_heir(&rungs);
            }
        };
        EventListener::once(&dialog, "close", on_close).forget();
    }
}

/// Focuses the next row's trigger, else the previous one's, else what held the rows.
fn focus_heir(rungs: &[Rung]) {
    let Some(lowest) = rungs.iter().position(|rung| rung.parent.is_connected()) else { return };
    let parent = &rungs[lowest].parent;
    let holder = closest(parent, COLLECTION).unwrap_or_else(|| parent.clone());
    let mut inside = rungs[lowest..].iter().take_while(|it| holder.contains(Some(&it.parent)));
    if let Some(trigger) = inside.find_map(Rung::nearest_trigger) {
        return focus(&trigger);
    }
    if !holder.has_attribute("tabindex") {
        let _ = holder.set_attribute("tabindex", "-1");
    }
    focus(&holder);
}

impl Rung {
    fn nearest_trigger(&self) -> Option<Element> {
        let remaining = |it: &Option<Element>| it.clone().filter(|it| it.is_connected());
        let (next, previous) = (remaining(&self.next), remaining(&self.previous));
        // Where several rows went at once, the neighbour that remains shows where the gap is.
        let after = next.clone().or_else(|| previous.as_ref()?.next_element_sibling());
        let before = previous.or_else(|| next?.previous_element_sibling());
        std::iter::successors(after, Element::next_element_sibling)
            .chain(std::iter::successors(before, Element::previous_element_sibling))
            .find_map(|row| match row.matches(TRIGGER) {
                Ok(true) => Some(row),
                _ => row.query_selector(TRIGGER).ok()?,
            })
    }
}
