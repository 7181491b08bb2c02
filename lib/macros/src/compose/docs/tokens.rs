//! Prints a type or a short expression as people write it. `to_string` gives `Vec < T >`.

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use quote::ToTokens;

/// The tokens as a Markdown code span.
pub(super) fn code(syntax: &impl ToTokens) -> String {
    let text = print(syntax.to_token_stream());
    // The library's own `macro_rules!` write a type as `$crate::module::Type`.
    let is_full_path = text.starts_with("$crate::");
    let name = text.rsplit("::").next().filter(|_| is_full_path);
    format!("`{}`", name.unwrap_or(&text).replace("->", " -> ").replace("  ", " "))
}

fn print(tokens: TokenStream) -> String {
    let mut text = String::new();
    for token in tokens {
        let is_word = matches!(token, TokenTree::Ident(_) | TokenTree::Literal(_));
        if is_word && text.ends_with(|last: char| last.is_alphanumeric() || "_)".contains(last))
            || is_word && text.ends_with('|') && text.matches('|').count() % 2 == 0
        {
            text.push(' ');
        }
        match token {
            TokenTree::Group(group) => {
                if text.ends_with("'static") || text.ends_with("&mut") {
                    text.push(' ');
                }
                let inside = print(group.stream());
                text += &match group.delimiter() {
                    Delimiter::Parenthesis => format!("({inside})"),
                    Delimiter::Bracket => format!("[{inside}]"),
                    Delimiter::Brace => format!(" {{ {inside} }}"),
                    Delimiter::None => inside,
                };
            }
            TokenTree::Punct(mark) => match (mark.as_char(), mark.spacing()) {
                (mark @ (',' | ';'), _) => text.extend([mark, ' ']),
                (mark @ ('+' | '='), Spacing::Alone) if !text.ends_with(['=', '!', '<', '>']) => {
                    text.extend([' ', mark, ' ']);
                }
                (mark, _) => text.push(mark),
            },
            word => text += &word.to_string(),
        }
    }
    text.trim_end().into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn types_and_expressions_are_printed_as_they_are_written() {
        for written in [
            "Option<Callback<Rc<T>, AttrValue>>",
            "&'static [(u8, u8); 2]",
            "Rc<dyn Fn(&str) -> bool + Send>",
            "yew::Html",
            "Callback::from(|()| true)",
            "html! { \"a\" }",
            "-1.5",
        ] {
            assert_eq!(code(&written.parse::<TokenStream>().unwrap()), format!("`{written}`"));
        }
    }
}
