//! Writes the code of `#[derive(Compose)]`.

mod builder;
mod given;
mod merge;
mod provider;
mod root;
mod structs;

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};
use syn::spanned::Spanned;
use syn::{parse_quote, Generics, Ident};

use super::model::{Field, Props, Rule, RuleKind};
use super::types;

/// Everything stands in an unnamed constant, so the user's module gains no names.
pub(super) fn props(props: &Props) -> TokenStream {
    let context = Context { props, bounded: bounded_generics(props) };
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

/// What every part of the expansion needs.
struct Context<'a> {
    props: &'a Props,
    /// The struct's generics, with the bounds that merging needs.
    bounded: Generics,
}

impl Context<'_> {
    /// The name of a generated type.
    fn name(&self, suffix: &str) -> Ident {
        format_ident!("{}{suffix}", self.props.name, span = Span::call_site())
    }

    /// A generated type, with its generic arguments.
    fn ty(&self, suffix: &str) -> TokenStream {
        let (name, (_, arguments, _)) = (self.name(suffix), self.bounded.split_for_impl());
        quote!(#name #arguments)
    }
}

/// Bounds on the fields' types ask less than bounds on the parameters: `Rc<T>` is always `Clone`.
fn bounded_generics(props: &Props) -> Generics {
    let mut generics = props.generics.clone();
    let predicates = &mut generics.make_where_clause().predicates;
    for parameter in props.generics.type_params().map(|parameter| &parameter.ident) {
        predicates.push(parse_quote!(#parameter: 'static));
    }
    for field in props.fields.iter().filter(|field| types::is_generic(&field.ty, &props.generics)) {
        let ty = &field.ty;
        predicates.push(parse_quote!(#ty: ::core::clone::Clone + ::core::cmp::PartialEq));
        if let Some(argument) = shared_argument(field) {
            predicates.push(parse_quote!(#argument: ::core::clone::Clone));
        }
    }
    if props.generics.type_params().next().is_some() {
        let (name, (_, arguments, _)) = (&props.name, props.generics.split_for_impl());
        predicates.push(parse_quote!(#name #arguments: ::yew::html::Properties));
    }
    generics
}

/// The argument of a callback whose handlers are all called.
fn shared_argument(field: &Field) -> Option<&syn::Type> {
    let ty = types::without_option(&field.ty);
    let calls_all = match &field.rule {
        None => !types::has_second_argument(ty),
        Some(Rule { kind, .. }) => matches!(kind, RuleKind::Results(_) | RuleKind::Stable),
    };
    types::first_argument(ty, "Callback").filter(|_| calls_all)
}

/// `name`, marked as the macro's own so that lints on method names do not blame the user's field.
fn generated(name: &Ident) -> Ident {
    let mut name = name.clone();
    name.set_span(Span::call_site());
    name
}

/// A variable that the user's expressions cannot see.
fn local(name: &str) -> Ident {
    Ident::new(name, Span::mixed_site())
}

/// A span for generated code whose errors should point at the user's `tokens`.
fn at(tokens: &impl Spanned) -> Span {
    Span::call_site().located_at(tokens.span())
}
