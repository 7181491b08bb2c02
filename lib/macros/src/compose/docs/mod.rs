//! Tables of props for rustdoc. They are made from the struct, so they cannot miss a prop.

mod cells;
mod tokens;

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::ext::IdentExt;
use syn::{DeriveInput, Ident, Result, Visibility};

use super::model::{Field, Props};
use super::parse;

#[derive(Clone, Copy, PartialEq)]
enum Table {
    /// For a component that has no providers.
    Plain,
    Root,
    Provider,
}

/// The docs of an app's `impl Compose`, which the module from `composable!` sends readers to.
pub(super) fn of_compose_impl(props: &Props) -> String {
    let table = table(props, Table::Root, |name, _| format!("`{name}`"));
    format!(
        "The component's `Root` takes these props. Its providers take all but those marked \"not \
         allowed\", require none, and name the component's children `kids`.\n\n{table}\n\
         A prop whose type is an alias is merged as the type that the alias stands for."
    )
}

/// For the library's `ItemProps`, a macro `item_props_table!` that gives a section "Props".
///
/// If the struct derives `Compose`, the macro takes the argument `root` or `provider`.
pub(crate) fn table_macro(input: DeriveInput) -> Result<TokenStream> {
    let has_providers = input.attrs.iter().any(|attribute| {
        let list = attribute.meta.require_list().ok().filter(|list| list.path.is_ident("derive"));
        list.is_some_and(|list| list.tokens.to_string().contains("Compose"))
    });
    let props = parse::props(input, &mut Vec::new())?;
    let section = |kind| {
        let link = |name: &Ident, field: &Field| {
            format!("[`{name}`](field@{}::{})", props.name, field.name.unraw())
        };
        format!("\n# Props\n\n{}", table(&props, kind, link))
    };
    let arms = if has_providers {
        let (root, provider) = (section(Table::Root), section(Table::Provider));
        quote!((root) => { #root }; (provider) => { #provider };)
    } else {
        let plain = section(Table::Plain);
        quote!(() => { #plain };)
    };
    let name = format_ident!("{}_table", snake_case(&props.name));
    Ok(quote! {
        macro_rules! #name { #arms }
        #[allow(unused_imports)]
        pub(crate) use #name;
    })
}

fn table(props: &Props, kind: Table, view_name: impl Fn(&Ident, &Field) -> String) -> String {
    let row = |name: &str, ty: &str, default: &str, rule: &str, meaning: &str| {
        let cells = match kind {
            Table::Plain => vec![name, ty, default, meaning],
            Table::Root => vec![name, ty, default, rule, meaning],
            Table::Provider => vec![name, ty, rule, meaning],
        };
        let cells: Vec<_> = cells.iter().map(|cell| cell.replace('|', "\\|")).collect();
        format!("| {} |\n", cells.join(" | "))
    };
    let mut table = row("Prop", "Type", "Default", "With providers", "Meaning");
    table += &row("---", "---", "---", "---", "---");
    for field in props.fields.iter().filter(|field| is_documented(field, props)) {
        let name = match kind {
            Table::Provider if field.is_own() => continue,
            Table::Provider => field.name_on_provider(),
            Table::Plain | Table::Root => field.name.clone(),
        };
        let (meaning, default) = cells::meaning_and_default(field);
        let name = view_name(&name.unraw(), field);
        table += &row(&name, &tokens::code(&field.ty), &default, &cells::rule(field), &meaning);
    }
    if kind == Table::Provider {
        table += &row("`children`", "`Html`", "", "", "The subtree that gets these props.");
    }
    table
}

/// Whether rustdoc would show the field on the struct's page.
fn is_documented(field: &Field, props: &Props) -> bool {
    let is_public = |vis| matches!(vis, &Visibility::Public(_));
    let is_hidden = field.attributes.iter().any(|attribute| {
        attribute.path().is_ident("doc")
            && attribute.parse_args::<Ident>().is_ok_and(|word| word == "hidden")
    });
    !is_hidden && (is_public(&field.vis) || !is_public(&props.vis))
}

fn snake_case(name: &Ident) -> String {
    let mut words = String::new();
    for letter in name.to_string().chars() {
        if letter.is_uppercase() && !words.is_empty() {
            words.push('_');
        }
        words.extend(letter.to_lowercase());
    }
    words
}

#[cfg(test)]
mod tests {
    use syn::parse_quote;

    use super::*;

    fn rows(input: DeriveInput, kind: Table) -> Vec<String> {
        let props = parse::props(input, &mut Vec::new()).unwrap();
        table(&props, kind, |name, _| name.to_string()).lines().skip(2).map(String::from).collect()
    }

    fn badge() -> DeriveInput {
        parse_quote! {
            pub struct BadgeProps {
                /// The element's
                /// id.
                ///
                /// A second paragraph.
                #[compose(own)]
                pub id: AttrValue,
                /// Either a | b.
                #[prop_or("new".into())]
                pub r#type: Option<&'static str>,
                #[prop_or(Callback::from(|()| true))]
                #[compose(results = and)]
                pub may_close: Callback<(), bool>,
                /// The size. The default is 1 em.
                #[prop_or_else(one_em)]
                #[compose(sum, reverse)]
                pub size: f32,
                #[prop_or_default]
                pub children: Html,
                private: u8,
                #[doc(hidden)]
                pub hidden: u8,
            }
        }
    }

    #[test]
    fn a_root_lists_each_visible_prop_with_its_type_default_rule_and_first_paragraph() {
        assert_eq!(
            rows(badge(), Table::Root),
            [
                "| id | `AttrValue` | required | not allowed | The element's id. |",
                r#"| type | `Option<&'static str>` | `"new"` | outermost wins | Either a \| b. |"#,
                r"| may_close | `Callback<(), bool>` | `Callback::from(\|()\| true)` | all are called, results by `and` |  |",
                "| size | `f32` | 1 em | `sum`, reversed | The size. |",
                "| children | `Html` | empty | joined |  |",
            ]
        );
    }

    #[test]
    fn a_provider_lists_no_own_prop_and_has_kids_beside_its_children() {
        let rows = rows(badge(), Table::Provider);
        let names: Vec<_> = rows.iter().filter_map(|row| row.split(' ').nth(1)).collect();
        assert_eq!(names, ["type", "may_close", "size", "kids", "`children`"]);
    }
}
