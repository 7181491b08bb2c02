//! What a bar knows of its parts, and where each of them is shown.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;

use web_sys::Element;
use yew::{Callback, NodeRef};

use super::fit::Pieces;
use super::focus;
use super::layout::{self, Piece};
use super::resize::Resizes;
use crate::dom::{before_paint, focused_element};
use crate::menu::action::{Offer, Reporting, Seat};

#[derive(Clone, Default, PartialEq)]
pub(super) struct Settings {
    pub reporting: Reporting,
    pub max: Option<usize>,
    pub disabled: bool,
    /// The app has opened the menu.
    pub needs_more: bool,
}

/// A mounted part.
pub(super) struct Entry {
    pub seat: Rc<Seat>,
    pub offer: Rc<Offer>,
    /// Its hidden button has left the app's `attrs` to its item in the open menu.
    pub is_bare: bool,
}

/// Fits the pieces of a bar, and says which are shown. Only a bar that measures links that code.
pub(super) type Fit = fn(&Rc<Shelf>, &Element, &Pieces) -> Vec<bool>;

pub(super) struct Shelf {
    pub bar: NodeRef,
    pub settings: RefCell<Settings>,
    pub entries: RefCell<Vec<Entry>>,
    pub is_in_row: bool,
    /// The pieces that are in the menu, in order.
    pub left_over: RefCell<Vec<(Element, Piece)>>,
    /// Renders the items of the menu, while that is open.
    pub open_menu: RefCell<Option<Callback<()>>>,
    pub tab_stop: RefCell<Option<Element>>,
    fit: Fit,
    is_due: Cell<bool>,
    resizes: OnceCell<Rc<Resizes>>,
    /// What the last measuring found.
    measured: RefCell<(Vec<bool>, i32)>,
}

impl Shelf {
    pub fn new(settings: Settings, is_in_row: bool, fit: Fit) -> Self {
        let (bar, entries, left_over, open_menu, tab_stop, is_due, resizes, measured) =
            Default::default();
        let settings = RefCell::new(settings);
        Self {
            bar,
            settings,
            entries,
            is_in_row,
            left_over,
            open_menu,
            tab_stop,
            fit,
            is_due,
            resizes,
            measured,
        }
    }

    /// Fits the bar once Yew has made the changes that it is working on.
    pub fn fit_soon(self: &Rc<Self>) {
        if self.bar.get().is_some() && !self.is_due.replace(true) {
            let shelf = self.clone();
            before_paint(Box::new(move || shelf.fit_now()));
        }
    }

    pub fn pieces(&self) -> Option<Pieces> {
        Pieces::of(&self.bar.cast()?)
    }

    /// Whether the part at `seat` is an item of the open menu.
    pub fn is_in_open_menu(&self, seat: &Seat) -> bool {
        let is_its = |(piece, _): &(Element, Piece)| seat.node.get().as_ref() == Some(piece);
        self.open_menu.borrow().is_some() && self.left_over.borrow().iter().any(is_its)
    }

    /// Has each part render that has gone to the open menu, or come from it.
    pub fn follow_menu(&self) {
        for Entry { seat, is_bare, .. } in self.entries.borrow().iter() {
            if *is_bare != self.is_in_open_menu(seat) {
                seat.rerender.emit(());
            }
        }
    }

    fn fit_now(self: &Rc<Self>) {
        self.is_due.set(false);
        let Some((bar, pieces)) = self.bar.cast().zip(self.pieces()) else { return };
        let focused = focused_element();
        let shown = (self.fit)(self, &bar, &pieces);
        pieces.tidy(&shown);
        focus::set_tab_stop(&pieces, self.tab_stop.borrow().as_ref());
        focused.inspect(|focused| focus::hand_on(&pieces, focused));

        let in_menu = layout::in_menu(&pieces.kinds, &shown);
        let all = pieces.elements.into_iter().zip(pieces.kinds).zip(in_menu);
        self.left_over.replace(all.filter(|it| it.1).map(|it| it.0).collect());
        self.follow_menu();
        self.open_menu.borrow().iter().for_each(|rerender| rerender.emit(()));
    }
}

pub(super) fn fit_by_count(shelf: &Rc<Shelf>, _: &Element, pieces: &Pieces) -> Vec<bool> {
    let settings = shelf.settings.borrow();
    pieces.fit_by_count(settings.max, settings.needs_more)
}

pub(super) fn fit_by_room(shelf: &Rc<Shelf>, bar: &Element, pieces: &Pieces) -> Vec<bool> {
    let settings = shelf.settings.borrow();
    let shown = pieces.fit_by_room(bar, settings.max, settings.needs_more);
    let resizes = shelf.resizes.get_or_init(|| {
        let shelf = Rc::downgrade(shelf);
        Resizes::new(Rc::new(move || shelf.upgrade().iter().for_each(Shelf::fit_now)))
    });
    let found = (shown.clone(), bar.client_height());
    let has_changed = shelf.measured.replace(found) != *shelf.measured.borrow();
    resizes.observe(
        bar,
        [&pieces.elements[..], std::slice::from_ref(&pieces.more)].concat(),
        has_changed,
    );
    shown
}
