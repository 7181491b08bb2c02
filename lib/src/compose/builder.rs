//! The types by which generated builders refuse wrong props at compile time.
//!
//! `html!` threads a token through a builder's setters. The setter of a required prop wraps the
//! token, so its final type lists the required props that were written.

use std::marker::PhantomData;

/// A token that records `Prop` on top of those in `Earlier`.
pub struct WithRequired<Prop, Earlier>(pub PhantomData<(Prop, Earlier)>);

/// The token after the last setter.
pub struct Finished<Token>(PhantomData<Token>);

/// The token records `Prop`. `Depth` is inferred, and only keeps the two impls apart.
pub trait HasRequired<Prop, Depth> {}

impl<Prop, Earlier> HasRequired<Prop, ()> for WithRequired<Prop, Earlier> {}

impl<Prop, Other, Earlier, Depth> HasRequired<Prop, (Depth,)> for WithRequired<Other, Earlier> where
    Earlier: HasRequired<Prop, Depth>
{
}

/// Stands in a provider's props for a prop of type `T` that only `Root` takes.
///
/// Without the field, `html!` would report an unknown prop instead of the real cause.
pub struct OwnProp<T>(pub PhantomData<T>);
