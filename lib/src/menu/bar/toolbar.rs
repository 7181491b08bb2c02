use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::context::ContextHandle;
use yew::html::AnyScope;
use yew::prelude::*;
use yew::virtual_dom::{ListenerKind, VComp};

use super::fit::MORE;
use super::focus;
use super::overflow::Overflow;
use super::shelf::{fit_by_count, fit_by_room, Settings, Shelf};
use crate::attrs::Attrs;
use crate::dom::closest;
use crate::menu::action::Around;
use crate::menu::focus_rescue;
use crate::menu::input::{contain, listen, AT_REST, IN_USE};
use crate::menu::look::{self, with_class};
use crate::menu::root::MenuView;
use crate::menu::trigger::Request;
use crate::menu::words::{Word, Words};
use crate::menu::RootProps;
use crate::placeholder::{is_empty, or_placeholder, placeholder};

/// The bar, given its merged props. One in a row goes by count and measures nothing, and passes the
/// focus on when the row is removed.
pub struct Toolbar<const IS_IN_ROW: bool> {
    shelf: Rc<Shelf>,
    around: Around,
    send: Callback<Request>,
    is_armed: bool,
    _words: Option<ContextHandle<Words>>,
}

impl<const IS_IN_ROW: bool> Component for Toolbar<IS_IN_ROW> {
    type Message = Request;
    type Properties = RootProps;

    fn create(ctx: &Context<Self>) -> Self {
        let fit = if IS_IN_ROW { fit_by_count } else { fit_by_room };
        let shelf = Rc::new(Shelf::new(settings(ctx.props()), IS_IN_ROW, fit));
        let send = ctx.link().callback(std::convert::identity);
        Self {
            around: Around { surface: Some(shelf.clone()), close: Callback::noop() },
            _words: Words::follow(&ctx.link().clone().into(), send.reform(|_| Request::Refresh)),
            shelf,
            send,
            is_armed: false,
        }
    }

    fn update(&mut self, _: &Context<Self>, request: Request) -> bool {
        !matches!(request, Request::Arm) || !std::mem::replace(&mut self.is_armed, true)
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &RootProps) -> bool {
        self.shelf.settings.replace(settings(ctx.props()));
        if ctx.props().disabled != old.disabled {
            self.shelf.entries.borrow().iter().for_each(|entry| entry.seat.rerender.emit(()));
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        if !ctx.props().is_shown() {
            return placeholder();
        }
        self.shelf.fit_soon();
        let toolbar = toolbar(ctx.props(), &ctx.link().clone().into(), &self.shelf, &self.around);
        let (shelf, send) = (self.shelf.clone(), self.send.clone());
        let handler = move |name: &str, event: &Event| handle(&shelf, &send, name, event);
        let kinds = [AT_REST, &[ListenerKind::onfocusin], if self.is_armed { IN_USE } else { &[] }];
        ctx.props().attrs.apply_to_part(listen(toolbar, &kinds, Rc::new(handler)))
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        look::reach(&self.shelf.bar);
    }

    fn destroy(&mut self, _: &Context<Self>) {
        focus_rescue::trigger_leaves(&self.shelf.bar);
        // Each holds the shelf in its turn.
        self.shelf.entries.take();
    }
}

fn settings(props: &RootProps) -> Settings {
    let RootProps { max, disabled, open, .. } = *props;
    Settings { reporting: props.reporting(), max, disabled, needs_more: open == Some(true) }
}

fn toolbar(props: &RootProps, scope: &AnyScope, shelf: &Rc<Shelf>, around: &Around) -> Html {
    [look::MENU, look::BUTTON, look::BAR].into_iter().for_each(look::add);
    let words = Words::around(scope);
    let more = RootProps {
        label: is_empty(&props.trigger).then(|| words.get(Word::More)),
        id: None,
        class: MORE.into(),
        attrs: Attrs::default(),
        items: Vec::new(),
        children: html! { <Overflow {shelf} /> },
        ..props.clone()
    };
    html! {
        <div ref={&shelf.bar} id={props.id.clone()} class={with_class("yc-menu-bar", &props.class)}
            role="toolbar" aria-label={props.label.clone().unwrap_or_else(|| words.get(Word::Actions))}
            data-counted={shelf.is_in_row.then_some("")}>
            { around.provide(or_placeholder(props.parts())) }
            { Html::from(VComp::new::<MenuView>(Rc::new(more), None)) }
        </div>
    }
}

fn handle(shelf: &Shelf, send: &Callback<Request>, name: &str, event: &Event) {
    let target: Element = event.target_unchecked_into();
    if name == "focusin" && shelf.is_in_row {
        focus_rescue::note_neighbours(&shelf.bar, true);
    }
    // The app's own controls, and the room between the buttons, are not the bar's.
    let Some(button) = closest(&target, ".yc-menu-button,.yc-menu-more") else { return };
    let Some(pieces) = shelf.pieces() else { return };
    send.emit(Request::Arm);
    match name {
        "focusin" => {
            focus::set_tab_stop(&pieces, Some(&button));
            shelf.tab_stop.replace(Some(button));
        }
        "keydown" if !focus::on_key(&pieces, event.unchecked_ref()) => {}
        _ => contain(name, event, &shelf.bar),
    }
}
