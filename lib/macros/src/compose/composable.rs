//! `composable!(pub Name<T> = View<T>)`.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::parse::{Parse, ParseStream};
use syn::spanned::Spanned;
use syn::{
    parse_quote, Attribute, Error, GenericParam, Generics, Ident, Result, Token, Type, Visibility,
};

pub(super) struct Composable {
    attributes: Vec<Attribute>,
    vis: Visibility,
    name: Ident,
    generics: Generics,
    view: Type,
}

impl Parse for Composable {
    fn parse(input: ParseStream) -> Result<Self> {
        let explain = |error: Error| {
            let message = "expected a name and a component, as in `composable!(Badge = BadgeView)`";
            Error::new(error.span(), message)
        };
        let attributes = input.call(Attribute::parse_outer)?;
        let vis = input.parse()?;
        let name = input.parse().map_err(explain)?;
        let mut generics: Generics = input.parse()?;
        input.parse::<Token![=]>().map_err(explain)?;
        let view = input.parse().map_err(explain)?;
        generics.where_clause = input.parse()?;
        if let Some(lifetime) = generics.lifetimes().next() {
            let message = "a component cannot borrow; remove this lifetime";
            return Err(Error::new_spanned(lifetime, message));
        }
        Ok(Self { attributes, vis, name, generics, view })
    }
}

/// The module names nothing of the user's, as it could not see items declared in a function. It
/// declares a marker type, which an impl beside the module ties to the component.
pub(super) fn expand(composable: Composable) -> TokenStream {
    let Composable { attributes, vis, name, generics, view } = &composable;
    let inner_vis = one_module_deeper(vis);
    let (_, arguments, _) = generics.split_for_impl();
    let parameters = generics.params.iter().map(without_bounds).collect::<Vec<_>>();
    let types = generics.type_params().map(|parameter| &parameter.ident);
    let parts = PARTS.iter().map(|(part, doc)| {
        let part = Ident::new(part, Span::call_site());
        quote! {
            #[doc = #doc]
            #inner_vis type #part<#(#parameters),*> =
                ::yew_composition::__private::#part<Parts #arguments>;
        }
    });
    let has_doc = attributes.iter().any(|attribute| attribute.path().is_ident("doc"));
    let doc = format!("`{}` and the providers of its props.", quote!(#view));
    let doc = (!has_doc).then(|| quote!(#[doc = #doc]));
    let implementation = impl_composable(&composable);
    quote! {
        #doc
        #(#attributes)*
        #[allow(non_snake_case, dead_code)]
        #vis mod #name {
            #[doc(hidden)]
            #inner_vis struct Parts<#(#parameters),*>(::core::marker::PhantomData<(#(#types,)*)>);

            #(#parts)*
        }

        #implementation
    }
}

const PARTS: [(&str, &str); 4] = [
    ("Root", "The component. Its props are merged with those of the providers above it."),
    ("Provider", "Gives props to every `Root` below it. Its `kids` join their `children`."),
    ("Scoped", "A `Provider` that hides every provider above it from the `Root`s below it."),
    ("Defaults", "Gives each `Root` below it the props that neither it nor a provider gives."),
];

fn impl_composable(
    Composable { attributes, name, generics, view, .. }: &Composable,
) -> TokenStream {
    let props = quote_spanned!(view.span()=> <#view as ::yew::html::BaseComponent>::Properties);
    let mut bounded = generics.clone();
    let predicates = &mut bounded.make_where_clause().predicates;
    for parameter in generics.type_params().map(|parameter| &parameter.ident) {
        predicates.push(parse_quote!(#parameter: 'static));
    }
    let (parameters, arguments, bounds) = bounded.split_for_impl();
    let conditions = attributes.iter().filter(|attribute| attribute.path().is_ident("cfg"));
    quote! {
        #(#conditions)*
        impl #parameters ::yew_composition::__private::Composable for #name::Parts #arguments
        #bounds
        {
            type Props = #props;
            type View = #view;
        }
    }
}

fn without_bounds(parameter: &GenericParam) -> TokenStream {
    match parameter {
        GenericParam::Type(syn::TypeParam { ident, .. }) => quote!(#ident),
        GenericParam::Const(syn::ConstParam { ident, ty, .. }) => quote!(const #ident: #ty),
        GenericParam::Lifetime(lifetime) => quote!(#lifetime),
    }
}

/// The same reach, written from inside the module. A plain `pub` would expose a private component.
fn one_module_deeper(vis: &Visibility) -> TokenStream {
    match vis {
        Visibility::Inherited => quote!(pub(super)),
        Visibility::Restricted(restricted) => {
            let segments = &restricted.path.segments;
            if segments.first().is_some_and(|first| first.ident == "crate") {
                return quote!(#vis);
            }
            let segments = segments.iter().filter(|segment| segment.ident != "self");
            quote!(pub(in super #(::#segments)*))
        }
        Visibility::Public(_) => quote!(#vis),
    }
}
