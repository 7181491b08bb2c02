//! The props of `Provider`, `Scoped` and `Defaults`.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};
use syn::ext::IdentExt;
use syn::{parse_quote, Ident};

use super::builder::{none_setter_name, setters, Builder};
use super::context::Context;
use super::given::impl_link;
use super::spans::{generated, local};
use super::structs::{clone_of, declare, trace_initializer, Member};
use crate::compose::model::Field;

pub(super) const ON_PROVIDER: &str = "OnProvider";

pub(super) fn expand(context: &Context) -> TokenStream {
    let fields = &context.props.fields;
    // Children come last, as comparing them costs most.
    let children = Member {
        vis: parse_quote!(pub),
        name: parse_quote!(children),
        ty: parse_quote!(::yew::Html),
        is_marker: false,
    };
    let members: Vec<_> =
        fields.iter().map(member).chain(Member::trace()).chain([children]).collect();
    let declaration = declare(context, ON_PROVIDER, &members);
    let link = impl_link(context, ON_PROVIDER, |field| {
        let name = field.name_on_provider();
        if field.is_own() {
            quote!(::core::option::Option::None)
        } else {
            clone_of(&name)
        }
    });
    let builder = builder(context).expand(context);
    let refusals = fields.iter().filter(|field| field.is_own()).map(refusal);
    let (parameters, arguments, bounds) = context.bounded.split_for_impl();
    let (props, provider) = (&context.props.name, context.ty(ON_PROVIDER));
    quote! {
        #declaration
        #link
        #builder
        #(#refusals)*

        #[automatically_derived]
        impl #parameters __compose::ProviderProps<#props #arguments> for #provider #bounds {
            fn children(&self) -> &::yew::Html {
                &self.children
            }
        }
    }
}

fn member(field: &Field) -> Member {
    let (name, ty) = (field.name_on_provider(), &field.ty);
    if field.is_own() {
        let ty = parse_quote!(__compose::OwnProp<#ty>);
        Member { name, ty, is_marker: true, ..Member::plain(field) }
    } else {
        Member { name, ..Member::optional(field) }
    }
}

fn builder(context: &Context) -> Builder {
    let fields = &context.props.fields;
    let provider = context.name(ON_PROVIDER);
    let (token, value, state) = (local("token"), local("value"), local("state"));
    let names = fields.iter().map(Field::name_on_provider);
    let unset = fields.iter().map(|field| {
        if field.is_own() {
            quote!(__compose::OwnProp(::core::marker::PhantomData))
        } else {
            quote!(::core::option::Option::None)
        }
    });
    let trace = trace_initializer();
    let start = quote!(#provider { #(#names: #unset,)* #trace children: ::core::default::Default::default() });
    let children_setter = quote! {
        #[doc(hidden)]
        pub fn children<__Token>(
            &mut self,
            #token: __Token,
            #value: impl ::yew::html::IntoPropValue<::yew::Html>,
        ) -> __Token {
            self.0.children = ::yew::html::IntoPropValue::into_prop_value(#value);
            #token
        }
    };
    let prop_setters = fields.iter().map(|field| {
        if field.is_own() {
            refusing_setters(field)
        } else {
            setters(field, &field.name_on_provider(), None)
        }
    });
    Builder {
        builds: ON_PROVIDER,
        state: (context.ty(ON_PROVIDER), start),
        setters: prop_setters.chain([children_setter]).collect(),
        finish: quote!(#state),
        required: Vec::new(),
    }
}

/// A trait that nothing implements, whose error says why a provider does not take `field`.
fn refusal(field: &Field) -> TokenStream {
    let (name, on_provider) = (field.name.unraw(), field.name_on_provider().unraw());
    let message = format!("a provider cannot give `{on_provider}`: each `Root` has its own");
    let label = format!("write `{name}` on the `Root` instead");
    let note = if field.is_node_ref() {
        "to share a ref, take a `Callback<Option<Element>>` and use `use_callback_ref`"
    } else {
        "to let providers give it, remove `#[compose(own)]` from the field"
    };
    let refusal = refusal_name(field);
    quote! {
        #[doc(hidden)]
        #[diagnostic::on_unimplemented(message = #message, label = #label, note = #note)]
        pub trait #refusal {}
    }
}

fn refusing_setters(field: &Field) -> TokenStream {
    let (vis, name) = (&field.vis, generated(&field.name_on_provider()));
    let (refusal, token) = (refusal_name(field), local("token"));
    let none_name = none_setter_name(field, &name).into_iter();
    quote! {
        #[doc(hidden)]
        #vis fn #name<__Token>(&mut self, #token: __Token, _: impl #refusal) -> __Token {
            #token
        }

        #(
            #[doc(hidden)]
            #vis fn #none_name<__Token: #refusal>(&mut self, #token: __Token) -> __Token {
                #token
            }
        )*
    }
}

fn refusal_name(field: &Field) -> Ident {
    format_ident!("ProviderTakes_{}", field.name, span = Span::call_site())
}
