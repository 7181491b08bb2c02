//! The impl of `Compose`: which rule merges which field.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use super::context::Context;
use super::explain;
use super::given::GIVEN;
use super::provider::ON_PROVIDER;
use super::root::ON_ROOT;
use super::rule::{filter, rule};
use super::spans::{local, located_at};
use crate::compose::docs;
use crate::compose::model::{Fallback, Field, Rule, RuleKind};

pub(super) fn expand(context: &Context) -> TokenStream {
    let props = context.props;
    let (parameters, arguments, bounds) = context.bounded.split_for_impl();
    let name = &props.name;
    let [given, on_root, on_provider] = [GIVEN, ON_ROOT, ON_PROVIDER].map(|part| context.ty(part));
    let names = props.fields.iter().map(|field| &field.name);
    let values = props.fields.iter().map(merged_value);
    let (own, merge, chain) = (local("_own"), local("_merge"), local("chain"));
    let should_mount = props.mount_when.as_ref().map(|function| {
        let predicate = local("predicate");
        quote! {
            fn should_mount(&self, #chain: &::yew_composition::compose::Chain<Self>) -> bool {
                let #predicate: fn(&Self, &::yew_composition::compose::Chain<Self>) -> bool = #function;
                #predicate(self, #chain)
            }
        }
    });
    let relay = relay(&props.fields);
    let explain = cfg!(feature = "inspector").then(|| explain::method(&props.fields));
    let docs = docs::of_compose_impl(props);
    quote! {
        #[doc = #docs]
        // The docs of the fields get these warnings already.
        #[allow(rustdoc::all)]
        #[automatically_derived]
        impl #parameters ::yew_composition::compose::Compose for #name #arguments #bounds {
            type Given = #given;
            type RootProps = #on_root;
            type ProviderProps = #on_provider;

            fn merge<const __HAS_PROVIDER: bool>(
                #own: &Self::RootProps,
                #merge: &__compose::Merge<'_, Self::Given, Self>,
            ) -> Self {
                use __compose::fallbacks::{
                    AnyLists as _, AnyMaps as _, AnyRule as _, AnyStyleRule as _, AnyValues as _,
                };
                Self { #(#names: #values),* }
            }

            #should_mount
            #relay
            #explain
        }
    }
}

fn relay(fields: &[Field]) -> TokenStream {
    let (given, relays) = (local("_given"), local("_relays"));
    let stable = fields.iter().filter_map(|field| {
        let rule = field.rule.as_ref().filter(|rule| matches!(rule.kind, RuleKind::Stable))?;
        Some((&field.name, &field.ty, &rule.name))
    });
    let calls = stable.enumerate().map(
        |(position, (name, ty, rule))| quote!(#relays.#rule::<#ty>(#position, &mut #given.#name);),
    );
    quote! {
        fn relay(#given: &mut Self::Given, #relays: &mut __compose::Relays) {
            #(#calls)*
        }
    }
}

fn merged_value(field: &Field) -> TokenStream {
    let name = &field.name;
    let (own, merge, props) = (local("_own"), local("_merge"), local("props"));
    let filter = filter(field);
    let rule = rule(field);
    let fallback = match &field.fallback {
        Fallback::Required => quote!(|| ::core::clone::Clone::clone(&#own.#name)),
        Fallback::Default => quote!(::core::default::Default::default),
        Fallback::Value(value) => quote!(|| #value),
        Fallback::Function(function) => quote!(#function),
    };
    let merged = quote_spanned! {located_at(&field.ty)=>
        #merge.prop(|#props| &#props.#name, |#props| &#props.#name, #filter, #rule)
    };
    let merged = if field.rule.as_ref().is_none_or(keeps_a_single_value) {
        quote_spanned! {located_at(&field.ty)=>
            match __HAS_PROVIDER {
                true => #merged,
                false => #merge.own_prop(|#props| &#props.#name, |#props| &#props.#name),
            }
        }
    } else {
        merged
    };
    quote!(::core::option::Option::unwrap_or_else(#merged, #fallback))
}

fn keeps_a_single_value(rule: &Rule) -> bool {
    use RuleKind::{FirstWhen, Index, LastWhen, Results, With};
    !matches!(rule.kind, FirstWhen(_) | Index(_) | LastWhen(_) | Results(_) | With(_))
}
