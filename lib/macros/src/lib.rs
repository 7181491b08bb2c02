//! The procedural macros of `yew-composition`. Use them through that crate.
#![deny(missing_docs)]

mod attrs;
mod compose;
mod providers;

use proc_macro::TokenStream;

/// The body of `yew_composition::attrs!`, which passes the library's path first.
#[doc(hidden)]
#[proc_macro]
pub fn expand_attrs(input: TokenStream) -> TokenStream {
    attrs::attrs(input.into()).into()
}

/// The body of `yew_composition::providers!`, which passes the library's path first.
#[doc(hidden)]
#[proc_macro]
pub fn expand_providers(input: TokenStream) -> TokenStream {
    providers::providers(input.into()).into()
}

/// Lets providers supply these props. Derive it beside `Properties`, then use [`composable!`].
///
/// `#[compose(rule)]` on a field says how its values merge, and `#[compose(mount_when = f)]` on the
/// struct when the component is mounted. The module `yew_composition::compose` lists the rules.
#[proc_macro_derive(Compose, attributes(compose, prop_or, prop_or_else, prop_or_default))]
pub fn derive_compose(input: TokenStream) -> TokenStream {
    compose::derive(input.into()).into()
}

/// Declares a module with a component's `Root`, `Provider`, `Scoped` and `Defaults`.
///
/// Write `composable!(pub Badge = BadgeView);`, or for a generic component
/// `composable!(pub List<T: Clone + PartialEq> = ListView<T>);`. The component's props must derive
/// [`Compose`]. The module `yew_composition::compose` has examples.
#[proc_macro]
pub fn composable(input: TokenStream) -> TokenStream {
    compose::composable(input.into()).into()
}

/// Makes the library's own props record where their tag is written. Put it before the derive.
///
/// `#[traced(value)]` also records how to print the required prop `value`, if its type is `Debug`.
#[cfg(feature = "inspector")]
#[doc(hidden)]
#[proc_macro_attribute]
pub fn traced(prop: TokenStream, item: TokenStream) -> TokenStream {
    let output =
        syn::parse(item).and_then(|item| compose::inspector::traced(item, syn::parse(prop)?));
    output.unwrap_or_else(syn::Error::into_compile_error).into()
}

/// Lets the inspector read the children of a tag that is not mounted. Put it before the derive.
#[cfg(feature = "inspector")]
#[doc(hidden)]
#[proc_macro_attribute]
pub fn previewed(_: TokenStream, item: TokenStream) -> TokenStream {
    let output = syn::parse(item).and_then(compose::inspector::previewed);
    output.unwrap_or_else(syn::Error::into_compile_error).into()
}
