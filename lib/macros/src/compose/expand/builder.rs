//! The builders that `html!` fills.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};
use syn::{parse_quote, Generics, Ident};

use super::context::Context;
use super::spans::{generated, local};
use crate::compose::model::Field;
use crate::compose::types;

/// A builder of our own, as that of `derive(Properties)` cannot tell a default from a given value.
pub(super) struct Builder {
    /// The suffix of the struct that it builds.
    pub builds: &'static str,
    /// The type of its only field, and that field's first value.
    pub state: (TokenStream, TokenStream),
    pub setters: Vec<TokenStream>,
    /// Makes the props of `state`.
    pub finish: TokenStream,
    /// For each prop that must be set, the trait of the tokens that record it.
    pub required: Vec<Ident>,
}

impl Builder {
    pub fn expand(self, context: &Context) -> TokenStream {
        let Self { builds, state: (state_type, start), setters, finish, required } = self;
        let (vis, generics) = (&context.props.vis, &context.props.generics);
        let declared_bounds = &generics.where_clause;
        let suffix = format!("{builds}Builder");
        let (name, builder, built) =
            (context.name(&suffix), context.ty(&suffix), context.ty(builds));
        let (parameters, _, bounds) = context.bounded.split_for_impl();

        let mut with_token = context.bounded.clone();
        with_token.params.push(parse_quote!(__Token));
        let (token_parameters, ..) = with_token.split_for_impl();
        let (complete, depths) = with_required(with_token.clone(), &required);
        let (complete_parameters, _, complete_bounds) = complete.split_for_impl();
        let (this, state) = (local("this"), local("state"));
        let (mut fields, mut start, mut finish) = (state_type, start, finish);
        if cfg!(feature = "inspector") {
            let props = local("props");
            fields = quote!(#fields, __compose::Trace);
            start = quote!(#start, __compose::Trace::capture());
            finish = quote! {
                let mut #props = #finish;
                #props.__trace = #this.1;
                #props
            };
        }
        let track_caller = track_caller();
        quote! {
            #[doc(hidden)]
            #vis struct #name #generics (#fields) #declared_bounds;

            #[automatically_derived]
            impl #parameters ::yew::html::Properties for #built #bounds {
                type Builder = #builder;

                #track_caller
                fn builder() -> Self::Builder {
                    #name(#start)
                }
            }

            impl #parameters #builder #bounds {
                #(#setters)*
            }

            #[automatically_derived]
            impl #token_parameters ::yew::html::Buildable<__Token> for #builder #bounds {
                type Output = #built;
                type WrappedToken = __compose::Finished<__Token>;

                fn build(#this: Self) -> Self::Output {
                    let #state = #this.0;
                    #finish
                }
            }

            #[automatically_derived]
            impl #complete_parameters ::yew::html::HasAllProps<#built, (#(#depths,)*)>
                for __compose::Finished<__Token> #complete_bounds {}
        }
    }
}

fn with_required(mut generics: Generics, required: &[Ident]) -> (Generics, Vec<Ident>) {
    let depths: Vec<_> = (0..required.len()).map(|index| format_ident!("__Depth{index}")).collect();
    for (requirement, depth) in required.iter().zip(&depths) {
        generics.params.push(parse_quote!(#depth));
        let bound = parse_quote!(__compose::Finished<__Token>: #requirement<#depth>);
        generics.make_where_clause().predicates.push(bound);
    }
    (generics, depths)
}

/// The setters of an `Option` field called `name`. With a `marker`, they record it in the token.
pub(super) fn setters(field: &Field, name: &Ident, marker: Option<Ident>) -> TokenStream {
    let Field { vis, ty, .. } = field;
    let (token, value) = (local("_token"), local("value"));
    let (next_type, next) = match marker {
        Some(marker) => (
            quote!(__compose::WithRequired<#marker, __Token>),
            quote!(__compose::WithRequired(::core::marker::PhantomData)),
        ),
        None => (quote!(__Token), quote!(#token)),
    };
    let none_setter = none_setter_name(field, name).map(|none_name| {
        quote! {
            #[doc(hidden)]
            #vis fn #none_name<__Token>(&mut self, #token: __Token) -> #next_type {
                self.0.#name = ::core::option::Option::Some(::core::option::Option::None);
                #next
            }
        }
    });
    let method = generated(name);
    let track_caller = track_caller();
    let record_line = cfg!(feature = "inspector").then(|| quote!(self.1.record_prop();));
    quote! {
        #[doc(hidden)]
        #track_caller
        #vis fn #method<__Token>(
            &mut self,
            #token: __Token,
            #value: impl ::yew::html::IntoPropValue<#ty>,
        ) -> #next_type {
            #record_line
            self.0.#name =
                ::core::option::Option::Some(::yew::html::IntoPropValue::into_prop_value(#value));
            #next
        }

        #none_setter
    }
}

/// Lets the inspector learn where a tag is written.
fn track_caller() -> Option<TokenStream> {
    cfg!(feature = "inspector").then(|| quote!(#[track_caller]))
}

/// `html!` calls this setter for a literal `None`.
pub(super) fn none_setter_name(field: &Field, name: &Ident) -> Option<Ident> {
    types::is_option(&field.ty).then(|| format_ident!("{}_none", name, span = Span::call_site()))
}
