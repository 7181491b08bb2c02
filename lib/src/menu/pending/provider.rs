//! `use_pending_actions`, by which an app shows questions and errors itself.

use std::cell::{Cell, RefCell};
use std::fmt;
use std::iter::successors;
use std::rc::{Rc, Weak};

use yew::html::{AnyScope, ImplicitClone};
use yew::prelude::*;

use super::action::Pending;
use super::progress::{Stage, Step};
use super::snapshot::PendingAction;
use crate::dom::EveryFrame;
use crate::menu::context::read_context;
use crate::menu::dialog::is_menu_seen;

/// Which pending actions a component shows itself. This is the argument of [`use_pending_actions`].
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// #[hook]
/// fn use_toasts() -> Menu::PendingActions {
///     Menu::use_pending_actions(Menu::Shows::Errors)
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Shows {
    /// The list stays empty. Use this for [`PendingActions::is_running`] alone.
    Nothing,
    /// The list has the actions that have failed, also while they are tried again. The library still
    /// asks questions, and shows an error in a question that is still open.
    Errors,
    /// The list also has questions, and confirmed actions while they run. The library shows nothing.
    QuestionsAndErrors,
}

impl ImplicitClone for Shows {}

impl Shows {
    fn includes(self, stage: &Stage) -> bool {
        match stage {
            Stage::Asking | Stage::Running => self == Self::QuestionsAndErrors,
            Stage::Failed(_) | Stage::Retrying => self != Self::Nothing,
            Stage::Gone => false,
        }
    }
}

/// The pending actions of the menus, bars and rows below a component.
///
/// [`use_pending_actions`] returns this value. Provide it as a context around the menus. It compares
/// unequal after each change, so a component that gets it as a prop or a context renders again.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// #[component]
/// fn Spinner() -> Html {
///     let is_running = use_context::<Menu::PendingActions>().is_some_and(|it| it.is_running());
///     html! { <progress hidden={!is_running} /> }
/// }
/// ```
#[derive(Clone)]
pub struct PendingActions {
    provider: Rc<dyn Provider>,
    state: Rc<ProviderState>,
    version: u32,
}

impl PendingActions {
    /// Returns the actions that this component has to show, with the one that was chosen first at
    /// the start.
    pub fn list(&self) -> Vec<PendingAction> {
        self.state.shown.borrow().clone()
    }

    /// Returns `true` while a task of any menu, bar or row below the provider is running.
    pub fn is_running(&self) -> bool {
        self.state.is_running.get()
    }
}

impl PartialEq for PendingActions {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.state, &other.state) && self.version == other.version
    }
}

impl ImplicitClone for PendingActions {}

impl fmt::Debug for PendingActions {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_list().entries(self.list()).finish()
    }
}

/// Lets a component show the questions and errors of the menus below it, in markup of its own.
///
/// Provide the result as a context around the menus, and render its [`list`](PendingActions::list).
/// A question or an error goes to the nearest provider whose `shows` includes it, and to no other.
/// An error reaches a provider even after its menu has gone. The component renders when its list or
/// [`is_running`](PendingActions::is_running) changes, and that makes no menu render.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// #[derive(PartialEq, Properties)]
/// struct Props {
///     children: Html,
/// }
///
/// #[component]
/// fn Toasts(props: &Props) -> Html {
///     let pending = Menu::use_pending_actions(Menu::Shows::Errors);
///     html! {
///         <ContextProvider<Menu::PendingActions> context={&pending}>
///             { props.children.clone() }
///             <div role="alert">
///                 for action in pending.list() {
///                     <p key={action.id()}>
///                         { action.label() }{ ": " }{ action.error().unwrap_or_default() }
///                         <button onclick={action.dismiss().reform(|_| ())}>{ "Dismiss" }</button>
///                     </p>
///                 }
///             </div>
///         </ContextProvider<Menu::PendingActions>>
///     }
/// }
/// ```
///
/// # Server rendering
///
/// Nothing is pending on a server, so the list is empty.
#[hook]
pub fn use_pending_actions(shows: Shows) -> PendingActions {
    FIND_PROVIDERS.set(Some(find_providers));
    let rerender = use_force_update();
    let state = use_memo((), |()| ProviderState {
        shows: Cell::new(shows),
        below: RefCell::default(),
        shown: RefCell::default(),
        is_running: Cell::new(false),
        version: Cell::new(0),
        hidden_menu_watch: RefCell::default(),
        rerender,
    });
    let (changing, leaving) = (state.clone(), state.clone());
    use_effect_with(shows, move |shows| changing.set_shows(*shows));
    use_effect_with((), |()| move || leaving.set_shows(Shows::Nothing));
    PendingActions { provider: state.clone(), version: state.version.get(), state }
}

