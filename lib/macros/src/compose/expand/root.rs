//! The props of `Root`.

use proc_macro2::TokenStream;
use quote::quote;

use super::builder::{setters, Builder};
use super::context::Context;
use super::given::{impl_link, GIVEN};
use super::required::{marker, requirement, requirement_name};
use super::spans::local;
use super::structs::{clone_of, declare, trace_initializer, Member};
use crate::compose::model::Field;

pub(super) const ON_ROOT: &str = "OnRoot";

pub(super) fn expand(context: &Context) -> TokenStream {
    let fields = &context.props.fields;
    let member = |field| {
        if Field::is_required(field) {
            Member::plain(field)
        } else {
            Member::optional(field)
        }
    };
    let members: Vec<_> = fields.iter().map(member).chain(Member::trace()).collect();
    let declaration = declare(context, ON_ROOT, &members);
    let link = impl_link(context, ON_ROOT, |field| {
        let value = clone_of(&field.name);
        if field.is_required() {
            quote!(::core::option::Option::Some(#value))
        } else {
            value
        }
    });
    let builder = builder(context).expand(context);
    let note =
        "a required prop must be on the `Root`, even if a provider gives it too; to make the \
                prop optional, put `#[prop_or_default]` or `#[prop_or(…)]` on the field";
    let required = fields.iter().filter(|field| field.is_required());
    let requirements = required.map(|field| requirement(field, "`Root`", Some(note)));
    quote! {
        #declaration
        #link
        #builder
        #(#requirements)*
    }
}

fn builder(context: &Context) -> Builder {
    let fields = &context.props.fields;
    let (given, root, state) = (context.name(GIVEN), context.name(ON_ROOT), local("state"));
    let names: Vec<_> = fields.iter().map(|field| &field.name).collect();
    let values = fields.iter().zip(&names).map(|(field, name)| {
        if field.is_required() {
            // The token has proved that the setter was called.
            quote!(::core::option::Option::unwrap(#state.#name))
        } else {
            quote!(#state.#name)
        }
    });
    let trace = trace_initializer();
    Builder {
        builds: ON_ROOT,
        state: (context.ty(GIVEN), quote!(#given { #(#names: ::core::option::Option::None),* })),
        setters: fields.iter().map(|field| setters(field, &field.name, marker(field))).collect(),
        finish: quote!(#root { #(#names: #values,)* #trace }),
        required: fields.iter().filter(|field| field.is_required()).map(requirement_name).collect(),
    }
}
