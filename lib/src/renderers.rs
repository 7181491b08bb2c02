//! Which of Yew's renderers the app has turned on, so that it links no code for the others.
//!
//! A crate cannot ask for the features of another. But Yew's items exist only with their features,
//! and the compiler prefers an inner import to an outer name, and a type's own method to a trait's.
//! Which of two is in use the build decides, so the other always looks unused.
#![allow(dead_code, unused_imports)]

use std::marker::PhantomData;

type AnyComponent = yew::ContextProvider<()>;

// These stand in for Yew's.
struct Renderer<T>(PhantomData<T>);
struct LocalServerRenderer<T>(PhantomData<T>);

trait WithoutHydration: Sized {
    fn hydrate(self) {}
}

impl<T> WithoutHydration for T {}

const fn returns_something<T, Output>(_: fn(T) -> Output) -> bool {
    size_of::<Output>() > 0
}

pub(crate) const CAN_HYDRATE: bool = {
    use yew::*;
    returns_something(Renderer::<AnyComponent>::hydrate)
};

pub(crate) const CAN_SERVE: bool = {
    use yew::*;
    size_of::<LocalServerRenderer<AnyComponent>>() > 0
};
