//! The method `explain`, by which the inspector reads each prop.

use proc_macro2::TokenStream;
use quote::{quote, ToTokens};
use syn::ext::IdentExt;

use super::rule::{filter, rule};
use super::spans::local;
use crate::compose::model::{Field, Rule, RuleKind};

pub(super) fn method(fields: &[Field]) -> TokenStream {
    let (explainer, props, value) = (local("_explainer"), local("props"), local("value"));
    let calls = fields.iter().map(|field| {
        let (name, filter, rule) = (&field.name, filter(field), rule(field));
        let (name_text, rule_text) = (name.unraw().to_string(), rule_text(field));
        quote! {
            #explainer.prop(
                __compose::PropInfo { name: #name_text, rule: #rule_text },
                |#props| &#props.#name,
                |#props| &#props.#name,
                #filter,
                #rule,
                |#value| (&__compose::ValueText(#value)).text(),
            );
        }
    });
    quote! {
        #[allow(clippy::needless_borrow)]
        fn explain(#explainer: &mut __compose::Explainer<'_, Self::Given, Self>) {
            use __compose::fallbacks::{
                AnyLists as _, AnyMaps as _, AnyRule as _, AnyStyleRule as _, AnyValues as _,
            };
            use __compose::{DebugText as _, TypeText as _};
            #(#calls)*
        }
    }
}

/// The rule as it is written. Empty if the field's type decides.
fn rule_text(field: &Field) -> String {
    match &field.rule {
        _ if field.is_own() => "own".to_owned(),
        None | Some(Rule { kind: RuleKind::Stable, .. }) => String::new(),
        Some(rule) if field.reverse.is_some() => format!("{}, reverse", written(rule)),
        Some(rule) => written(rule),
    }
}

fn written(Rule { name, kind }: &Rule) -> String {
    match kind {
        RuleKind::Index(value)
        | RuleKind::FirstWhen(value)
        | RuleKind::LastWhen(value)
        | RuleKind::Join(value)
        | RuleKind::With(value) => format!("{name} = {}", value.to_token_stream()),
        RuleKind::Results(rule) => format!("{name}({})", written(rule)),
        _ => name.to_string(),
    }
}
