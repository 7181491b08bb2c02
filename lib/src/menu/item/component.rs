//! The component behind every kind of item.

use std::marker::PhantomData;
use std::rc::Rc;

use yew::prelude::*;

use super::handle::{ItemHandle, ItemSpec, ShownAs};
use super::view::view_item;
use crate::menu::context::{menu_of_part, read_context, MenuContext, Registration, ToolbarPart};
use crate::menu::focus::{hand_on_focus, OVERFLOW};
use crate::placeholder::placeholder;

/// The props of one kind of item.
pub trait ToItemSpec: Properties + 'static {
    /// The component's name in messages.
    fn name(&self) -> &'static str;

    /// These props in the form that all items share.
    fn to_spec(&self) -> ItemSpec;
}

/// An item whose props are `P`.
pub struct BaseItem<P> {
    /// `None` outside a menu.
    item: Option<Rc<ItemHandle>>,
    /// `None` outside a toolbar.
    registration: Option<Registration>,
    props: PhantomData<P>,
}

impl<P: ToItemSpec> Component for BaseItem<P> {
    type Message = ();
    type Properties = P;

    fn create(ctx: &Context<Self>) -> Self {
        let context = read_context::<MenuContext>(ctx.link());
        let toolbar = context.as_ref().and_then(MenuContext::toolbar);
        let item = menu_of_part(context.as_ref(), ctx.props().name()).map(|menu| {
            let rerender = ctx.link().callback(|()| ());
            Rc::new(ItemHandle::new(menu, ctx.props().to_spec(), toolbar.is_some(), rerender))
        });
        let part = item.clone().map(ToolbarPart::Item);
        let registration = toolbar.zip(part).map(|(toolbar, part)| toolbar.register(part));
        Self { item, registration, props: PhantomData }
    }

    fn changed(&mut self, ctx: &Context<Self>, _: &P) -> bool {
        if let Some(item) = &self.item {
            item.set_spec(ctx.props().to_spec());
        }
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        self.item.as_ref().map_or_else(placeholder, |item| view(item, self.registration.as_ref()))
    }

    fn destroy(&mut self, _: &Context<Self>) {
        let Some(item) = &self.item else { return };
        item.unmount();
        if self.registration.is_some() {
            hand_on_focus(item.element.cast());
        }
    }
}

fn view(item: &Rc<ItemHandle>, registration: Option<&Registration>) -> Html {
    item.cancel_outdated();
    let spec = item.spec();
    let element = match registration {
        Some(registration) => view_button(item, registration),
        None => spec.attrs.apply_to_part(view_item(item, ShownAs::MenuItem, false)),
    };
    let dialog = spec.dialog.as_ref().zip(item.dialog());
    html! { <>{ element }{ dialog.map(|(view, dialog)| view(item, &dialog)).unwrap_or_default() }</> }
}

fn view_button(item: &Rc<ItemHandle>, Registration { parts, .. }: &Registration) -> Html {
    parts.changed();
    let (spec, is_on_server) = (item.spec(), item.menu.root_element().is_none());
    let mut button = view_item(item, ShownAs::Button, is_on_server);
    if let Html::VTag(tag) = &mut button {
        if is_on_server && !parts.take_room_on_server(spec.place) {
            Rc::make_mut(tag).add_attribute("hidden", "");
            Rc::make_mut(tag).add_attribute(OVERFLOW, "");
        }
    }
    // An `id` must not be in the page twice.
    if item.is_in_overflow.get() {
        button
    } else {
        spec.attrs.apply_to_part(button)
    }
}

/// The props of a [`BaseItem`] inside a component that has more to do, such as reading a context.
#[derive(Properties)]
pub(crate) struct SpecProps {
    pub name: &'static str,
    pub spec: ItemSpec,
}

impl PartialEq for SpecProps {
    /// The item renders whenever the component around it does.
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

impl ToItemSpec for SpecProps {
    fn name(&self) -> &'static str {
        self.name
    }

    fn to_spec(&self) -> ItemSpec {
        self.spec.clone()
    }
}
