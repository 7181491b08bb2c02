//! Writes the code of `#[derive(Compose)]`.

mod builder;
mod context;
mod explain;
mod given;
mod merge;
mod provider;
mod required;
mod root;
mod rule;
mod spans;
mod structs;
#[cfg(feature = "inspector")]
mod traced;

use proc_macro2::TokenStream;
use quote::quote;

use self::context::Context;
#[cfg(feature = "inspector")]
pub(super) use self::traced::traced_builder;
use super::model::Props;

/// Everything stands in an unnamed constant, so the user's module gains no names.
pub(super) fn props(props: &Props) -> TokenStream {
    let context = Context::new(props);
    let parts = [given::expand, root::expand, provider::expand, merge::expand];
    let parts = parts.map(|expand| expand(&context));
    quote! {
        #[allow(dead_code, non_camel_case_types, non_snake_case, unused_imports)]
        const _: () = {
            use ::yew_composition::__private as __compose;
            #(#parts)*
        };
    }
}
