use std::fmt;
use std::rc::Rc;

use yew::html::ImplicitClone;
use yew::Html;

use super::provider::AnyProvider;

/// A list of providers for a [`ContextComposer`](super::ContextComposer), outermost first.
///
/// Make a list with [`providers!`](crate::providers). Join lists with [`chain`](Self::chain) or
/// with `collect`. Cloning a list is cheap.
///
/// # Example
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
    /// Returns this list followed by `inner`, whose providers are nested inside this list's.
    ///
    /// If both lists provide one type of context, components get the value from `inner`.
    ///
    /// # Example
    ///
    /// ```
    /// use yew_composition::prelude::*;
    ///
    /// #[derive(Clone, PartialEq)]
    /// struct Api(&'static str);
    ///
    /// let for_the_app = providers![Api("/api")];
    /// let for_tests = for_the_app.chain(providers![Api("/mock")]);
    /// ```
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
    /// Chains several lists in order, such as one from each plug-in.
    fn from_iter<I: IntoIterator<Item = Providers>>(lists: I) -> Self {
        lists.into_iter().fold(Self::default(), Self::chain)
    }
}

/// Makes a [`Providers`](crate::Providers) list for a [`ContextComposer`](crate::ContextComposer).
///
/// Write the entries outermost first, with commas between them.
///
/// | Entry | Stands for |
/// |---|---|
/// | `value` | A `ContextProvider` of that value's type |
/// | `<Component prop={…} />` | That component, with the following entries as its children |
/// | `..list` | The entries of another `Providers` list |
///
/// # Example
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
