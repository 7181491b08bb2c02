//! The traits that the macros implement. `Chain` is here too, because it and `Compose` refer to
//! each other.

use std::rc::Rc;

use yew::prelude::*;

#[cfg(feature = "inspector")]
use super::explain::Explainer;
use super::links::Links;
use super::merge::Merge;
use super::relay::Relays;

/// Props that providers can supply. Implement it with [`#[derive(Compose)]`](macro@super::Compose).
#[diagnostic::on_unimplemented(
    message = "providers cannot supply `{Self}`",
    label = "the props of this component do not derive `Compose`",
    note = "add `#[derive(Compose)]` to the component's props, beside `Properties`"
)]
pub trait Compose: Properties + Sized + 'static {
    /// The same fields, each in an `Option`. [`Given`] is its short name.
    type Given: Clone + PartialEq;

    #[doc(hidden)]
    type RootProps: Link<Self>;

    #[doc(hidden)]
    type ProviderProps: ProviderProps<Self>;

    /// With `HAS_PROVIDER` false, this skips the rules that would return a single value unchanged.
    #[doc(hidden)]
    fn merge<const HAS_PROVIDER: bool>(
        own: &Self::RootProps,
        merge: &Merge<'_, Self::Given, Self>,
    ) -> Self;

    #[doc(hidden)]
    fn should_mount(&self, _chain: &Chain<Self>) -> bool {
        true
    }

    #[doc(hidden)]
    fn relay(given: &mut Self::Given, relays: &mut Relays);

    #[cfg(feature = "inspector")]
    #[doc(hidden)]
    fn explain(explainer: &mut Explainer<'_, Self::Given, Self>);
}

/// The props that one link of a [`Chain`] gives: the fields of `P`, each in an `Option`.
///
/// A field is `None` if it was not written. A provider's `kids` are under `children`.
pub type Given<P> = <P as Compose>::Given;

/// What a `Root` and the providers that reach it give, before any of it is merged.
///
/// A `mount_when` function receives it.
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// #[derive(PartialEq, Properties, Compose)]
/// #[compose(mount_when = a_provider_has_text)]
/// struct HintProps {
///     #[prop_or_default]
///     text: AttrValue,
/// }
///
/// fn a_provider_has_text(_merged: &HintProps, chain: &Chain<HintProps>) -> bool {
///     chain.providers().any(|given| given.text.is_some())
/// }
/// ```
pub struct Chain<P: Compose> {
    pub(super) links: Links<Given<P>>,
}

impl<P: Compose> Chain<P> {
    /// The props written on the `Root`.
    pub fn own(&self) -> &Given<P> {
        &self.links.own
    }

    /// The props of each `Provider` from the nearest outwards, up to and including a `Scoped`.
    pub fn providers(&self) -> impl DoubleEndedIterator<Item = &Given<P>> + ExactSizeIterator {
        self.links.providers().iter().map(Rc::as_ref)
    }

    /// The props of each `Defaults` from the nearest outwards, as far as a `Scoped`.
    pub fn defaults(&self) -> impl DoubleEndedIterator<Item = &Given<P>> + ExactSizeIterator {
        self.links.defaults().iter().map(Rc::as_ref)
    }

    /// [`own`](Self::own), then [`providers`](Self::providers).
    pub fn links(&self) -> impl DoubleEndedIterator<Item = &Given<P>> {
        self.links.iter()
    }
}

/// The props of a component that is a link in the chain of `P`.
pub trait Link<P: Compose>: Properties {
    /// The props that were written on it.
    fn given(&self) -> P::Given;

    /// Where it is written.
    #[cfg(feature = "inspector")]
    fn trace(&self) -> crate::trace::generated::Trace;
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