/// A trait, so that an app without the hook does not download its code.
pub(super) trait Provider {
    fn shows(&self, stage: &Stage) -> bool;

    /// `action` has changed, has come below this provider, or has left it.
    fn update(&self, action: &Rc<Pending>);
}

type FindProviders = fn(&AnyScope) -> Vec<Rc<dyn Provider>>;

// The hook sets this, for the same reason.
thread_local!(static FIND_PROVIDERS: Cell<Option<FindProviders>> = const { Cell::new(None) });

/// From the nearest outwards.
pub(super) fn providers_above(component: &AnyScope) -> Vec<Rc<dyn Provider>> {
    FIND_PROVIDERS.get().map(|find| find(component)).unwrap_or_default()
}

/// Nothing subscribes to their contexts, so no menu renders for them.
fn find_providers(component: &AnyScope) -> Vec<Rc<dyn Provider>> {
    successors(component.get_parent(), |scope| scope.get_parent())
        .filter_map(AnyScope::try_downcast::<ContextProvider<PendingActions>>)
        .filter_map(|scope| Some(read_context::<PendingActions>(&scope)?.provider))
        .collect()
}

struct ProviderState {
    shows: Cell<Shows>,
    below: RefCell<Vec<Weak<Pending>>>,
    shown: RefCell<Vec<PendingAction>>,
    is_running: Cell<bool>,
    version: Cell<u32>,
    hidden_menu_watch: RefCell<Option<EveryFrame>>,
    rerender: UseForceUpdateHandle,
}

impl ProviderState {
    fn set_shows(&self, shows: Shows) {
        if self.shows.replace(shows) != shows {
            for action in self.below() {
                action.refresh();
            }
        }
    }

    fn below(&self) -> Vec<Rc<Pending>> {
        self.below.borrow().iter().filter_map(Weak::upgrade).collect()
    }

    fn is(&self, provider: &Rc<dyn Provider>) -> bool {
        std::ptr::addr_eq(self, Rc::as_ptr(provider))
    }
}

impl Provider for ProviderState {
    fn shows(&self, stage: &Stage) -> bool {
        self.shows.get().includes(stage)
    }

    fn update(&self, action: &Rc<Pending>) {
        let mut below = self.below();
        if !below.iter().any(|it| Rc::ptr_eq(it, action)) {
            below.push(action.clone());
        }
        below.retain(|it| {
            it.progress().stage != Stage::Gone && it.providers.borrow().iter().any(|it| self.is(it))
        });
        self.below.replace(below.iter().map(Rc::downgrade).collect());

        let is_running = below.iter().any(|it| it.is_running());
        below.retain(|it| it.provider().is_some_and(|provider| self.is(&provider)));
        self.hidden_menu_watch.replace(withdraw_when_hidden(&below));
        let shown = below.into_iter().map(PendingAction::of).collect();
        let has_new_list = self.shown.replace(shown) != *self.shown.borrow();
        if self.is_running.replace(is_running) != is_running || has_new_list {
            self.version.set(self.version.get().wrapping_add(1));
            self.rerender.force_update();
        }
    }
}

/// Does for the questions among `shown` what the library's dialog does for its own.
fn withdraw_when_hidden(shown: &[Rc<Pending>]) -> Option<EveryFrame> {
    let questions: Vec<_> =
        shown.iter().filter(|it| it.progress().stage == Stage::Asking).cloned().collect();
    (!questions.is_empty()).then(|| {
        EveryFrame::new(Box::new(move || {
            for question in &questions {
                if !question.menu().is_some_and(|menu| is_menu_seen(&menu)) {
                    question.step(Step::Withdraw);
                }
            }
        }))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_choice_of_shows_adds_to_the_one_before_it() {
        let stages = [
            Stage::Failed("No".into()),
            Stage::Retrying,
            Stage::Asking,
            Stage::Running,
            Stage::Gone,
        ];
        let count = |shows: Shows| stages.iter().take_while(|stage| shows.includes(stage)).count();
        assert_eq!(
            [Shows::Nothing, Shows::Errors, Shows::QuestionsAndErrors].map(count),
            [0, 2, 4]
        );
    }
}
