//! The `<dialog>` element.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use js_sys::Reflect;
use web_sys::{Element, HtmlDialogElement};
use yew::prelude::*;
use yew::virtual_dom::ListenerKind;

use super::host::{is_menu_seen, DialogHost};
use crate::attrs::Attrs;
use crate::dom::{
    closest, focus, focused_element, is_rendered, matches, set_style, EveryFrame, MoveWatcher,
};
use crate::menu::contain::{contain, contain_events, USE_EVENTS};
use crate::menu::context::MenuContext;
use crate::menu::focus::FocusOrigin;
use crate::menu::gesture::ignore_repeats;
use crate::menu::handle::MenuHandle;
use crate::menu::styles::{self, with_class};

/// What a form or card around the menu would otherwise take for its own.
const CONTENT_EVENTS: &[ListenerKind] = {
    use ListenerKind::*;
    &[
        oncontextmenu,
        onpointerdown,
        onchange,
        oninput,
        oninvalid,
        oncopy,
        oncut,
        onpaste,
        onfocusout,
        onreset,
        onsubmit,
        oncancel,
    ]
};

#[derive(PartialEq, Properties)]
pub(crate) struct ModalProps {
    pub menu: Rc<MenuHandle>,
    /// The start of the ids inside it.
    pub id: AttrValue,
    pub element: NodeRef,
    pub title: AttrValue,
    #[prop_or_default]
    pub is_alert: bool,
    /// The id of a child that adds to the title.
    #[prop_or_default]
    pub subtitle_id: Option<AttrValue>,
    /// The ids of the children that describe it.
    #[prop_or_default]
    pub described_by: Option<AttrValue>,
    #[prop_or_default]
    pub class: Classes,
    #[prop_or_default]
    pub attrs: Attrs,
    /// The user has closed it. The first value of this callback stays in use, as does the next's.
    pub onclose: Callback<()>,
    /// It can no longer be seen.
    pub onhidden: Callback<()>,
    pub children: Html,
}

/// A `<dialog>` that is open for as long as it is mounted.
///
/// A portal puts the element in a [`DialogHost`], outside the closed popup and outside any form.
pub(crate) struct Modal {
    state: Rc<ModalState>,
    context: MenuContext,
    opener: Option<FocusOrigin>,
    _watchers: Option<(EveryFrame, Rc<MoveWatcher>)>,
}

struct ModalState {
    element: NodeRef,
    onclose: Callback<()>,
    onhidden: Callback<()>,
    menu: Rc<MenuHandle>,
    host: DialogHost,
    last_focused: RefCell<Option<Element>>,
    /// Set from its opening until its `close` event.
    awaits_close_event: Cell<bool>,
}

impl Component for Modal {
    type Message = ();
    type Properties = ModalProps;

    fn create(ctx: &Context<Self>) -> Self {
        styles::add(styles::BUTTON);
        styles::add(styles::DIALOG);
        let ModalProps { menu, element, onclose, onhidden, .. } = ctx.props();
        let state = Rc::new(ModalState {
            element: element.clone(),
            onclose: onclose.clone(),
            onhidden: onhidden.clone(),
            menu: menu.clone(),
            host: DialogHost::new(),
            last_focused: RefCell::default(),
            awaits_close_event: Cell::new(false),
        });
        // The effects of the dialog's children then find themselves in the page.
        state.place(false);
        let context = MenuContext::Dialog(onclose.clone());
        Self { state, context, opener: None, _watchers: None }
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let ModalProps { id, element, title, is_alert, class, attrs, children, .. } = ctx.props();
        let title_id = AttrValue::from(format!("{id}-title"));
        // `aria-labelledby` would outweigh a name that the app gives.
        let labelled_by =
            attrs.text("aria-label").is_none().then(|| match &ctx.props().subtitle_id {
                Some(subtitle_id) => format!("{title_id} {subtitle_id}").into(),
                None => title_id.clone(),
            });
        let dialog = html! {
            <dialog
                ref={element}
                class={with_class("yc-menu-dialog", class)}
                role={is_alert.then_some("alertdialog")}
                aria-label={title}
                aria-labelledby={labelled_by}
                aria-describedby={ctx.props().described_by.clone()}
                onclose={self.handler(|state, _: &Event| state.close_if_closed_natively())}
                onfocusin={self.handler(ModalState::on_focusin)}
                onclick={self.handler(ModalState::on_click)}
                onkeydown={self.handler(|_, _: &KeyboardEvent| ())}
            >
                <h2 id={title_id} class="yc-menu-dialog-title">{ title }</h2>
                { self.context.provide(children.clone()) }
            </dialog>
        };
        let dialog = contain_events(dialog, element, &[USE_EVENTS, CONTENT_EVENTS].concat());
        self.state.host.portal(attrs.apply_to_part(dialog))
    }

