//! Whether the app has turned on Yew's feature `hydration`. If not, it links no code for it.
//!
//! A crate cannot ask for the features of another. But `Renderer::hydrate` exists only with that
//! feature, and the compiler prefers a type's own method to a trait's. Which of the two is in use
//! the build decides, so the other always looks unused.
#![allow(dead_code, unused_imports)]

use super::super::OutletScope as AnyComponent;

/// Stands in for Yew's, which exists only with the feature `csr`.
struct Renderer<T>(T);

trait WithoutHydration: Sized {
    fn hydrate(self) {}
}

impl<T> WithoutHydration for T {}

const fn returns_something<T, Output>(_: fn(T) -> Output) -> bool {
    size_of::<Output>() > 0
}

pub(in crate::outlet) const CAN_HYDRATE: bool = {
    use yew::*;
    returns_something(Renderer::<AnyComponent>::hydrate)
};
