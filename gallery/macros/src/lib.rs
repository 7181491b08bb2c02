//! The `#[component]` that stories use: Yew's own, plus a report of each render to the gallery.

mod passed_on;

use proc_macro::TokenStream;
use quote::quote;
use syn::visit_mut::{self, VisitMut};
use syn::{parse_macro_input, parse_quote, Expr, ItemFn};

/// Makes a function component whose renders show in its version's component tree.
#[proc_macro_attribute]
pub fn component(arguments: TokenStream, item: TokenStream) -> TokenStream {
    parse_macro_input!(arguments as syn::parse::Nothing);
    let mut function = parse_macro_input!(item as ItemFn);

    let name = function.sig.ident.to_string();
    let passed_on = passed_on::find(&function).into_iter();
    let passed_on = passed_on.map(|(prop, receiver)| quote!((#prop, #receiver)));

    AdoptEarlyReturns.visit_block_mut(&mut function.block);
    let body = &function.block.stmts;
    function.block = parse_quote!({
        let __probe = crate::kit::use_probe(&crate::kit::Traced {
            name: #name,
            passed_on: &[#(#passed_on),*],
        });
        let __view = { #(#body)* };
        __probe.adopt(__view)
    });
    quote!(#[::yew::component] #function).into()
}

struct AdoptEarlyReturns;

impl VisitMut for AdoptEarlyReturns {
    fn visit_expr_mut(&mut self, expression: &mut Expr) {
        match expression {
            Expr::Return(syn::ExprReturn { expr: Some(view), .. }) => {
                **view = parse_quote!(__probe.adopt(#view));
            }
            // A `return` in these does not leave the component.
            Expr::Closure(_) | Expr::Async(_) => {}
            _ => visit_mut::visit_expr_mut(self, expression),
        }
    }

    fn visit_item_mut(&mut self, _: &mut syn::Item) {}
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_returns_that_leave_the_component_are_adopted() {
        let mut body: syn::Block = parse_quote!({
            let skip = || return 1;
            return early;
        });
        AdoptEarlyReturns.visit_block_mut(&mut body);
        let expected: syn::Block = parse_quote!({
            let skip = || return 1;
            return __probe.adopt(early);
        });
        assert_eq!(quote!(#body).to_string(), quote!(#expected).to_string());
    }
}
