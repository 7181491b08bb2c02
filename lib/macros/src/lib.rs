//! The procedural macros of `yew-composition`. Use them through that crate.
#![deny(missing_docs)]

mod providers;

use proc_macro::TokenStream;

/// The body of `yew_composition::providers!`, which passes the library's path first.
#[doc(hidden)]
#[proc_macro]
pub fn expand_providers(input: TokenStream) -> TokenStream {
    providers::providers(input.into()).into()
}
