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
    let view_link = link_to(view, "super::");
    let props_doc = format!(
        "\n# Props\n\nThese are the `Properties` of {view_link}. That struct's page lists each prop \
         with its type, default and merge rule, under its implementation of `Compose`."
    );
    let parts = PARTS.iter().map(|(part, doc)| {
        let part = Ident::new(part, Span::call_site());
        quote! {
            #[doc = #doc]
            #[doc = #props_doc]
            #inner_vis type #part<#(#parameters),*> =
                ::yew_composition::__private::#part<Parts #arguments>;
        }
    });
    let has_doc = attributes.iter().any(|attribute| attribute.path().is_ident("doc"));
    let doc = format!("The component {}, and the providers of its props.", link_to(view, ""));
    let doc = (!has_doc).then(|| quote!(#[doc = #doc]));
    let implementation = impl_composable(&composable);
    quote! {
        #doc
        #(#attributes)*
        // Rustdoc cannot link to every component, such as a private one.
        #[allow(non_snake_case, dead_code, rustdoc::all)]
        #vis mod #name {
            #[doc(hidden)]
            #inner_vis struct Parts<#(#parameters),*>(::core::marker::PhantomData<(#(#types,)*)>);

            #(#parts)*
        }

        #implementation
    }
}

const PARTS: [(&str, &str); 4] = [
    ("Root", "Renders the component, with its own props merged with those of the providers above."),
    (
        "Provider",
        "Supplies props to every [`Root`] below it.\n\nEvery prop is optional, and `kids` stands for \
         the component's `children`.",
    ),
    ("Scoped", "A [`Provider`] that also hides all providers above it from the [`Root`]s below it."),
    ("Defaults", "Supplies the props that neither a [`Root`] below it nor any [`Provider`] gives."),
];

/// A rustdoc link to the component. `prefix` leads to the module that `composable!` is written in.
fn link_to(view: &Type, prefix: &str) -> String {
    let path = match view {
        Type::Group(group) => return link_to(&group.elem, prefix),
        Type::Path(view) if view.qself.is_none() => &view.path,
        _ => return format!("`{}`", quote!(#view)),
    };
    let names: Vec<_> = path.segments.iter().map(|segment| segment.ident.to_string()).collect();
    let (name, target) = (&names[names.len() - 1], names.join("::"));
    let is_absolute = path.leading_colon.is_some() || names[0].ends_with("crate");
    let prefix = if is_absolute { "" } else { prefix };
    format!("[`{name}`]({prefix}{})", target.trim_start_matches("self::").trim_start_matches('$'))
}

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
