//! What the macros implement, and the components rely on.

use yew::prelude::*;

use super::merge::Merge;
use super::relay::Relays;
use super::Chain;

/// Props that providers can supply. Implement it with [`#[derive(Compose)]`](macro@super::Compose).
#[diagnostic::on_unimplemented(
    message = "providers cannot supply `{Self}`",
    label = "the props of this component do not derive `Compose`",
    note = "add `#[derive(Compose)]` to the component's props, beside `Properties`"
)]
pub trait Compose: Properties + Sized + 'static {
    /// The same fields, each in an `Option`. [`Given`](super::Given) is its short name.
    type Given: Clone + PartialEq;

    #[doc(hidden)]
    type RootProps: Link<Self>;

    #[doc(hidden)]
    type ProviderProps: ProviderProps<Self>;

    /// Without a provider, it needs none of the rules that leave a lone value as it is.
    #[doc(hidden)]
    fn merge<const HAS_PROVIDER: bool>(own: &Self::RootProps, merge: &Merge<'_, Self>) -> Self;

    #[doc(hidden)]
    fn should_mount(&self, _chain: &Chain<Self>) -> bool {
        true
    }

    #[doc(hidden)]
    fn relay(given: &mut Self::Given, relays: &mut Relays);
}

/// The props of a component that is a link in the chain of `P`.
pub trait Link<P: Compose>: Properties {
    /// The props that were written on it.
    fn given(&self) -> P::Given;
}

/// The props of `Provider`, `Scoped` and `Defaults`.
pub trait ProviderProps<P: Compose>: Link<P> {
    /// The subtree that the provider serves.
    fn children(&self) -> &Html;
}

/// One use of `composable!`. Its providers reach its own `Root` only, even if props are shared.
pub trait Composable: 'static {
    /// The props of the component.
    type Props: Compose;
    /// The component that receives the merged props.
    type View: BaseComponent<Properties = Self::Props>;
}
