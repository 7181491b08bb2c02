//! The builder of `#[traced]` props.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{parse_quote, Ident};

use super::builder::{setters, Builder};
use super::context::Context;
use super::required::{marker, requirement, requirement_name};
use super::spans::local;
use super::structs::trace_initializer;
use crate::compose::model::{Fallback, Field, Props};

/// What `derive(Properties)` would give, except that the builder records where it is called.
pub(in crate::compose) fn traced_builder(
    props: &Props,
    printed_prop: Option<&Ident>,
) -> TokenStream {
    let context = Context { props, bounded: props.generics.clone() };
    let Props { vis, name, generics, fields, .. } = props;
    let (unfinished, state) = (context.name("Unfinished"), local("state"));
    let names: Vec<_> = fields.iter().map(|field| &field.name).collect();
    let (types, bounds) = (fields.iter().map(|field| &field.ty), &generics.where_clause);
    let values = fields.iter().map(|Field { name, fallback, .. }| match fallback {
        Fallback::Required => quote!(#state.#name.unwrap()),
        Fallback::Default => quote!(#state.#name.unwrap_or_default()),
        Fallback::Value(value) => quote!(#state.#name.unwrap_or_else(|| #value)),
        Fallback::Function(function) => quote!(#state.#name.unwrap_or_else(#function)),
    });
    let required = || fields.iter().filter(|field| field.is_required());
    let requirements = required().map(|field| requirement(field, "tag", None));
    let (printed, plain): (Vec<_>, Vec<_>) =
        fields.iter().partition(|field| Some(&field.name) == printed_prop);
    let printing_setters = printed.into_iter().map(|field| printing_setters(&context, field));
    let trace = trace_initializer();
    let builder = Builder {
        builds: "",
        state: (context.ty("Unfinished"), quote!(#unfinished { #(#names: None),* })),
        setters: plain.iter().map(|field| setters(field, &field.name, marker(field))).collect(),
        finish: quote!(#name { #(#names: #values,)* #trace }),
        required: required().map(requirement_name).collect(),
    }
    .expand(&context);
    quote! {
        #[allow(non_camel_case_types)]
        const _: () = {
            use ::yew_composition::__private as __compose;

            #[doc(hidden)]
            #vis struct #unfinished #generics #bounds { #(#names: Option<#types>),* }

            #builder
            #(#printing_setters)*
            #(#requirements)*
        };
    }
}

/// Two setters of one name. The builder's needs `Debug`, and where the app's type lacks that, the
/// compiler follows `Deref` to the other. So the prop gains no bound.
fn printing_setters(context: &Context, field: &Field) -> TokenStream {
    let Field { name, ty, .. } = field;
    let (builder, unfinished) = (context.ty("Builder"), context.ty("Unfinished"));
    let (parameters, _, bounds) = context.bounded.split_for_impl();
    let mut with_debug = context.bounded.clone();
    with_debug.make_where_clause().predicates.push(parse_quote!(#ty: ::core::fmt::Debug + 'static));
    let (debug_bounds, marker) = (&with_debug.where_clause, marker(field));
    let signature = quote! {
        #[doc(hidden)]
        pub fn #name<__Token>(
            &mut self,
            _token: __Token,
            value: impl ::yew::html::IntoPropValue<#ty>,
        ) -> __compose::WithRequired<#marker, __Token>
    };
    quote! {
        impl #parameters #builder #debug_bounds {
            #[track_caller]
            #signature {
                self.1.record_prop();
                self.1.record_debug::<#ty>();
                self.0.#name(_token, value)
            }
        }

        impl #parameters #unfinished #bounds {
            #signature {
                self.#name = Some(value.into_prop_value());
                __compose::WithRequired(::core::marker::PhantomData)
            }
        }

        impl #parameters ::core::ops::Deref for #builder #bounds {
            type Target = #unfinished;

            fn deref(&self) -> &Self::Target {
                &self.0
            }
        }

        impl #parameters ::core::ops::DerefMut for #builder #bounds {
            fn deref_mut(&mut self) -> &mut Self::Target {
                &mut self.0
            }
        }
    }
}
