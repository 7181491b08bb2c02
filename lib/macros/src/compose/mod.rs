//! `#[derive(Compose)]` and `composable!`.

mod composable;
pub(crate) mod docs;
mod expand;
#[cfg(feature = "inspector")]
pub(crate) mod inspector;
mod model;
mod parse;
mod types;
mod validate;

use proc_macro2::TokenStream;
use syn::{DeriveInput, Error};

pub(crate) fn derive(input: TokenStream) -> TokenStream {
    let mut errors = Vec::new();
    let props = syn::parse2::<DeriveInput>(input)
        .and_then(|input| parse::props(input, &mut errors))
        .and_then(validate::names);
    let mut output = match props {
        // A mistake in one field still expands, or every use of the props would be an error too.
        Ok(mut props) => {
            validate::rules(&mut props, &mut errors);
            expand::props(&props)
        }
        Err(error) => error.into_compile_error(),
    };
    output.extend(errors.into_iter().map(Error::into_compile_error));
    output
}

pub(crate) fn composable(input: TokenStream) -> TokenStream {
    syn::parse2(input).map_or_else(Error::into_compile_error, composable::expand)
}
