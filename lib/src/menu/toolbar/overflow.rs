//! The items of a toolbar's "More" menu.

use std::cell::RefCell;
use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::fit::{kinds_of, PlacedPart, ToolbarState};
use super::layout;
use crate::menu::context::ToolbarPart;
use crate::menu::item::{view_menu_item, ItemHandle};
use crate::menu::parts::{Group, Separator};
use crate::menu::state::Opening;

#[derive(PartialEq, Properties)]
pub(super) struct OverflowItemsProps {
    pub toolbar: Rc<ToolbarState>,
    pub opening: Option<Rc<Opening>>,
}

/// A second element for each item that is left over, or in a context menu for every item.
pub(super) struct OverflowItems {
    is_context_menu: bool,
    /// The items whose hidden buttons have left the app's `attrs` to these elements.
    replaced: RefCell<Vec<Rc<ItemHandle>>>,
}

impl Component for OverflowItems {
    type Message = ();
    type Properties = OverflowItemsProps;

    fn create(ctx: &Context<Self>) -> Self {
        let OverflowItemsProps { toolbar, opening } = ctx.props();
        toolbar.rerender_overflow.replace(Some(ctx.link().callback(|()| ())));
        let is_context_menu = opening.as_ref().is_some_and(|opening| opening.is_context_menu);
        Self { is_context_menu, replaced: RefCell::default() }
    }

    fn changed(&mut self, ctx: &Context<Self>, _: &OverflowItemsProps) -> bool {
        if let Some(opening) = &ctx.props().opening {
            self.is_context_menu = opening.is_context_menu;
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let toolbar = &ctx.props().toolbar;
        let (parts, groups) = (toolbar.placed_parts(), toolbar.groups());
        let left_out: Vec<_> =
            parts.iter().map(|it| it.is_shown() && !self.is_context_menu).collect();
        let in_menu = layout::in_menu(&kinds_of(&parts), &left_out);
        let parts: Vec<_> =
            parts.iter().zip(in_menu).filter_map(|(it, is_in)| is_in.then_some(it)).collect();
        let hidden_item = |part: &&PlacedPart| match &part.part {
            ToolbarPart::Item(item) if !part.is_shown() => Some(item.clone()),
            _ => None,
        };
        self.replace_buttons(parts.iter().filter_map(hidden_item).collect());

        let group_of = |part: &PlacedPart| innermost_group(&groups, &part.element);
        let mut children = Vec::new();
        // A separator is keyed by the item before it, and a group by its last item.
        let mut last_key = 0;
        for run in parts.chunk_by(|one, next| group_of(one) == group_of(next)) {
            let view = |part: &&PlacedPart| match &part.part {
                ToolbarPart::Item(item) => {
                    last_key = Rc::as_ptr(item) as usize;
                    html! { <key={last_key}>{ view_item(item) }</> }
                }
                _ => html! { <Separator key={format!("after {last_key}")} /> },
            };
            let items: Vec<Html> = run.iter().map(view).collect();
            match group_of(run[0])
                .filter(|_| run.iter().any(|it| matches!(it.part, ToolbarPart::Item(_))))
            {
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
        ctx.props().toolbar.rerender_overflow.take();
        self.replace_buttons(Vec::new());
    }
}

impl OverflowItems {
    fn replace_buttons(&self, items: Vec<Rc<ItemHandle>>) {
        let earlier = self.replaced.replace(items.clone());
        for item in earlier.iter().chain(&items) {
            let is_replaced = items.contains(item);
            if item.is_in_overflow.replace(is_replaced) != is_replaced {
                item.rerender.emit(());
            }
        }
    }
}

/// A button that is still shown keeps its attributes, which may include an `id`.
fn view_item(item: &Rc<ItemHandle>) -> Html {
    let (element, spec) = (view_menu_item(item), item.spec());
    if item.is_in_overflow.get() {
        spec.attrs.apply_to_part(element)
    } else {
        spec.attrs.listeners_on(element)
    }
}

fn innermost_group<'a>(groups: &'a [Element], part: &Element) -> Option<&'a Element> {
    let around = groups.iter().filter(|group| group.contains(Some(part)));
    around.reduce(|one, other| if one.contains(Some(other)) { other } else { one })
}
