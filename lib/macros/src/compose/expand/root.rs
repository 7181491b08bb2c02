//! The props of `Root`.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};
use syn::ext::IdentExt;
use syn::Ident;

use super::builder::{setters, Builder};
use super::context::Context;
use super::given::{impl_link, GIVEN};
use super::spans::local;
use super::structs::{clone_of, declare, Member};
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
    let declaration = declare(context, ON_ROOT, &fields.iter().map(member).collect::<Vec<_>>());
    let link = impl_link(context, ON_ROOT, |field| {
        let value = clone_of(&field.name);
        if field.is_required() {
            quote!(::core::option::Option::Some(#value))
        } else {
            value
        }
    });
    let builder = builder(context).expand(context);
    let requirements = fields.iter().filter(|field| field.is_required()).map(requirement);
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
    let marker = |field: &Field| field.is_required().then(|| marker_name(field));
    Builder {
        builds: ON_ROOT,
        state: (context.ty(GIVEN), quote!(#given { #(#names: ::core::option::Option::None),* })),
        setters: fields.iter().map(|field| setters(field, &field.name, marker(field))).collect(),
        finish: quote!(#root { #(#names: #values),* }),
        required: fields.iter().filter(|field| field.is_required()).map(requirement_name).collect(),
    }
}

/// A marker type for a required prop, and a trait of the tokens that record it. Having a trait for
/// each prop lets the error name the one that is missing.
fn requirement(field: &Field) -> TokenStream {
    let (marker, requirement) = (marker_name(field), requirement_name(field));
    let name = field.name.unraw();
    let message = format!("the required prop `{name}` is missing");
    let label = format!("add `{name}` to this `Root`");
    let note = "a provider cannot stand in for it; to make it optional, put `#[prop_or_default]` \
                or `#[prop_or(…)]` on the field";
    quote! {
        #[doc(hidden)]
        pub enum #marker {}

        #[doc(hidden)]
        #[diagnostic::on_unimplemented(message = #message, label = #label, note = #note)]
        pub trait #requirement<Depth> {}

        #[diagnostic::do_not_recommend]
        impl<Token: __compose::HasRequired<#marker, Depth>, Depth> #requirement<Depth>
            for __compose::Finished<Token> {}
    }
}

fn marker_name(field: &Field) -> Ident {
    format_ident!("Prop_{}", field.name, span = Span::call_site())
}

fn requirement_name(field: &Field) -> Ident {
    format_ident!("Gives_{}", field.name, span = Span::call_site())
}
