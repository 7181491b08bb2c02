//! `providers![]`: a list of values, components and other lists.

mod expand;
mod parse;

use proc_macro2::TokenStream;

pub fn providers(input: TokenStream) -> TokenStream {
    syn::parse2(input).map_or_else(syn::Error::into_compile_error, expand::list)
}
