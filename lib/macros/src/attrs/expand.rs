use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned, ToTokens};
use syn::spanned::Spanned;
use syn::{Expr, ExprLit, Lit};

use super::parse::{Attribute, Kind, List};

pub fn list(List { library, attributes }: List) -> TokenStream {
    let calls = attributes.iter().map(|attribute| constructor_call(&library, attribute));
    quote!(#library::__private::attrs_of(::std::vec![#(#calls),*]))
}

fn constructor_call(
    library: &TokenStream,
    Attribute { name, span, kind, value }: &Attribute,
) -> TokenStream {
    let attribute = quote!(#library::__private::Attribute);
    match kind {
        Kind::Text => {
            let value = as_text(value);
            quote!(#attribute::text(#name, #value))
        }
        Kind::Class => quote!(#attribute::class(#value)),
        Kind::Boolean => quote!(#attribute::boolean(#name, #value)),
        Kind::Property => quote!(#attribute::property(#name, #value)),
        Kind::Listener { event_type } => {
            let (kind, event_type) = (Ident::new(name, *span), Ident::new(event_type, *span));
            let kind = quote!(::yew::virtual_dom::ListenerKind::#kind);
            quote!(#attribute::listener::<::yew::events::#event_type>(#name, #kind, #value))
        }
    }
}

/// As in `html!`, a literal of any type stands for its text.
fn as_text(value: &Expr) -> TokenStream {
    let Expr::Lit(ExprLit { lit, .. }) = value else { return value.to_token_stream() };
    let text = match lit {
        Lit::Bool(flag) => flag.value.to_string(),
        Lit::Char(character) => character.value().to_string(),
        Lit::Float(number) => number.base10_digits().to_owned(),
        Lit::Int(number) => number.base10_digits().to_owned(),
        _ => return value.to_token_stream(),
    };
    quote_spanned!(value.span()=> #text)
}
