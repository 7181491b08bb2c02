//! The procedural macros of `yew-composition`. Use them through that crate.
// The examples in these docs need the library, so its doc tests run them.
#![deny(missing_docs)]

mod attrs;
mod compose;
mod picture;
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

/// Lets providers supply these props. Derive it beside `Properties`, and then declare the providers
/// with [`composable!`].
///
#[cfg_attr(not(doctest), doc = include_str!("compose/derive.md"))]
#[proc_macro_derive(Compose, attributes(compose, prop_or, prop_or_else, prop_or_default))]
pub fn derive_compose(input: TokenStream) -> TokenStream {
    compose::derive(input.into()).into()
}

/// Declares a module with a component's `Root`, and the three providers that supply its props.
///
#[cfg_attr(not(doctest), doc = include_str!("compose/composable.md"))]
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

/// Declares a macro that gives the table of one of the library's own props structs, for the docs of
/// its component. Put this attribute before any that changes the struct.
#[doc(hidden)]
#[proc_macro_attribute]
pub fn props_table(_: TokenStream, mut item: TokenStream) -> TokenStream {
    let table = syn::parse(item.clone()).and_then(compose::docs::table_macro);
    item.extend(TokenStream::from(table.unwrap_or_else(syn::Error::into_compile_error)));
    item
}

/// A PNG file of the calling crate as a `data:` URL, because rustdoc copies no pictures.
#[doc(hidden)]
#[proc_macro]
pub fn png_url(path: TokenStream) -> TokenStream {
    syn::parse(path)
        .and_then(picture::png_url)
        .unwrap_or_else(syn::Error::into_compile_error)
        .into()
}
