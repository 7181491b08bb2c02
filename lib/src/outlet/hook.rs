use std::any::Any;
use std::cell::{Cell, RefCell};
use std::marker::PhantomData;
use std::rc::Rc;

use yew::prelude::*;

use super::address::Address;
use super::channel::Subscriber;
use super::entries::{OutletEntry, SharedArgs, Source};
use super::scope::ScopeId;
use super::{registry, OutletKind};

/// The current state of an outlet, as returned by [`use_outlet`] and [`use_named_outlet`].
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// #[component]
/// fn Layout() -> Html {
///     let has_actions = use_outlet::<Header>().content_count() > 0;
///     html! { <header class={classes!(has_actions.then_some("tall"))}><HeaderOutlet /></header> }
/// }
/// ```
pub struct OutletHandle<K> {
    state: Rc<OutletState>,
    args: Option<SharedArgs>,
    /// The count at the time of the render, so that a handle passed as a prop shows the change.
    rendered_count: usize,
    kind: PhantomData<K>,
}

impl<K: OutletKind> OutletHandle<K> {
    /// Returns `true` if an outlet of this kind and name is mounted.
    pub fn is_mounted(&self) -> bool {
        self.args.is_some()
    }

    /// Returns the number of contents that are sent to the outlet, even if no outlet is mounted.
    ///
    /// The count includes the contents that [`OutletMode::Replace`](super::OutletMode::Replace)
    /// hides. It leaves out those that are inline, suspended or inside a closed gate. A component
    /// re-renders for a new count only if it has called this method.
    pub fn content_count(&self) -> usize {
        self.state.reads_content_count.set(true);
        self.state.content_count.get()
    }

    /// Returns the outlet's `args` prop, or `None` if no outlet is mounted or the outlet has no
    /// `args`.
    ///
    /// If the kind's `Args` is `()`, a mounted outlet always returns `Some(&())`.
    pub fn args(&self) -> Option<&K::Args> {
        let given = self.args.as_ref()?.0.downcast_ref::<Option<K::Args>>()?;
        given.as_ref().or((&() as &dyn Any).downcast_ref())
    }
}

impl<K> Clone for OutletHandle<K> {
    fn clone(&self) -> Self {
        Self { state: self.state.clone(), args: self.args.clone(), ..*self }
    }
}

impl<K> html::ImplicitClone for OutletHandle<K> {}

impl<K> PartialEq for OutletHandle<K> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.state, &other.state)
            && self.args == other.args
            && self.rendered_count == other.rendered_count
    }
}

/// Returns the state of the unnamed outlet of kind `K`, and re-renders the calling component when
/// that state changes.
///
/// The [`OutletHandle`] tells whether the outlet is mounted, how many contents it has, and what its
/// `args` are. For an outlet with a `name`, use [`use_named_outlet`].
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// #[component]
/// fn SaveButton() -> Html {
///     let header = use_outlet::<Header>();
///     html! {
///         <HeaderContent inline={!header.is_mounted()}><button>{ "Save" }</button></HeaderContent>
///     }
/// }
/// ```
///
/// # Server rendering
///
/// On a server the hook sees no outlet and no content. Hydration needs the same result, so the hook
/// also sees none in a component's first render in the browser. A second render follows at once.
#[hook]
pub fn use_outlet<K: OutletKind>() -> OutletHandle<K> {
    use_named_outlet::<K>("")
}

/// Returns the state of the outlet of kind `K` with this `name`, and re-renders the calling
/// component when that state changes.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// struct Toolbar;
///
/// impl OutletKind for Toolbar {
///     type Args = u32;
/// }
///
/// #[component]
/// fn DeleteButton() -> Html {
///     // The layout has `<Outlet<Toolbar> name="left" args={3} />`.
///     let toolbar = use_named_outlet::<Toolbar>("left");
///     let selected = toolbar.args().copied().unwrap_or(0);
///     html! { <button>{ format!("Delete {selected}") }</button> }
/// }
/// ```
///
/// # Server rendering
///
/// As with [`use_outlet`], the hook sees no outlet and no content on a server, or in a component's
/// first render in the browser.
pub fn use_named_outlet<K: OutletKind>(
    name: impl Into<AttrValue>,
) -> impl Hook<Output = OutletHandle<K>> {
    // `#[hook]` would turn `impl Into` into a second type parameter for callers to spell out.
    use_handle::<K>(name.into())
}

#[hook]
fn use_handle<K: OutletKind>(name: AttrValue) -> OutletHandle<K> {
    let scope = use_context::<ScopeId>();
    let state = use_outlet_state(Address::new::<K>(name, scope));
    let args = state.args.borrow().clone();
    OutletHandle { args, rendered_count: state.content_count.get(), state, kind: PhantomData }
}

#[hook]
fn use_outlet_state(address: Address) -> Rc<OutletState> {
    let rerender = use_force_update();
    let state = use_memo(address.clone(), |_| OutletState {
        args: RefCell::default(),
        content_count: Cell::default(),
        reads_content_count: Cell::default(),
        rerender,
    });
    let subscriber = state.clone();
    use_effect_with(address, move |address| registry::subscribe(address.clone(), subscriber));
    state
}

/// The state behind one call of `use_outlet`.
struct OutletState {
    /// `None` while no outlet is mounted.
    args: RefCell<Option<SharedArgs>>,
    content_count: Cell<usize>,
    reads_content_count: Cell<bool>,
    rerender: UseForceUpdateHandle,
}

impl Subscriber for OutletState {
    fn update(&self, outlet: Option<&OutletEntry>, sources: &[&Source]) {
        let args = outlet.map(|outlet| outlet.settings.borrow().args.clone());
        let outlet_changed = self.args.replace(args.clone()) != args;
        let count_changed = self.content_count.replace(sources.len()) != sources.len();
        if outlet_changed || count_changed && self.reads_content_count.get() {
            self.rerender.force_update();
        }
    }
}
