//! The spans of generated code, which decide where errors point and which names it can see.

use proc_macro2::Span;
use syn::spanned::Spanned;
use syn::Ident;

/// `name`, marked as the macro's own so that lints on method names do not blame the user's field.
pub(super) fn generated(name: &Ident) -> Ident {
    let mut name = name.clone();
    name.set_span(Span::call_site());
    name
}

/// A variable that the user's expressions cannot see.
pub(super) fn local(name: &str) -> Ident {
    Ident::new(name, Span::mixed_site())
}

/// A span for generated code whose errors should point at the user's `tokens`.
pub(super) fn located_at(tokens: &impl Spanned) -> Span {
    Span::call_site().located_at(tokens.span())
}
