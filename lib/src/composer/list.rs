use std::fmt;
use std::rc::Rc;

use yew::html::ImplicitClone;
use yew::Html;

use super::provider::AnyProvider;

/// A list of providers for a [`ContextComposer`](super::ContextComposer), outermost first.
/// [`providers!`](crate::providers) makes one. Cloning is cheap.
///
/// ```
/// use yew_composition::prelude::*;
///
/// let base = providers![1_u8, "two"];
/// assert!(base.clone().chain(providers![3.0]) == providers![..base, 3.0]);
/// ```
#[derive(Clone, Default)]
pub struct Providers(Rc<Vec<Rc<dyn AnyProvider>>>);

impl Providers {
    /// This list, then `inner` inside it.
    #[must_use]
    pub fn chain(self, inner: Self) -> Self {
        inner.0.iter().cloned().fold(self, Self::push)
    }

    pub(super) fn push(mut self, provider: Rc<dyn AnyProvider>) -> Self {
        Rc::make_mut(&mut self.0).push(provider);
        self
    }

    /// Nests the providers around `children`.
    pub(super) fn wrap(&self, children: Html) -> Html {
        self.0.iter().rev().fold(children, |inner, provider| provider.wrap(inner))
    }
}

impl ImplicitClone for Providers {}

impl PartialEq for Providers {
    fn eq(&self, other: &Self) -> bool {
        self.0.len() == other.0.len()
            && self.0.iter().zip(other.0.iter()).all(|(own, other)| own.equals(other.as_any()))
    }
}

impl fmt::Debug for Providers {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Providers").field("len", &self.0.len()).finish()
    }
}

impl FromIterator<Providers> for Providers {
    /// Chains lists, such as one from each plug-in.
    fn from_iter<I: IntoIterator<Item = Providers>>(lists: I) -> Self {
        lists.into_iter().fold(Self::default(), Self::chain)
    }
}

/// Makes [`Providers`](crate::Providers) from a list of entries, outermost first.
///
/// | Entry | Stands for |
/// |---|---|
/// | `value` | a `ContextProvider` of that value's type |
/// | `<Component prop={…} />` | that component, with the rest as its children |
/// | `..list` | the entries of another `Providers` |
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let contexts: Providers = providers![
///     AttrValue::from("a value"),
///     <ContextProvider<(u8, u8)> context={(1, 2)} />,
///     <Suspense fallback={html! { "Loading" }} />,
/// ];
/// ```
#[macro_export]
macro_rules! providers {
    ($($entries:tt)*) => {
        $crate::__private::expand_providers!(($crate) $($entries)*)
    };
}
