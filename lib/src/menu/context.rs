//! What a popup, a toolbar or a dialog gives to the parts in it.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use slab::Slab;
use yew::context::ContextHandle;
use yew::html::{AnyScope, Scope};
use yew::prelude::*;

use super::button::ButtonRenderer;
use super::handle::MenuHandle;
use super::item::{ItemHandle, Place};
use super::words::{Word, Words};
use crate::console::report;

/// A provider never changes this context, so no item re-renders because of it.
#[derive(Clone, PartialEq)]
pub(crate) enum MenuContext {
    Popup(Rc<MenuHandle>),
    /// The handle is that of the toolbar's "More" menu.
    Toolbar(Rc<MenuHandle>, Rc<ToolbarParts>),
    /// The callback closes the dialog. It also hides the menu around it from stray items.
    Dialog(Callback<()>),
}

impl MenuContext {
    pub fn provide(&self, children: Html) -> Html {
        html! { <ContextProvider<Self> context={self.clone()} {children} /> }
    }

    pub fn toolbar(&self) -> Option<&Rc<ToolbarParts>> {
        match self {
            Self::Toolbar(_, parts) => Some(parts),
            _ => None,
        }
    }
}

/// The menu that the part called `name` is in. Reports a part that is in none.
pub(super) fn menu_of_part(context: Option<&MenuContext>, name: &str) -> Option<Rc<MenuHandle>> {
    if let Some(MenuContext::Popup(menu) | MenuContext::Toolbar(menu, _)) = context {
        return Some(menu.clone());
    }
    report(&format!(
        "<Menu::{name}> is not inside a menu, so it is not shown. Put it in a <Menu::Root> or a \
         <Menu::Bar>, or return it from the `render` of a <TableActionsProvider>."
    ));
    None
}

/// Returns a callback that closes the dialog or menu around the calling component.
///
/// The focus goes back to the button that opened the dialog or menu. The callback stays the same
/// from render to render. Among the buttons of a [`Bar`](super::Bar) there is nothing to close, so
/// the callback does nothing. Outside any menu, calling the callback reports the mistake in the
/// console.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// #[component]
/// fn DoneButton() -> Html {
///     let close = Menu::use_close();
///     html! { <button type="button" onclick={move |_| close.emit(())}>{ "Done" }</button> }
/// }
///
/// let item = html! { <Menu::DialogItem label="About"><DoneButton /></Menu::DialogItem> };
/// ```
#[hook]
pub fn use_close() -> Callback<()> {
    let context = use_context::<MenuContext>();
    use_callback(context, |(), context| match context {
        Some(MenuContext::Popup(menu)) => menu.close_all(),
        Some(MenuContext::Dialog(close)) => close.emit(()),
        Some(MenuContext::Toolbar(..)) => {}
        None => report(
            "the callback of `Menu::use_close` has nothing to close. Call the hook in a component \
             that is a child of a menu or of a <Menu::DialogItem>.",
        ),
    })
}

#[derive(Clone)]
pub(crate) enum ToolbarPart {
    Item(Rc<ItemHandle>),
    Separator(NodeRef),
    Group(NodeRef),
}

type ViewButton = fn(&Rc<ItemHandle>, &ToolbarParts, Option<ButtonRenderer>) -> Html;

/// The parts that are mounted in a toolbar, in any wrapper and in no order.
pub(crate) struct ToolbarParts {
    pub list: RefCell<Slab<ToolbarPart>>,
    /// The most buttons to show.
    pub max: Cell<Option<usize>>,
    /// How an item renders here. It is passed in, so that an app without bars does not link it.
    pub view_button: ViewButton,
    buttons_on_server: Cell<usize>,
    onchange: Box<dyn Fn()>,
}

impl ToolbarParts {
    pub fn new(view_button: ViewButton, onchange: Box<dyn Fn()>) -> Self {
        Self {
            list: RefCell::default(),
            max: None.into(),
            view_button,
            buttons_on_server: 0.into(),
            onchange,
        }
    }

    pub fn register(self: &Rc<Self>, part: ToolbarPart) -> Registration {
        self.changed();
        Registration { parts: self.clone(), key: self.list.borrow_mut().insert(part) }
    }

    pub fn changed(&self) {
        (self.onchange)();
    }

    /// Returns `true` if a server's next item is a button. A server renders the items in their
    /// order, and cannot look at later ones.
    pub fn take_room_on_server(&self, place: Place) -> bool {
        if place == Place::Menu {
            return false;
        }
        let earlier = self.buttons_on_server.replace(self.buttons_on_server.get() + 1);
        place == Place::Bar || self.max.get().is_none_or(|max| earlier < max)
    }
}

impl PartialEq for ToolbarParts {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

/// Takes a part out of its toolbar when it is dropped.
pub(crate) struct Registration {
    pub parts: Rc<ToolbarParts>,
    key: usize,
}

impl Drop for Registration {
    fn drop(&mut self) {
        self.parts.list.borrow_mut().remove(self.key);
        self.parts.changed();
    }
}

/// The context of type `T` at a struct component, now.
pub(crate) fn read_context<T: Clone + PartialEq + 'static>(
    component: &Scope<impl BaseComponent>,
) -> Option<T> {
    component.context(Callback::noop()).map(|(value, _)| value)
}

/// A context that a struct component follows. Without a provider it is one empty word.
pub(crate) struct WatchedContext<T: Clone + PartialEq + 'static>(Option<Box<Subscription<T>>>);

struct Subscription<T: Clone + PartialEq + 'static> {
    value: Rc<RefCell<Option<T>>>,
    _handle: ContextHandle<T>,
}

impl<T: Clone + PartialEq + 'static> WatchedContext<T> {
    /// Calls `onchange` whenever the context at `component` has a new value.
    pub fn new(component: &AnyScope, onchange: Callback<()>) -> Self {
        let value = Rc::new(RefCell::new(None));
        let latest = value.clone();
        let subscription = component.context(Callback::from(move |new: T| {
            latest.replace(Some(new));
            onchange.emit(());
        }));
        Self(subscription.map(|(first, _handle)| {
            value.replace(Some(first));
            Box::new(Subscription { value, _handle })
        }))
    }

    pub fn get(&self) -> Option<T> {
        self.0.as_ref()?.value.borrow().clone()
    }
}

/// The two contexts that decide how a menu's buttons look and read.
pub(crate) struct Theme {
    words: WatchedContext<Words>,
    renderer: WatchedContext<ButtonRenderer>,
}

impl Theme {
    pub fn new(component: &AnyScope, onchange: Callback<()>) -> Self {
        Self {
            words: WatchedContext::new(component, onchange.clone()),
            renderer: WatchedContext::new(component, onchange),
        }
    }

    pub fn word(&self, word: Word) -> AttrValue {
        self.words.get().unwrap_or_default().get(word)
    }

    pub fn renderer(&self) -> Option<ButtonRenderer> {
        self.renderer.get()
    }
}
