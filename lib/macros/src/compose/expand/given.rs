//! The struct of what one link gives.

use proc_macro2::TokenStream;
use quote::quote;

use super::context::Context;
use super::structs::{declare, Member};
use crate::compose::model::Field;

pub(super) const GIVEN: &str = "Given";

pub(super) fn expand(context: &Context) -> TokenStream {
    let members: Vec<_> = context.props.fields.iter().map(Member::optional).collect();
    declare(context, GIVEN, &members)
}

/// Implements `Link` for the struct `suffix`, of which `value` reads each prop as an `Option`.
pub(super) fn impl_link(
    context: &Context,
    suffix: &str,
    value: impl Fn(&Field) -> TokenStream,
) -> TokenStream {
    let (parameters, arguments, bounds) = context.bounded.split_for_impl();
    let (props, link) = (&context.props.name, context.ty(suffix));
    let (given_name, given) = (context.name(GIVEN), context.ty(GIVEN));
    let names = context.props.fields.iter().map(|field| &field.name);
    let values = context.props.fields.iter().map(value);
    let trace = cfg!(feature = "inspector").then(|| {
        quote! {
            fn trace(&self) -> __compose::Trace {
                self.__trace
            }
        }
    });
    quote! {
        #[automatically_derived]
        impl #parameters __compose::Link<#props #arguments> for #link #bounds {
            fn given(&self) -> #given {
                #given_name { #(#names: #values),* }
            }

            #trace
        }
    }
}
