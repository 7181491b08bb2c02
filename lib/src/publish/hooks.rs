use std::any::{type_name, Any};
use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use super::component::address_of;
use super::loop_guard::LoopGuard;
use super::published::Published;
use crate::outlet::{registry, Address, OutletEntry, OutletMode, ScopeId, Source, Subscriber};

/// Returns the last value of type `T` that a [`Publish`](super::Publish) gives, and re-renders the
/// calling component when that value changes.
///
/// Values are sorted by their `order` prop and then by their position in the document, so a nested
/// page overrides its parent.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// #[derive(Clone, PartialEq)]
/// struct SearchHint(&'static str);
///
/// #[component]
/// fn SearchBox() -> Html {
///     let hint = use_published::<SearchHint>().map_or("Search", |hint| hint.0);
///     html! { <input type="search" placeholder={hint} /> }
/// }
/// ```
///
/// # Server rendering
///
/// On a server the hook returns `None`. Hydration needs the same result, so the hook also returns
/// `None` in a component's first render in the browser. A second render follows before the browser
/// paints.
#[hook]
pub fn use_published<T: Clone + PartialEq + 'static>() -> Option<T> {
    use_values::<T>(OutletMode::Replace).pop()
}

/// Returns every value of type `T` that a [`Publish`](super::Publish) gives, and re-renders the
/// calling component when the list changes.
///
/// Values are sorted by their `order` prop, and then by their position in the document.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// #[derive(Clone, PartialEq)]
/// struct Crumb(AttrValue);
///
/// #[component]
/// fn Breadcrumbs() -> Html {
///     let crumbs = use_all_published::<Crumb>();
///     html! { <ol>for Crumb(label) in crumbs { <li>{ label }</li> }</ol> }
/// }
/// ```
///
/// # Server rendering
///
/// On a server the list is empty. Hydration needs the same result, so the list is also empty in a
/// component's first render in the browser. A second render follows before the browser paints.
#[hook]
pub fn use_all_published<T: Clone + PartialEq + 'static>() -> Vec<T> {
    use_values::<T>(OutletMode::Append)
}

#[hook]
fn use_values<T: Clone + PartialEq + 'static>(mode: OutletMode) -> Vec<T> {
    let address = address_of::<T>(use_context::<ScopeId>());
    let are_equal: AreEqual = |one, other| one.downcast_ref::<T>() == other.downcast_ref::<T>();
    let reader = use_reader(address, mode, type_name::<T>(), are_equal);
    let values = reader.values.borrow();
    values.iter().filter_map(|value| value.downcast_ref::<T>().cloned()).collect()
}

#[hook]
fn use_reader(
    address: Address,
    mode: OutletMode,
    type_name: &'static str,
    are_equal: AreEqual,
) -> Rc<Reader> {
    let rerender = use_force_update();
    let reader = use_memo((), |()| {
        block_paint(&address);
        let guard = LoopGuard::new(type_name, rerender);
        Reader { mode, are_equal, values: RefCell::default(), guard }
    });
    let subscriber = reader.clone();
    use_effect_with(address, move |address| registry::subscribe(address.clone(), subscriber));
    reader
}

/// A first render has no values, and must not be painted if there are some.
fn block_paint(address: &Address) {
    let Some(channel) = registry::find(address) else { return };
    let sources = channel.sources.borrow();
    if let Some(published) = sources.first().and_then(|source| Published::of(source)) {
        published.blocker.block();
    }
}

type AreEqual = fn(&dyn Any, &dyn Any) -> bool;

/// The state behind one call of a hook.
struct Reader {
    /// Whether the hook reads all values, or the last.
    mode: OutletMode,
    are_equal: AreEqual,
    values: RefCell<Vec<Rc<dyn Any>>>,
    guard: Rc<LoopGuard>,
}

impl Subscriber for Reader {
    fn update(&self, _: Option<&OutletEntry>, sources: &[&Source]) {
        let published = self.mode.select(sources).iter().filter_map(|source| Published::of(source));
        let old = self.values.replace(published.map(|it| it.value.borrow().clone()).collect());
        let new = self.values.borrow();
        // The pointers are compared first, because a value may not even be equal to itself.
        let is_same = old.len() == new.len()
            && (old.iter().zip(new.iter()))
                .all(|(old, new)| Rc::ptr_eq(old, new) || (self.are_equal)(&**old, &**new));
        if !is_same {
            self.guard.rerender();
        }
    }
}
