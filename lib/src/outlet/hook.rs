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

/// What a component can know about an outlet. [`use_outlet`] gives one.
pub struct OutletHandle<K> {
    state: Rc<OutletState>,
    args: Option<SharedArgs>,
    /// The count at the time of the render, so that a handle passed as a prop shows the change.
    rendered_count: usize,
    kind: PhantomData<K>,
}

impl<K: OutletKind> OutletHandle<K> {
    /// Whether there is an outlet to show content.
    pub fn is_mounted(&self) -> bool {
        self.args.is_some()
    }

    /// How many contents are sent to the outlet, mounted or not. Those that `Replace` hides count;
    /// those that are inline or suspended do not.
    ///
    /// Only a component that has called this re-renders when the count changes.
    pub fn content_count(&self) -> usize {
        self.state.reads_content_count.set(true);
        self.state.content_count.get()
    }

    /// The outlet's `args`, if it is mounted and has them. Args of `()` need not be given.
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

/// Follows the unnamed outlet of kind `K`, and re-renders the component when it changes.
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
/// On the server it sees no outlet and no content. So that hydration agrees, neither does a
/// component's first render in the browser; a second follows at once.
#[hook]
pub fn use_outlet<K: OutletKind>() -> OutletHandle<K> {
    use_named_outlet::<K>("")
}

/// [`use_outlet`] for the outlet with this `name`.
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

/// What one call of `use_outlet` knows.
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
