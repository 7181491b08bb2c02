//! The component behind every kind of item.

use std::marker::PhantomData;
use std::rc::Rc;

use yew::prelude::*;

use super::handle::ItemHandle;
use super::spec::ItemSpec;
use super::view::view_menu_item;
use crate::menu::button::ButtonRenderer;
use crate::menu::context::{
    menu_of_part, read_context, MenuContext, Registration, ToolbarPart, WatchedContext,
};
use crate::menu::focus::hand_on_focus;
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
    in_toolbar: Option<InToolbar>,
    props: PhantomData<P>,
}

struct InToolbar {
    registration: Registration,
    renderer: WatchedContext<ButtonRenderer>,
}

impl<P: ToItemSpec> Component for BaseItem<P> {
    type Message = ();
    type Properties = P;

    fn create(ctx: &Context<Self>) -> Self {
        let context = read_context::<MenuContext>(ctx.link());
        let toolbar = context.as_ref().and_then(MenuContext::toolbar);
        let item = menu_of_part(context.as_ref(), ctx.props().name()).map(|menu| {
            let (scope, rerender) = (ctx.link().clone().into(), ctx.link().callback(|()| ()));
            ItemHandle::new(menu, scope, ctx.props().to_spec(), toolbar.is_some(), rerender)
        });
        let in_toolbar = toolbar.zip(item.as_ref()).map(|(toolbar, item)| InToolbar {
            registration: toolbar.register(ToolbarPart::Item(item.clone())),
            renderer: WatchedContext::new(&item.scope, item.rerender.clone()),
        });
        Self { item, in_toolbar, props: PhantomData }
    }

    fn changed(&mut self, ctx: &Context<Self>, _: &P) -> bool {
        if let Some(item) = &self.item {
            item.set_spec(ctx.props().to_spec());
        }
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        let Some(item) = &self.item else { return placeholder() };
        match &self.in_toolbar {
            Some(InToolbar { registration: Registration { parts, .. }, renderer }) => {
                (parts.view_button)(item, parts, renderer.get())
            }
            None => item.spec().attrs.apply_to_part(view_menu_item(item)),
        }
    }

    fn destroy(&mut self, _: &Context<Self>) {
        let Some(item) = &self.item else { return };
        item.unmount();
        if self.in_toolbar.is_some() {
            hand_on_focus(item.element.cast());
        }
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
