//! Finds the props that a component never looks at and only hands to another component.

use std::collections::BTreeSet;

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{FnArg, ItemFn, Pat};

/// Each such prop, with the name of the component that receives it.
pub fn find(function: &ItemFn) -> Vec<(String, String)> {
    let Some(FnArg::Typed(argument)) = function.sig.inputs.first() else { return Vec::new() };
    let Pat::Ident(props) = &*argument.pat else { return Vec::new() };

    let mut uses = Uses::default();
    uses.scan(function.block.to_token_stream(), &props.ident);
    if uses.as_a_whole {
        return Vec::new();
    }
    uses.passed.into_iter().filter(|(prop, _)| !uses.read.contains(prop)).collect()
}

#[derive(Default)]
struct Uses {
    passed: BTreeSet<(String, String)>,
    read: BTreeSet<String>,
    /// The props went somewhere whole, where any of them may be read.
    as_a_whole: bool,
}

impl Uses {
    fn scan(&mut self, tokens: TokenStream, props: &Ident) {
        let tokens: Vec<_> = tokens.into_iter().collect();
        let mut tag = None;
        for (index, token) in tokens.iter().enumerate() {
            let follows = |mark| index > 0 && is_mark(&tokens[index - 1], mark);
            match token {
                // In `<Table<User>` the second `<` follows a name, and opens no tag.
                TokenTree::Ident(name) if follows('<') && !is_generic_argument(&tokens, index) => {
                    tag = Some(name.to_string());
                }
                TokenTree::Ident(name) if name == props => match &tokens[index + 1..] {
                    [dot, TokenTree::Ident(prop), ..] if is_mark(dot, '.') => {
                        self.read.insert(prop.to_string());
                    }
                    _ => self.as_a_whole = true,
                },
                TokenTree::Group(group) => {
                    let receiver = tag.clone().filter(|tag| tag.starts_with(char::is_uppercase));
                    match (receiver, bare_prop(group.stream(), props)) {
                        (Some(receiver), Some(prop)) if follows('=') => {
                            self.passed.insert((prop, receiver));
                        }
                        _ => self.scan(group.stream(), props),
                    }
                }
                _ => {}
            }
        }
    }
}

fn is_mark(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark)
}

fn is_generic_argument(tokens: &[TokenTree], index: usize) -> bool {
    index >= 2 && matches!(tokens[index - 2], TokenTree::Ident(_))
}

/// The `x` of `props.x`, `&props.x` or `props.x.clone()`.
fn bare_prop(value: TokenStream, props: &Ident) -> Option<String> {
    let value = value.to_string().replace(char::is_whitespace, "");
    let value = value.trim_start_matches('&').trim_end_matches(".clone()");
    let prop = value.strip_prefix(&format!("{props}."))?;
    prop.chars().all(|c| c.is_alphanumeric() || c == '_').then(|| prop.to_owned())
}

#[cfg(test)]
mod tests {
    use quote::quote;

    use super::*;

    fn passed_on(body: TokenStream) -> Vec<String> {
        let function = syn::parse_quote!(fn Example(props: &Props) -> Html { #body });
        find(&function).iter().map(|(prop, receiver)| format!("{prop} to {receiver}")).collect()
    }

    #[test]
    fn a_prop_that_only_goes_to_a_component_is_found() {
        let body = quote!(html! {
            <ul><Row<User> a={props.a} b={&props.b} /><Cell c={props.c.clone()} /></ul>
        });
        assert_eq!(passed_on(body), ["a to Row", "b to Row", "c to Cell"]);
    }

    #[test]
    fn a_prop_that_is_also_read_is_not() {
        let body = quote!(html! { <Row a={props.a} b={props.b + 1}>{ props.a }</Row> });
        assert!(passed_on(body).is_empty());
    }

    #[test]
    fn giving_a_prop_to_an_element_uses_it() {
        assert!(passed_on(quote!(html! { <Row><input value={&props.a} /></Row> })).is_empty());
    }

    #[test]
    fn nothing_is_claimed_when_the_props_go_somewhere_whole() {
        assert!(passed_on(quote!(inspect(props); html! { <Row a={props.a} /> })).is_empty());
    }
}
