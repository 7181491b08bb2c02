//! Lets an app draw the buttons of menus, bars and dialogs with a component of its own.
//!
//! The library renders its button as always, but as a `<span>` that wraps the app's markup. The
//! listeners stay on that wrapper, where events bubble to. The attributes are written to the app's
//! element by [`forward`].

mod forward;

use std::any::TypeId;
use std::cell::Cell;
use std::fmt;
use std::rc::Rc;

use yew::html::ImplicitClone;
use yew::prelude::*;

/// What a button is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Purpose {
    /// Opens a menu: that of a `Root`, of a row, or of a bar, and a `Sub` in a bar.
    Trigger,
    /// An item in a bar.
    Action,
    /// Answers a question with yes, or tries a task again.
    Confirm,
    /// Closes a question.
    Cancel,
}

/// What a [`ButtonRenderer`] is asked to draw.
#[derive(Clone, Debug, PartialEq)]
pub struct Button {
    pub(super) purpose: Purpose,
    pub(super) content: Html,
    pub(super) is_destructive: bool,
    pub(super) is_busy: bool,
    pub(super) is_disabled: bool,
}

impl Button {
    /// What the button is for.
    pub fn purpose(&self) -> Purpose {
        self.purpose
    }

    /// The text to show, with the item's icon and hint.
    pub fn content(&self) -> Html {
        self.content.clone()
    }

    /// Whether the button's item is `destructive`.
    pub fn is_destructive(&self) -> bool {
        self.is_destructive
    }

    /// Whether the button's item is at work, or for a trigger, whether an item of its menu is.
    pub fn is_busy(&self) -> bool {
        self.is_busy
    }

    /// Whether the button is disabled. One that is only busy is not.
    pub fn is_disabled(&self) -> bool {
        self.is_disabled
    }
}

/// Draws every button of the menus, bars and dialogs below it. Provide it as a context.
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let buttons = Menu::ButtonRenderer::new(|button: Menu::Button| html! {
///     <button class={classes!("btn", button.is_destructive().then_some("btn-danger"))}>
///         { button.content() }
///     </button>
/// });
/// let app = html! { <ContextComposer contexts={providers![buttons]}>{ "…" }</ContextComposer> };
/// ```
///
/// The markup needs one focusable element, at any depth, and forwards nothing. The library finds that
/// element and gives it its listeners, accessible name, ARIA state, `tabindex`, `id`, `class` and
/// `attrs`.
#[derive(Clone)]
pub struct ButtonRenderer {
    wrap: Rc<dyn Fn(Html, Button) -> Html>,
    /// The type of a closure that captures nothing. All values of such a type do the same.
    stateless_type: Option<TypeId>,
}

impl ButtonRenderer {
    /// A renderer that shows what `render` makes of each button.
    ///
    /// If `render` captures nothing, it can be written inline. Otherwise make the renderer with
    /// `use_memo`, as each new one renders every button again.
    pub fn new<F: Fn(Button) -> Html + 'static>(render: F) -> Self {
        let has_reported = Rc::new(Cell::new(false));
        let wrap = move |wrapper, button| forward::wrap(wrapper, render(button), &has_reported);
        Self { wrap: Rc::new(wrap), stateless_type: (size_of::<F>() == 0).then(TypeId::of::<F>) }
    }

    /// `wrapper` is a `<span>` with the ref, attributes and listeners of the library's own button.
    pub(super) fn render(&self, wrapper: Html, button: Button) -> Html {
        (self.wrap)(wrapper, button)
    }
}

impl PartialEq for ButtonRenderer {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.wrap, &other.wrap)
            || self.stateless_type.is_some() && self.stateless_type == other.stateless_type
    }
}

impl ImplicitClone for ButtonRenderer {}

impl fmt::Debug for ButtonRenderer {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("ButtonRenderer")
    }
}