    fn rendered(&mut self, ctx: &Context<Self>, first_render: bool) {
        let Some(dialog) = self.state.element.cast::<HtmlDialogElement>() else { return };
        // A row may be hidden, or let clicks through, until the mouse is on it.
        set_style(&dialog, "visibility", "visible");
        set_style(&dialog, "pointer-events", "auto");
        if first_render {
            let opener = focused_element().or_else(|| ctx.props().menu.root_element());
            self.opener = opener.map(FocusOrigin::of);
            self.state.show(&dialog);
            self._watchers = Some(watch(self.state.clone(), dialog));
        }
    }

    fn destroy(&mut self, _: &Context<Self>) {
        close_dialog(&self.state.element);
        // The browser's own event would come after Yew has removed the app's `onclose`.
        let dialog = self.state.element.get().filter(|_| self.state.awaits_close_event.take());
        if let (Some(dialog), Ok(event)) = (dialog, Event::new("close")) {
            let _ = dialog.dispatch_event(&event);
        }
        self.state.host.remove();
        if let Some(opener) = self.opener.take() {
            opener.restore();
        }
    }
}

/// A move is repaired at once, as keys that came before the next frame would be lost.
fn watch(state: Rc<ModalState>, dialog: HtmlDialogElement) -> (EveryFrame, Rc<MoveWatcher>) {
    let moves = Rc::new_cyclic(|moves: &Weak<MoveWatcher>| {
        let (state, dialog, moves) = (state.clone(), dialog.clone(), moves.clone());
        MoveWatcher::new(move || {
            if dialog.open() && dialog.is_connected() && !matches(&dialog, ":modal") {
                state.keep_showing(&dialog);
                moves.upgrade().inspect(|moves| moves.watch(&dialog));
            }
        })
    });
    moves.watch(&dialog);
    (EveryFrame::new(Box::new(move || state.keep_showing(&dialog))), moves)
}

/// The browser gives the focus back at once, so a handler that runs next can move it for good.
pub(crate) fn close_dialog(element: &NodeRef) {
    if let Some(dialog) = element.cast::<HtmlDialogElement>() {
        dialog.close();
    }
}

impl Modal {
    /// A listener that also keeps its event inside the dialog.
    fn handler<E: AsRef<Event>>(&self, handle: impl Fn(&ModalState, &E) + 'static) -> Callback<E> {
        let state = self.state.clone();
        Callback::from(move |event: E| {
            contain(event.as_ref(), &state.element);
            handle(&state, &event);
        })
    }
}

impl ModalState {
    fn close_if_closed_natively(&self) {
        let is_closed = self.element.cast().is_some_and(|dialog: HtmlDialogElement| !dialog.open());
        if is_closed && self.awaits_close_event.take() {
            self.onclose.emit(());
        }
    }

    /// Returns `false` if the menu cannot be seen.
    fn place(&self, is_hidden: bool) -> bool {
        let menu = self.menu.root_element().filter(|_| is_menu_seen(&self.menu));
        menu.map(|menu| self.host.place_near(&menu, is_hidden)).is_some()
    }

    fn show(&self, dialog: &HtmlDialogElement) {
        if self.place(false) && dialog.show_modal().is_ok() {
            self.awaits_close_event.set(true);
        } else {
            self.onhidden.emit(());
        }
    }

    /// A modal dialog that cannot be seen would block the page, so it closes.
    fn keep_showing(&self, dialog: &HtmlDialogElement) {
        if !dialog.open() {
            return self.onclose.emit(());
        }
        if !self.place(!is_rendered(dialog)) {
            return self.onhidden.emit(());
        }
        // Moving a dialog, as Yew does to sort a keyed row, takes it out of the top layer.
        if !matches(dialog, ":modal") {
            let focused = self.last_focused.take().map(Caret::of);
            let _ = dialog.remove_attribute("open");
            self.show(dialog);
            if let Some(caret) = focused {
                caret.restore();
            }
        }
        if !is_rendered(dialog) {
            self.onhidden.emit(());
        }
    }

    fn on_focusin(&self, event: &FocusEvent) {
        self.last_focused.replace(event.target_dyn_into());
    }

    /// The second half of a double click on a button that closes the dialog would hit the page.
    fn on_click(&self, click: &MouseEvent) {
        let target: Element = click.target_unchecked_into();
        let submits = "form[method=dialog] :is(button:not([type=button]),[type=submit])";
        let closes = closest(&target, submits).is_some();
        if closes || !matches(&target, ":modal,:modal *") {
            ignore_repeats(click);
        }
    }
}

/// The focus and the caret of a field. WebKit moves the caret when a dialog opens.
struct Caret {
    field: Element,
    ends: [(&'static str, Option<f64>); 2],
}

impl Caret {
    fn of(field: Element) -> Self {
        let read = |end: &str| Reflect::get(&field, &end.into()).ok()?.as_f64();
        Self { ends: ["selectionEnd", "selectionStart"].map(|end| (end, read(end))), field }
    }

    fn restore(self) {
        focus(&self.field);
        for (end, index) in self.ends {
            if let Some(index) = index {
                let _ = Reflect::set(&self.field, &end.into(), &index.into());
            }
        }
    }
}
