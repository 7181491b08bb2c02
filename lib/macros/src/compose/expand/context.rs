//! The names and generics of the generated types.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};
use syn::{parse_quote, Generics, Ident};

use crate::compose::model::{Field, Props, Rule, RuleKind};
use crate::compose::types;

/// What every part of the expansion needs.
pub(super) struct Context<'a> {
    pub props: &'a Props,
    /// The struct's generics, with the bounds that merging needs.
    pub bounded: Generics,
}

impl<'a> Context<'a> {
    pub fn new(props: &'a Props) -> Self {
        Self { props, bounded: bounded_generics(props) }
    }

    /// The name of a generated type.
    pub fn name(&self, suffix: &str) -> Ident {
        format_ident!("{}{suffix}", self.props.name, span = Span::call_site())
    }

    /// A generated type, with its generic arguments.
    pub fn ty(&self, suffix: &str) -> TokenStream {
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
