use std::cell::Cell;
use std::rc::Rc;

use yew::html::AnyScope;
use yew::prelude::*;

use super::Offer;
use crate::console::report;
use crate::menu::trigger::Request;

/// A place that shows actions: a popup or a bar.
pub(crate) trait Surface {
    /// The element for the part at `seat`. It is asked on each render of the part.
    fn show(self: Rc<Self>, seat: &Rc<Seat>, offer: Offer) -> Html;

    /// The part at `seat` is unmounted.
    fn leave(self: Rc<Self>, seat: &Rc<Seat>);

    /// Tells every `onaction`.
    fn report(&self, action: AttrValue, checked: Option<bool>);

    /// Keeps the parts mounted after the surface has closed.
    fn hold(&self) -> Hold;
}

/// One mounted part, as its surface knows it.
pub(crate) struct Seat {
    pub node: NodeRef,
    pub rerender: Callback<()>,
    /// Set while the part repeats a click that the user has now confirmed.
    pub is_confirmed: Cell<bool>,
}

/// Keeps menus mounted until it is dropped.
#[derive(Default)]
pub struct Hold(Vec<Callback<Request>>);

impl Hold {
    /// Holds one more menu.
    #[must_use]
    pub fn and(mut self, menu: &Callback<Request>) -> Self {
        menu.emit(Request::Hold);
        self.0.push(menu.clone());
        self
    }
}

impl Drop for Hold {
    fn drop(&mut self) {
        self.0.iter().for_each(|menu| menu.emit(Request::Release));
    }
}

/// The context that a popup, bar or dialog gives to what is in it. It is the same for life.
#[derive(Clone)]
pub(crate) struct Around {
    /// `None` in a dialog.
    pub surface: Option<Rc<dyn Surface>>,
    pub close: Callback<()>,
}

impl PartialEq for Around {
    fn eq(&self, other: &Self) -> bool {
        self.close == other.close
    }
}

impl Around {
    pub fn provide(&self, children: Html) -> Html {
        html! { <ContextProvider<Self> context={self.clone()}>{ children }</ContextProvider<Self>> }
    }

    /// The surface that the part called `name` is on. Reports a part that is on none.
    pub fn surface_of(part: &AnyScope, name: &str) -> Option<Rc<dyn Surface>> {
        let surface = part.context(Callback::noop()).and_then(|(it, _): (Self, _)| it.surface);
        if surface.is_none() {
            report(&format!(
                "<Menu::{name}> is not inside a menu, so it is not shown. Put it in a \
                 <Menu::Root> or a <Menu::Bar>, or return it from the `render` of a \
                 <TableActionsProvider>."
            ));
        }
        surface
    }
}

/// A callback that closes the dialog or menu around the caller, and returns the focus.
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// #[component]
/// fn Done() -> Html {
///     let close = Menu::use_close();
///     html! { <button type="button" onclick={move |_| close.emit(())}>{ "Done" }</button> }
/// }
/// ```
///
/// It stays equal from render to render. Among the buttons of a bar there is nothing to close, and
/// it does nothing.
#[hook]
pub fn use_close() -> Callback<()> {
    let complain = use_callback((), |(), ()| {
        report(
            "the callback of `Menu::use_close` has nothing to close. Call the hook in a component \
             that is a child of a menu or of a <Menu::DialogItem>.",
        );
    });
    use_context::<Around>().map_or(complain, |around| around.close)
}
