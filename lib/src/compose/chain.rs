//! The props that a component and the providers above it give.

use std::iter;
use std::rc::Rc;

use super::Compose;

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
    pub(super) own: Rc<Given<P>>,
    pub(super) inherited: Option<Rc<Inherited<Given<P>>>>,
}

impl<P: Compose> Chain<P> {
    /// The props written on the `Root`.
    pub fn own(&self) -> &Given<P> {
        &self.own
    }

    /// The props of each `Provider` from the nearest outwards, up to and including a `Scoped`.
    pub fn providers(&self) -> impl DoubleEndedIterator<Item = &Given<P>> + ExactSizeIterator {
        self.provider_list().iter().map(Rc::as_ref)
    }

    /// The props of each `Defaults` from the nearest outwards, as far as a `Scoped`.
    pub fn defaults(&self) -> impl DoubleEndedIterator<Item = &Given<P>> + ExactSizeIterator {
        let defaults = self.inherited.as_ref().map_or(&[][..], |inherited| &inherited.defaults);
        defaults.iter().map(Rc::as_ref)
    }

    /// [`own`](Self::own), then [`providers`](Self::providers).
    pub fn links(&self) -> impl DoubleEndedIterator<Item = &Given<P>> {
        iter::once(self.own()).chain(self.providers())
    }

    pub(super) fn link_count(&self) -> usize {
        1 + self.provider_list().len()
    }

    pub(super) fn link(&self, index: usize) -> &Given<P> {
        index.checked_sub(1).map_or(&self.own, |index| &self.provider_list()[index])
    }

    fn provider_list(&self) -> &[Rc<Given<P>>] {
        self.inherited.as_ref().map_or(&[], |inherited| &inherited.providers)
    }
}

/// What everything above a place in the tree gives, nearest first. All targets there share it.
pub(super) struct Inherited<G> {
    providers: Vec<Rc<G>>,
    defaults: Vec<Rc<G>>,
}

impl<G> Inherited<G> {
    /// What is inherited below a provider that gives `given` and itself inherits `above`.
    pub(super) fn below(above: Option<&Self>, given: Rc<G>, is_default: bool) -> Self {
        let (mut providers, mut defaults) = above
            .map(|above| (above.providers.clone(), above.defaults.clone()))
            .unwrap_or_default();
        if is_default { &mut defaults } else { &mut providers }.insert(0, given);
        Self { providers, defaults }
    }
}
