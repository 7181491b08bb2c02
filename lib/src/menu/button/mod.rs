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

use crate::attrs::Attrs;

/// The role of a [`Button`], by which a [`ButtonRenderer`] can choose a style.
///
/// # Example
///
/// ```
/// use yew_composition::prelude::*;
///
/// fn class_of(purpose: Menu::Purpose) -> &'static str {
///     match purpose {
///         Menu::Purpose::Confirm => "btn btn-primary",
///         Menu::Purpose::Trigger => "btn btn-link",
///         _ => "btn btn-secondary",
///     }
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Purpose {
    /// The button opens a menu. It belongs to a `Root`, a row's menu, a bar's "More" menu, or a
    /// `Sub` in a bar.
    Trigger,
    /// The button is an item in a bar.
    Action,
    /// The button confirms a question in a dialog, or starts a failed task again.
    Confirm,
    /// The button closes a dialog without running the action.
    Cancel,
}

/// The description of one button, which a [`ButtonRenderer`] turns into markup.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// fn view_button(button: Menu::Button) -> Html {
///     html! {
///         <button class={classes!("btn", button.is_disabled().then_some("btn-dimmed"))}>
///             if button.is_busy() { <span class="spinner" /> }
///             { button.content() }
///         </button>
///     }
/// }
///
/// let renderer = Menu::ButtonRenderer::new(view_button);
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Button {
    pub(super) purpose: Purpose,
    pub(super) content: Html,
    pub(super) is_destructive: bool,
    pub(super) is_busy: bool,
    pub(super) is_disabled: bool,
}

impl Button {
    /// Returns the role of the button, such as opening a menu or confirming a question.
    pub fn purpose(&self) -> Purpose {
        self.purpose
    }

    /// Returns the markup to show inside the button: its text, with the item's icon and hint.
    pub fn content(&self) -> Html {
        self.content.clone()
    }

    /// Returns `true` if the button's item is `destructive`.
    pub fn is_destructive(&self) -> bool {
        self.is_destructive
    }

    /// Returns `true` if the button's item is busy. A trigger is busy while an item of its menu is.
    pub fn is_busy(&self) -> bool {
        self.is_busy
    }

    /// Returns `true` if the button is disabled. A busy button does not count as disabled.
    pub fn is_disabled(&self) -> bool {
        self.is_disabled
    }
}

/// A context that renders the buttons of menus, bars and dialogs with your own component.
///
/// Provide a renderer above the menus, and their buttons match your design system. The markup must
/// contain one focusable element, at any depth, and need not forward any props. The library finds
/// that element, and gives it the listeners, the accessible name, the ARIA state, `tabindex`, `id`,
/// `class` and `attrs`.
///
/// The renderer is not used for the items in a popup, or for links in a bar.
///
/// # Example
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
#[derive(Clone)]
pub struct ButtonRenderer {
    wrap: Rc<Wrap>,
    /// The type of a closure that captures nothing. All values of such a type do the same.
    stateless_type: Option<TypeId>,
}

type Wrap = dyn Fn(Html, Button, &Attrs) -> Html;

impl ButtonRenderer {
    /// Creates a renderer that calls `render` for each button.
    ///
    /// If `render` captures nothing, you can create the renderer inline. Otherwise create the
    /// renderer in `use_memo`, because each new renderer re-renders every button.
    pub fn new<F: Fn(Button) -> Html + 'static>(render: F) -> Self {
        let has_reported = Rc::new(Cell::new(false));
        let wrap = move |wrapper, button, attrs: &Attrs| {
            forward::wrap(forward::hear_focus(wrapper, attrs), render(button), &has_reported)
        };
        Self { wrap: Rc::new(wrap), stateless_type: (size_of::<F>() == 0).then(TypeId::of::<F>) }
    }

    /// `wrapper` is a `<span>` with the ref, attributes and listeners of the library's own button,
    /// which include the app's `attrs`.
    pub(super) fn render(&self, wrapper: Html, button: Button, attrs: &Attrs) -> Html {
        (self.wrap)(wrapper, button, attrs)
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
