//! The traits that the macros implement. `Chain` is here too, because it and `Compose` refer to
//! each other.

use std::rc::Rc;

use yew::prelude::*;

#[cfg(feature = "inspector")]
use super::explain::Explainer;
use super::links::Links;
use super::merge::Merge;
use super::relay::Relays;

/// Props that providers can supply to a component.
///
/// Do not implement this trait by hand. [`#[derive(Compose)]`](macro@super::Compose) implements it,
/// and has an example.
#[diagnostic::on_unimplemented(
    message = "providers cannot supply `{Self}`",
    label = "the props of this component do not derive `Compose`",
    note = "add `#[derive(Compose)]` to the component's props, beside `Properties`"
)]
pub trait Compose: Properties + Sized + 'static {
    /// A struct with the same fields as the props, each in an `Option`. [`Given`] is the short name
    /// of this type.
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

/// The props that are written on one `Root` or provider: the fields of `P`, each in an `Option`.
///
/// A field is `None` if that prop was not written. A provider's `kids` are in the field `children`.
/// The functions of the rules `first_when` and `last_when` receive this type, and a [`Chain`] holds
/// one value for each link.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// #[derive(PartialEq, Properties, Compose)]
/// struct AlertProps {
///     #[prop_or_default]
///     urgent: bool,
///     #[prop_or_default]
///     #[compose(first_when = is_urgent)]
///     message: AttrValue,
/// }
///
/// fn is_urgent(given: &Given<AlertProps>) -> bool {
///     given.urgent == Some(true)
/// }
/// ```
pub type Given<P> = <P as Compose>::Given;

/// The props written on a `Root` and on each provider that reaches it, before they are merged.
///
/// A `mount_when` function receives the chain, to decide whether the component is mounted.
///
/// # Example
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
    /// Returns the props written on the `Root`.
    pub fn own(&self) -> &Given<P> {
        &self.links.own
    }

    /// Returns the props of each `Provider`, from the nearest outwards, up to and including a
    /// `Scoped`.
    pub fn providers(&self) -> impl DoubleEndedIterator<Item = &Given<P>> + ExactSizeIterator {
        self.links.providers().iter().map(Rc::as_ref)
    }

    /// Returns the props of each `Defaults`, from the nearest outwards, stopping at a `Scoped`.
    pub fn defaults(&self) -> impl DoubleEndedIterator<Item = &Given<P>> + ExactSizeIterator {
        self.links.defaults().iter().map(Rc::as_ref)
    }

    /// Returns the `Root`'s [`own`](Self::own) props, followed by those of the
    /// [`providers`](Self::providers).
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
