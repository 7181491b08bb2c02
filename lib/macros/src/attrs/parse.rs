use proc_macro2::{Ident, Span, TokenStream};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{braced, parenthesized, token, Error, Expr, ExprLit, Result, Token};

use super::names;

pub struct List {
    pub library: TokenStream,
    pub attributes: Vec<Attribute>,
}

pub struct Attribute {
    pub name: String,
    pub span: Span,
    pub kind: Kind,
    pub value: Expr,
}

#[derive(PartialEq)]
pub enum Kind {
    Text,
    Class,
    Boolean,
    Property,
    Listener { event_type: &'static str },
}

impl Parse for List {
    fn parse(input: ParseStream) -> Result<Self> {
        let library;
        parenthesized!(library in input);
        let mut attributes: Vec<Attribute> = Vec::new();
        while !input.is_empty() {
            let next: Attribute = input.parse()?;
            let is_repeat = |it: &Attribute| it.name == next.name && it.kind == next.kind;
            if !matches!(next.kind, Kind::Listener { .. }) && attributes.iter().any(is_repeat) {
                let message = format!("`{}` is given twice; remove one", next.name);
                return Err(Error::new(next.span, message));
            }
            attributes.push(next);
        }
        Ok(Self { library: library.parse()?, attributes })
    }
}

impl Parse for Attribute {
    fn parse(input: ParseStream) -> Result<Self> {
        let is_property = input.parse::<Option<Token![~]>>()?.is_some();
        let (name, span, value) =
            if input.peek(token::Brace) { shorthand(input)? } else { name_and_value(input)? };
        let kind = if is_property { Kind::Property } else { kind_of(&name, span)? };
        Ok(Self { name, span, kind, value })
    }
}

fn shorthand(input: ParseStream) -> Result<(String, Span, Expr)> {
    let value = braced_value(input)?;
    let name = match &value {
        Expr::Path(variable) => variable.path.get_ident(),
        _ => None,
    };
    let unnamed = || Error::new_spanned(&value, "this value needs a name, as in `title={…}`");
    let name = name.ok_or_else(unnamed)?;
    Ok((name.unraw().to_string(), name.span(), value))
}

fn name_and_value(input: ParseStream) -> Result<(String, Span, Expr)> {
    let explain = |error: Error| {
        Error::new(error.span(), "expected `name=\"text\"` or `name={value}`, with no commas")
    };
    let first = Ident::parse_any(input).map_err(explain)?;
    let mut name = first.unraw().to_string();
    while input.parse::<Option<Token![-]>>()?.is_some() {
        name = format!("{name}-{}", Ident::parse_any(input)?.unraw());
    }
    if input.parse::<Option<Token![=]>>()?.is_none() {
        let message = format!("`{name}` has no value; write `{name}=true` or `{name}=\"…\"`");
        return Err(Error::new(first.span(), message));
    }
    let value = if input.peek(token::Brace) {
        braced_value(input)?
    } else {
        input.parse::<ExprLit>().map_err(explain)?.into()
    };
    Ok((name, first.span(), value))
}

fn braced_value(input: ParseStream) -> Result<Expr> {
    let (inside, ahead);
    let fork = input.fork();
    braced!(ahead in fork);
    if ahead.parse::<Expr>().is_err() || !ahead.is_empty() {
        return input.parse().map(Expr::Block);
    }
    braced!(inside in input);
    inside.parse()
}

fn kind_of(name: &str, span: Span) -> Result<Kind> {
    let message = match name {
        "class" => return Ok(Kind::Class),
        "key" | "ref" | "defaultvalue" => {
            format!("`{name}` belongs to Yew and cannot be forwarded; write it on the element")
        }
        _ if names::is_boolean(name) => return Ok(Kind::Boolean),
        _ if !names::looks_like_a_listener(name) => return Ok(Kind::Text),
        _ => match names::event_type(name) {
            Some(event_type) => return Ok(Kind::Listener { event_type }),
            None => {
                format!(
                    "`{name}` is not a known event listener; did you mean `{}`?",
                    names::nearest_listener(name)
                )
            }
        },
    };
    Err(Error::new(span, message))
}
