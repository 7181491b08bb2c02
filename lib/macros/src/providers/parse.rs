use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{parenthesized, Error, Expr, Result, Token, Type};

pub struct List {
    /// The library's path, whatever the user has named it.
    pub library: TokenStream,
    pub entries: Vec<Entry>,
}

pub enum Entry {
    Value(Expr),
    Spread(Expr),
    Component(Component),
}

pub struct Component {
    pub path: Type,
    pub props: Vec<Prop>,
    /// What follows `..`, as in `<Provider ..props />`.
    pub base: Option<TokenStream>,
}

pub struct Prop {
    pub label: Ident,
    /// Left as written, for `html!` to check.
    pub value: TokenStream,
}

impl Parse for List {
    fn parse(input: ParseStream) -> Result<Self> {
        let library;
        parenthesized!(library in input);
        let entries = input.parse_terminated(Entry::parse, Token![,])?.into_iter().collect();
        Ok(Self { library: library.parse()?, entries })
    }
}

impl Parse for Entry {
    fn parse(input: ParseStream) -> Result<Self> {
        if input.parse::<Option<Token![..]>>()?.is_some() {
            input.parse().map(Self::Spread)
        } else if input.peek(Token![<]) && input.fork().parse::<syn::ExprPath>().is_err() {
            // `<T as Default>::default()` begins like a tag, but is a value.
            input.parse().map(Self::Component)
        } else {
            input.parse().map(Self::Value)
        }
    }
}

impl Parse for Component {
    fn parse(input: ParseStream) -> Result<Self> {
        input.parse::<Token![<]>()?;
        let path = input.parse()?;
        reject_element(&path)?;
        let mut component = Self { path, props: Vec::new(), base: None };
        while !is_at_tag_end(input) {
            if input.parse::<Option<Token![..]>>()?.is_some() {
                component.base = Some(take_until(input, |input| input.peek(Token![/]))?);
            } else {
                component.props.push(input.parse()?);
            }
        }
        if !input.peek(Token![/]) {
            return Err(input
                .error("end this entry with `/>`: its children are the entries that follow it"));
        }
        input.parse::<Token![/]>()?;
        input.parse::<Token![>]>()?;
        Ok(component)
    }
}

impl Parse for Prop {
    fn parse(input: ParseStream) -> Result<Self> {
        let prop = match input.fork().parse()? {
            TokenTree::Group(shorthand) if shorthand.delimiter() == Delimiter::Brace => {
                let value = input.parse::<TokenTree>()?.into();
                Self { label: Ident::parse_any.parse2(shorthand.stream())?, value }
            }
            _ => {
                let label = Ident::parse_any(input)?;
                input.parse::<Token![=]>()?;
                let mut value = TokenStream::from(input.parse::<TokenTree>()?);
                value.extend(take_until(input, is_at_next_prop)?);
                Self { label, value }
            }
        };
        if prop.label == "children" {
            return Err(Error::new_spanned(
                prop.label,
                "remove `children`: an entry's children are the entries that follow it",
            ));
        }
        Ok(prop)
    }
}

fn reject_element(path: &Type) -> Result<()> {
    let Type::Path(named) = path else { return Ok(()) };
    match named.path.get_ident() {
        Some(name) if name.to_string().starts_with(|first: char| first.is_ascii_lowercase()) => {
            Err(Error::new_spanned(
                name,
                "an entry is a component or a value, not an element: \
                 put this element around or inside the `ContextComposer`",
            ))
        }
        _ => Ok(()),
    }
}

fn is_at_tag_end(input: ParseStream) -> bool {
    input.is_empty() || input.peek(Token![/]) || input.peek(Token![>]) || input.peek(Token![,])
}

fn is_at_next_prop(input: ParseStream) -> bool {
    is_at_tag_end(input)
        || input.peek(Token![..])
        || input.peek(syn::token::Brace)
        || input.peek(Ident::peek_any) && input.peek2(Token![=])
}

fn take_until(input: ParseStream, stop: fn(ParseStream) -> bool) -> Result<TokenStream> {
    let mut tokens = TokenStream::new();
    while !input.is_empty() && !stop(input) {
        tokens.extend([input.parse::<TokenTree>()?]);
    }
    Ok(tokens)
}
