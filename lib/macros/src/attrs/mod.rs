//! `attrs!{}`: attributes and listeners, written as on an element.

mod expand;
mod names;
mod parse;

use proc_macro2::TokenStream;

pub fn attrs(input: TokenStream) -> TokenStream {
    syn::parse2(input).map_or_else(syn::Error::into_compile_error, expand::list)
}
