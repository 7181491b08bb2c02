//! What the generated structs have in common.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::{parse_quote, Ident, Type, Visibility};

use super::context::Context;
use super::spans::{local, located_at};
use crate::compose::model::Field;

/// A field of a generated struct.
pub(super) struct Member {
    pub vis: Visibility,
    pub name: Ident,
    pub ty: Type,
    /// A member that only marks a name is neither cloned nor compared.
    pub is_marker: bool,
}

impl Member {
    pub fn plain(field: &Field) -> Self {
        let (vis, name, ty) = (field.vis.clone(), field.name.clone(), field.ty.clone());
        Self { vis, name, ty, is_marker: false }
    }

    pub fn optional(field: &Field) -> Self {
        let ty = &field.ty;
        Self { ty: parse_quote!(::core::option::Option<#ty>), ..Self::plain(field) }
    }

    /// With the inspector, the field that holds where the props were written.
    pub fn trace() -> Option<Self> {
        cfg!(feature = "inspector").then(|| Self {
            vis: parse_quote!(pub),
            name: parse_quote!(__trace),
            ty: parse_quote!(__compose::Trace),
            is_marker: false,
        })
    }
}

/// The value of [`Member::trace`] in a struct expression. The builder sets the real one.
pub(super) fn trace_initializer() -> Option<TokenStream> {
    cfg!(feature = "inspector").then(|| quote!(__trace: ::core::default::Default::default(),))
}

/// A struct that is `Clone` and `PartialEq`. Deriving them would put bounds on every parameter.
pub(super) fn declare(context: &Context, suffix: &str, members: &[Member]) -> TokenStream {
    let (vis, generics) = (&context.props.vis, &context.props.generics);
    let declared_bounds = &generics.where_clause;
    let (name, ty) = (context.name(suffix), context.ty(suffix));
    let (parameters, _, bounds) = context.bounded.split_for_impl();
    let fields = members.iter().map(|Member { vis, name, ty, .. }| quote!(#vis #name: #ty));
    let clones = members.iter().map(|Member { name, is_marker, .. }| {
        if *is_marker {
            quote!(#name: __compose::OwnProp(::core::marker::PhantomData))
        } else {
            let value = clone_of(name);
            quote!(#name: #value)
        }
    });
    let compared = members.iter().filter(|member| !member.is_marker).map(|member| &member.name);
    let other = local("other");
    quote! {
        #[doc(hidden)]
        #vis struct #name #generics #declared_bounds { #(#fields),* }

        #[automatically_derived]
        impl #parameters ::core::clone::Clone for #ty #bounds {
            fn clone(&self) -> Self {
                Self { #(#clones),* }
            }
        }

        #[automatically_derived]
        impl #parameters ::core::cmp::PartialEq for #ty #bounds {
            fn eq(&self, #other: &Self) -> bool {
                true #(&& self.#compared == #other.#compared)*
            }
        }
    }
}

/// A clone of `self.name`. If the type is not `Clone`, the error points at the field.
pub(super) fn clone_of(name: &Ident) -> TokenStream {
    quote_spanned!(located_at(name)=> ::core::clone::Clone::clone(&self.#name))
}
