//! The props of `Root`.

use proc_macro2::TokenStream;
use quote::quote;

use super::builder::{setters, Builder};
use super::given::{impl_link, GIVEN};
use super::structs::{declare, Member};
use super::{generated, local, Context};
use crate::compose::model::Field;

pub(super) const ON_ROOT: &str = "OnRoot";

pub(super) fn expand(context: &Context) -> TokenStream {
    let fields = &context.props.fields;
    let member = |field| match Field::is_required(field) {
        true => Member::plain(field),
        false => Member::optional(field),
    };
    let declaration = declare(context, ON_ROOT, &fields.iter().map(member).collect::<Vec<_>>());
    let link = impl_link(context, ON_ROOT, |field| {
        let name = &field.name;
        let value = quote!(::core::clone::Clone::clone(&self.#name));
        match field.is_required() {
            true => quote!(::core::option::Option::Some(#value)),
            false => value,
        }
    });
    let builder = builder(context).expand(context);
    let required = fields.iter().filter(|field| field.is_required());
    let required = required.map(|field| generated(&field.name));
    quote! {
        #declaration
        #link
        #builder

        #[doc(hidden)]
        mod __required {
            #(pub enum #required {})*
        }
    }
}

fn builder(context: &Context) -> Builder {
    let fields = &context.props.fields;
    let (given, root, held) = (context.name(GIVEN), context.name(ON_ROOT), local("held"));
    let names: Vec<_> = fields.iter().map(|field| &field.name).collect();
    let values = fields.iter().zip(&names).map(|(field, name)| match field.is_required() {
        // The token has proved that the setter was called.
        true => quote!(::core::option::Option::unwrap(#held.#name)),
        false => quote!(#held.#name),
    });
    Builder {
        builds: ON_ROOT,
        holds: (context.ty(GIVEN), quote!(#given { #(#names: ::core::option::Option::None),* })),
        setters: fields.iter().map(|field| setters(field, &field.name, marker(field))).collect(),
        finish: quote!(#root { #(#names: #values),* }),
        required: fields.iter().filter_map(marker).collect(),
    }
}

/// The type that stands for a required prop in the token, and names it in errors.
fn marker(field: &Field) -> Option<TokenStream> {
    let name = generated(&field.name);
    field.is_required().then(|| quote!(__required::#name))
}
