//! Makes a missing required prop a compile error.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};
use syn::ext::IdentExt;
use syn::Ident;

use crate::compose::model::Field;

/// A marker type for a required prop, and a trait of the tokens that record it. Having a trait for
/// each prop lets the error name the one that is missing.
pub(super) fn requirement(field: &Field, tag: &str, note: Option<&str>) -> TokenStream {
    let (marker, requirement) = (marker_name(field), requirement_name(field));
    let name = field.name.unraw();
    let message = format!("the required prop `{name}` is missing");
    let label = format!("add `{name}` to this {tag}");
    let note = note.map(|note| quote!(, note = #note));
    quote! {
        #[doc(hidden)]
        pub enum #marker {}

        #[doc(hidden)]
        #[diagnostic::on_unimplemented(message = #message, label = #label #note)]
        pub trait #requirement<Depth> {}

        #[diagnostic::do_not_recommend]
        impl<Token: __compose::HasRequired<#marker, Depth>, Depth> #requirement<Depth>
            for __compose::Finished<Token> {}
    }
}

fn marker_name(field: &Field) -> Ident {
    format_ident!("Prop_{}", field.name, span = Span::call_site())
}

pub(super) fn requirement_name(field: &Field) -> Ident {
    format_ident!("Gives_{}", field.name, span = Span::call_site())
}

/// The marker that the field's setter records, if the prop is required.
pub(super) fn marker(field: &Field) -> Option<Ident> {
    field.is_required().then(|| marker_name(field))
}
