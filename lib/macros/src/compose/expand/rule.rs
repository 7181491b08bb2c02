//! The expressions that stand for a field's rule.

use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};

use super::spans::located_at;
use crate::compose::model::{Field, Rule, RuleKind};

/// A function that says which links count.
pub(super) fn filter(field: &Field) -> TokenStream {
    match field.rule.as_ref().map(|rule| &rule.kind) {
        Some(RuleKind::FirstWhen(function) | RuleKind::LastWhen(function)) => quote!(#function),
        _ => quote!(|_| true),
    }
}

/// The field's `Rule`.
pub(super) fn rule(field: &Field) -> TokenStream {
    let rule = forward_rule(field);
    let reverse = field.reverse.as_ref().map(|_| quote!(.reverse()));
    quote!(#rule #reverse)
}

fn forward_rule(field: &Field) -> TokenStream {
    let ty = &field.ty;
    let of_type = quote!(<__compose::Rule<#ty>>);
    if field.is_own() {
        return quote!(#of_type::nearest());
    }
    let Some(rule) = &field.rule else { return rule_by_type(field) };
    match &rule.kind {
        RuleKind::NearestOrOutermost => {
            let end = &rule.name;
            quote!(#of_type::#end())
        }
        RuleKind::Stable => rule_by_type(field),
        RuleKind::Index(index) => quote!(#of_type::index(#index)),
        RuleKind::FirstWhen(_) => quote!(#of_type::nearest()),
        RuleKind::LastWhen(_) => quote!(#of_type::outermost()),
        _ => {
            let combine = combine(rule);
            quote!(#of_type::combine(#combine))
        }
    }
}

fn rule_by_type(Field { name, ty, .. }: &Field) -> TokenStream {
    let span = located_at(ty);
    let by_type = quote_spanned!(span=> <__compose::Rule<#ty>>::by_type());
    if name == "style" {
        quote_spanned!(span=> <__compose::Rule<#ty>>::for_style(#by_type))
    } else {
        by_type
    }
}

/// A closure from the values to one. Each rule is a method named by the user's own token, so the
/// error for a type that it does not fit points there.
fn combine(Rule { name, kind }: &Rule) -> TokenStream {
    // The compiler blames the receiver, and would trace a span of the macro's back to the derive.
    let values = Ident::new("__values", name.span());
    let argument = match kind {
        RuleKind::With(function) => return quote!(|#values| #values.#name(#function)),
        RuleKind::NearestOrOutermost => return quote!(|#values| #values.#name()),
        RuleKind::Join(separator) => Some(quote!(#separator)),
        RuleKind::Results(rule) => Some(combine(rule)),
        _ => None,
    };
    quote!(|#values| #values.present(|#values| #values.#name(#argument)))
}
