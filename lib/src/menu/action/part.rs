//! The component behind every kind of item but `Sub`.

use std::any::Any;
use std::marker::PhantomData;
use std::rc::Rc;

use web_sys::HtmlElement;
use yew::html::AnyScope;
use yew::prelude::*;
use yew::virtual_dom::VList;

use super::control::sole_control;
use super::{Around, Ask, Asking, Hold, Kind, Offer, Seat, Surface};
use crate::placeholder::placeholder;

/// The props of one kind of item.
pub trait Describe: Properties + 'static {
    /// Its name in messages.
    const NAME: &'static str;

    /// What the item is now.
    fn describe(&self, item: &AnyScope) -> Description;

    /// Follows a context that `describe` reads, while the result is kept.
    fn subscribe(_item: &AnyScope, _rerender: &Callback<()>) -> Option<Box<dyn Any>> {
        None
    }
}

pub struct Description {
    /// Its `run` is the item's own handler.
    pub offer: Offer,
    /// What every `onaction` is told after that.
    pub action: AttrValue,
    /// What opens when the item is chosen. The item acts only if that asks it to.
    pub dialog: Option<Ask>,
}

/// An item whose props are `P`.
pub struct Part<P> {
    state: State,
    props: PhantomData<P>,
}

pub enum Message {
    Render,
    Ask(Question),
    Answered,
}

/// An open dialog.
pub struct Question {
    click: MouseEvent,
    _hold: Hold,
}

/// All that does not depend on the kind of item, so that an app has its code once.
struct State {
    surface: Option<Rc<dyn Surface>>,
    seat: Rc<Seat>,
    send: Callback<Message>,
    question: Option<Question>,
    _subscription: Option<Box<dyn Any>>,
}

impl<P: Describe> Component for Part<P> {
    type Message = Message;
    type Properties = P;

    fn create(ctx: &Context<Self>) -> Self {
        let (item, send) = (ctx.link().clone().into(), ctx.link().callback(std::convert::identity));
        Self { state: State::new(&item, send, P::NAME, P::subscribe), props: PhantomData }
    }

    fn update(&mut self, _: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Render => {}
            Message::Ask(question) => self.state.question = Some(question),
            Message::Answered => self.state.question = None,
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        self.state.view(ctx.props().describe(&ctx.link().clone().into()))
    }

    fn destroy(&mut self, _: &Context<Self>) {
        self.state.surface.take().into_iter().for_each(|it| it.leave(&self.state.seat));
    }
}

type Subscribe = fn(&AnyScope, &Callback<()>) -> Option<Box<dyn Any>>;

impl State {
    fn new(item: &AnyScope, send: Callback<Message>, name: &str, subscribe: Subscribe) -> Self {
        let rerender = send.reform(|()| Message::Render);
        Self {
            _subscription: subscribe(item, &rerender),
            surface: Around::surface_of(item, name),
            seat: Rc::new(Seat { node: NodeRef::default(), rerender, is_confirmed: false.into() }),
            send,
            question: None,
        }
    }

    fn view(&self, Description { mut offer, action, dialog }: Description) -> Html {
        let Some(surface) = self.surface.clone() else { return placeholder() };
        let act = reporting(&offer, action, surface.clone());
        let open_dialog = match (&self.question, &dialog) {
            (Some(question), Some(ask)) => ask(self.asking(question, &offer, act.clone())),
            (Some(_), None) => {
                self.send.emit(Message::Answered);
                Html::default()
            }
            (None, _) => Html::default(),
        };
        offer.opens_dialog |= dialog.is_some();
        offer.run = if dialog.is_some() { self.asking_first(act, surface.clone()) } else { act };
        VList::with_children(vec![surface.show(&self.seat, offer), open_dialog], None).into()
    }

    fn asking_first(
        &self,
        act: Callback<MouseEvent>,
        surface: Rc<dyn Surface>,
    ) -> Callback<MouseEvent> {
        let (seat, send) = (self.seat.clone(), self.send.clone());
        Callback::from(move |click: MouseEvent| {
            if seat.is_confirmed.get() {
                return act.emit(click);
            }
            click.prevent_default();
            send.emit(Message::Ask(Question { click, _hold: surface.hold() }));
        })
    }

    fn asking(&self, question: &Question, offer: &Offer, act: Callback<MouseEvent>) -> Asking {
        let (seat, click) = (self.seat.clone(), question.click.clone());
        let is_control = matches!(offer.kind, Kind::Link { .. } | Kind::Submit);
        let is_available = offer.is_available();
        let proceed = move |()| match seat.node.cast::<HtmlElement>().filter(|_| is_available) {
            // The first click was kept from navigating or submitting, so it takes another.
            Some(item) if is_control || sole_control(&item).is_some() => {
                seat.is_confirmed.set(true);
                item.click();
                seat.is_confirmed.set(false);
            }
            Some(_) => act.emit(click.clone()),
            None => {}
        };
        Asking {
            item: self.seat.node.clone(),
            destructive: offer.destructive,
            proceed: proceed.into(),
            onclose: self.send.reform(|()| Message::Answered),
        }
    }
}

/// The offer's own handler, and then every `onaction`.
fn reporting(offer: &Offer, action: AttrValue, surface: Rc<dyn Surface>) -> Callback<MouseEvent> {
    let own = offer.run.clone();
    if action.is_empty() {
        return own;
    }
    let requested = match offer.kind {
        Kind::Checkbox { checked } => Some(!checked),
        _ => offer.kind.checked().map(|_| true),
    };
    Callback::from(move |click| {
        own.emit(click);
        surface.report(action.clone(), requested);
    })
}
