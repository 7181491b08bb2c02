//! The items of a bar's menu.
//!
//! The parts stay mounted in the bar, with their state and their dialogs. These only stand for them.

use std::rc::Rc;

use web_sys::Element;
use yew::html::AnyScope;
use yew::prelude::*;
use yew::virtual_dom::{VComp, VList};

use super::layout::Piece;
use super::shelf::Shelf;
use crate::dom::closest;
use crate::menu::action::{Describe, Description, Kind, Offer, Part};
use crate::menu::parts::{Group, Separator};

#[derive(Properties)]
pub(super) struct OverflowProps {
    pub shelf: Rc<Shelf>,
}

impl PartialEq for OverflowProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.shelf, &other.shelf)
    }
}

/// It is mounted while the menu is open.
pub(super) struct Overflow;

impl Component for Overflow {
    type Message = ();
    type Properties = OverflowProps;

    fn create(ctx: &Context<Self>) -> Self {
        let shelf = &ctx.props().shelf;
        shelf.open_menu.replace(Some(ctx.link().callback(|()| ())));
        shelf.follow_menu();
        Self
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let shelf = &ctx.props().shelf;
        let left_over = shelf.left_over.borrow();
        let runs = left_over.chunk_by(|one, next| group_of(&one.0) == group_of(&next.0));
        let mut children = Vec::new();
        let mut last_key = 0;
        for run in runs {
            let items = run.iter().filter_map(|(element, piece)| {
                if *piece == Piece::Separator {
                    return Some(html! { <Separator key={format!("after {last_key}")} /> });
                }
                let entries = shelf.entries.borrow();
                let entry =
                    entries.iter().find(|it| it.seat.node.get().as_ref() == Some(element))?;
                last_key = Rc::as_ptr(&entry.seat) as usize;
                Some(
                    VList::with_children(vec![stand_in(&entry.offer)], Some(last_key.into()))
                        .into(),
                )
            });
            let items: Vec<Html> = items.collect();
            match group_of(&run[0].0).filter(|_| !items.is_empty()) {
                Some(group) => children.push(html! {
                    <Group key={format!("to {last_key}")} label={group.get_attribute("aria-label")}>
                        { items.into_iter().collect::<Html>() }
                    </Group>
                }),
                None => children.extend(items),
            }
        }
        children.into_iter().collect()
    }

    fn destroy(&mut self, ctx: &Context<Self>) {
        ctx.props().shelf.open_menu.take();
        ctx.props().shelf.follow_menu();
    }
}

fn group_of(piece: &Element) -> Option<Element> {
    closest(piece, ".yc-menu-bar,.yc-menu-group")
        .filter(|it| it.matches("[role=group]") == Ok(true))
}

fn stand_in(offer: &Rc<Offer>) -> Html {
    match &offer.kind {
        Kind::Submenu { part, .. } => part.clone(),
        _ => VComp::new::<Part<StandIn>>(Rc::new(StandIn { offer: offer.clone() }), None).into(),
    }
}

#[derive(Properties)]
struct StandIn {
    offer: Rc<Offer>,
}

impl PartialEq for StandIn {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.offer, &other.offer)
    }
}

impl Describe for StandIn {
    const NAME: &'static str = "Item";

    fn describe(&self, _: &AnyScope) -> Description {
        Description { offer: (*self.offer).clone(), action: AttrValue::default(), dialog: None }
    }
}
