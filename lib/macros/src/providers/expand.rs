use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;

use super::parse::{Component, Entry, List, Prop};

pub fn list(List { library, entries }: List) -> TokenStream {
    let list = hygienic("list");
    let steps = entries.iter().map(|entry| match entry {
        Entry::Value(value) => quote!(#library::__private::push_value(#list, #value)),
        Entry::Spread(other) => quote!(#library::Providers::chain(#list, #other)),
        Entry::Component(component) => push_component(&library, &list, component),
    });
    quote!({
        let #list = <#library::Providers as ::core::default::Default>::default();
        #(let #list = #steps;)*
        #list
    })
}

fn push_component(library: &TokenStream, list: &Ident, component: &Component) -> TokenStream {
    let Component { path, props, base } = component;
    let (keys, props): (Vec<&Prop>, Vec<&Prop>) = props.iter().partition(|it| it.label == "key");
    let key = match keys.last() {
        Some(Prop { value, .. }) => quote!(::core::option::Option::Some({
            #[allow(unused_braces)]
            let key = #value;
            ::core::convert::Into::into(key)
        })),
        None => quote!(::core::option::Option::None),
    };

    let (original, children) = (hygienic("original"), hygienic("children"));
    let written = props.iter().map(|Prop { label, value }| quote!(#label = #value));
    let written_base = base.as_ref().map(|base| quote!(..#base));
    let copied = match base {
        Some(base) => quote_spanned!(base.span()=> ..::core::clone::Clone::clone(#original)),
        None => props.iter().map(|prop| copy_field(library, &original, &prop.label)).collect(),
    };
    // A component that takes no children is then reported at its name.
    let label = Ident::new("children", path.span());
    quote!(#library::__private::push_node(
        #list,
        ::yew::html_nested!(
            <#path #label={<::yew::Html as ::core::default::Default>::default()}
                #(#written)* #written_base />
        ),
        #key,
        |#original, #children| ::yew::html_nested!(<#path #label={#children} #copied />),
    ))
}

fn copy_field(library: &TokenStream, original: &Ident, label: &Ident) -> TokenStream {
    let copy = quote_spanned!(label.span()=> ::core::clone::Clone::clone(&#original.#label));
    let mut value = quote!(#library::__private::Field(#copy));
    if cfg!(feature = "inspector") {
        // The inspector gets the line of the value's first token, so that must be the entry's.
        value = quote_spanned!(label.span()=> ::core::convert::identity(#value));
    }
    quote!(#label = { #value })
}

/// A variable that the user's expressions cannot see.
fn hygienic(name: &str) -> Ident {
    Ident::new(name, Span::mixed_site())
}
