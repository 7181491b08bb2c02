//! Two attributes for the library's own props, which it uses with the feature `inspector`.

use proc_macro2::TokenStream;
use quote::quote;
use syn::punctuated::Punctuated;
use syn::{parse_quote, Attribute, Error, Fields, Ident, ItemStruct, Path, Result, Token};

use super::{expand, parse};

/// Replaces `derive(Properties)` with a builder that fills a new field, `__trace`.
pub(crate) fn traced(mut item: ItemStruct, printed_prop: Option<Ident>) -> Result<TokenStream> {
    let props = parse::props(item.clone().into(), &mut Vec::new())?;
    let builder = expand::traced_builder(&props, printed_prop.as_ref());
    remove_derive(&mut item.attrs, "Properties")?;
    let Fields::Named(fields) = &mut item.fields else {
        return Err(Error::new_spanned(item.ident, "props need named fields"));
    };
    for field in &mut fields.named {
        field.attrs.retain(|attribute| parse::fallback(attribute).is_none());
    }
    fields
        .named
        .push(parse_quote!(#[doc(hidden)] pub __trace: ::yew_composition::__private::Trace));
    Ok(quote!(#item #builder))
}

/// Replaces `derive(PartialEq)` with an impl through which the inspector can read `label` and
/// `children`.
pub(crate) fn previewed(mut item: ItemStruct) -> Result<TokenStream> {
    remove_derive(&mut item.attrs, "PartialEq")?;
    let name = &item.ident;
    let component = name.to_string().trim_end_matches("Props").to_owned();
    let fields = item.fields.iter().map(|field| &field.ident);
    let has = |name: &str| fields.clone().flatten().any(|field| field == name);
    let children =
        if has("children") { quote!(self.children) } else { quote!(::yew::Html::default()) };
    let label = if has("label") { quote!(self.label.clone().into()) } else { quote!(None) };
    let (parameters, arguments, bounds) = item.generics.split_for_impl();
    Ok(quote! {
        #item

        impl #parameters PartialEq for #name #arguments #bounds {
            fn eq(&self, other: &Self) -> bool {
                ::yew_composition::__private::intercept_comparison(#component, #label, &#children)
                    || (true #(&& self.#fields == other.#fields)*)
            }
        }
    })
}

fn remove_derive(attributes: &mut [Attribute], name: &str) -> Result<()> {
    for attribute in attributes.iter_mut().filter(|it| it.path().is_ident("derive")) {
        let traits = attribute.parse_args_with(Punctuated::<Path, Token![,]>::parse_terminated)?;
        let kept = traits.iter().filter(|path| !path.is_ident(name));
        *attribute = parse_quote!(#[derive(#(#kept),*)]);
    }
    Ok(())
}
