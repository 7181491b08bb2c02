use std::cell::Cell;
use std::rc::Rc;

use js_sys::Reflect;
use web_sys::{Element, HtmlDialogElement};
use yew::prelude::*;
use yew::virtual_dom::ListenerKind;

use crate::attrs::Attrs;
use crate::dom::{focus, focused_element, set_style, MoveWatcher};
use crate::menu::action::Around;
use crate::menu::focus_rescue::Neighbours;
use crate::menu::input::{
    contain, ignore_repeats, listen, AT_REST, IN_A_DIALOG, IN_A_POPUP, IN_USE,
};
use crate::menu::look::{self, with_class};

#[derive(PartialEq, Properties)]
pub(crate) struct ModalProps {
    pub label: AttrValue,
    #[prop_or_default]
    pub is_alert: bool,
    #[prop_or_default]
    pub class: Classes,
    #[prop_or_default]
    pub attrs: Attrs,
    /// Unmounts it.
    pub onclose: Callback<()>,
    pub children: Html,
}

/// A `<dialog>` that is open for as long as it is mounted.
pub(crate) struct Modal {
    state: Rc<State>,
    around: Around,
    opener: Option<Neighbours>,
    moves: MoveWatcher,
}

#[derive(Default)]
struct State {
    dialog: NodeRef,
    last_focused: Cell<Option<Element>>,
    last_click: Cell<Option<Event>>,
}

impl State {
    /// The browser gives the focus back at once, so a handler that runs next can move it for good.
    fn close(&self) {
        self.dialog.cast().inspect(HtmlDialogElement::close);
        self.last_click.take().inspect(ignore_repeats);
    }

    fn handle(&self, name: &str, event: &Event, close: &Callback<()>) {
        match name {
            "close" => return close.emit(()),
            "focusin" => self.last_focused.set(event.target_dyn_into()),
            "click" => self.last_click.set(Some(event.clone())),
            "keydown" => self.last_click.set(None),
            _ => {}
        }
        contain(name, event, &self.dialog);
        // A button has closed it already, as its handler comes first.
        if self.dialog.cast().is_some_and(|dialog: HtmlDialogElement| !dialog.open()) {
            self.last_click.take().inspect(ignore_repeats);
        }
    }
}

pub(crate) struct Moved;

impl Component for Modal {
    type Message = Moved;
    type Properties = ModalProps;

    fn create(ctx: &Context<Self>) -> Self {
        look::add(look::BUTTON);
        look::add(look::DIALOG);
        let (state, link) = (Rc::<State>::default(), ctx.link().clone());
        let (closed, onclose) = (state.clone(), ctx.props().onclose.clone());
        let close = Callback::from(move |()| {
            closed.close();
            onclose.emit(());
        });
        let moves = MoveWatcher::new(move || link.send_message(Moved));
        Self { state, around: Around { surface: None, close }, opener: None, moves }
    }

    /// Moving a dialog, as Yew does to sort a keyed row, takes it out of the top layer.
    fn update(&mut self, _: &Context<Self>, _: Moved) -> bool {
        let Some(dialog) = self.state.dialog.cast::<HtmlDialogElement>() else { return false };
        if dialog.open() && dialog.matches(":modal") != Ok(true) {
            let focused = self.state.last_focused.take();
            let restore = focused.map(way_back_to);
            let _ = dialog.remove_attribute("open");
            self.show(&dialog);
            restore.inspect(|restore| restore());
        }
        false
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let ModalProps { label, is_alert, class, attrs, children, .. } = ctx.props();
        let dialog = html! {
            <dialog ref={&self.state.dialog} class={with_class("yc-menu-dialog", class)}
                role={is_alert.then_some("alertdialog")} aria-label={label}>
                <h2 class="yc-menu-dialog-title">{ label }</h2>
                { self.around.provide(children.clone()) }
            </dialog>
        };
        let (state, close) = (self.state.clone(), self.around.close.clone());
        let kinds = [AT_REST, IN_USE, IN_A_POPUP, IN_A_DIALOG, &[ListenerKind::onclose]];
        attrs.apply_to_part(listen(
            dialog,
            &kinds,
            Rc::new(move |name, it| state.handle(name, it, &close)),
        ))
    }

    fn rendered(&mut self, _: &Context<Self>, first_render: bool) {
        let Some(dialog) = self.state.dialog.cast::<HtmlDialogElement>() else { return };
        // It stands in a popup that has been put out of sight, or in a row that may be.
        set_style(&dialog, "visibility", "visible");
        set_style(&dialog, "pointer-events", "auto");
        if first_render {
            self.opener = focused_element().or_else(|| dialog.parent_element()).map(Neighbours::of);
            self.show(&dialog);
        }
    }

    fn destroy(&mut self, _: &Context<Self>) {
        self.state.close();
        if let Some(opener) = self.opener.take() {
            opener.rescue();
        }
    }
}

impl Modal {
    fn show(&self, dialog: &HtmlDialogElement) {
        self.moves.watch(dialog);
        if dialog.show_modal().is_err() {
            self.around.close.emit(());
        }
    }
}

/// Focuses `element` as it is now. WebKit moves the caret of a dialog's first field when it opens.
fn way_back_to(element: Element) -> impl Fn() {
    let caret =
        ["selectionEnd", "selectionStart"].map(|end| (end, Reflect::get(&element, &end.into())));
    move || {
        focus(&element);
        for (end, place) in caret.iter().filter_map(|(end, it)| Some((*end, it.as_ref().ok()?))) {
            let _ = place.as_f64().map(|_| Reflect::set(&element, &end.into(), place));
        }
    }
}
