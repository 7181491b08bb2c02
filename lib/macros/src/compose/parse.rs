//! Reads a props struct and its attributes.

use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{
    parenthesized, token, Attribute, Data, DataStruct, DeriveInput, Error, Expr, Fields, Ident,
    Meta, Result, Token,
};

use super::model::{Fallback, Field, Props, Rule, RuleKind};

const RULES: &str = "own, nearest, outermost, index, first_when, last_when, concat, join, merge, \
                     and, or, sum, min, max, average, results, stable, with, reverse";

/// Fails if there is nothing to expand. Lesser mistakes go to `errors`.
pub(super) fn props(input: DeriveInput, errors: &mut Vec<Error>) -> Result<Props> {
    let fields = match input.data {
        Data::Struct(DataStruct { fields: Fields::Named(fields), .. }) => fields.named,
        Data::Struct(DataStruct { fields: Fields::Unit, .. }) => Default::default(),
        _ => {
            let message = "`Compose` needs a struct with named fields, one for each prop";
            return Err(Error::new(input.ident.span(), message));
        }
    };
    if let Some(lifetime) = input.generics.lifetimes().next() {
        let message = "props cannot borrow; use an owned type, such as `AttrValue` or `Rc<T>`";
        return Err(Error::new_spanned(lifetime, message));
    }
    let mut mount_when = None;
    errors
        .extend(parse_options(&input.attrs, |option| struct_option(option, &mut mount_when)).err());
    let fields = fields.into_iter().filter_map(|syntax| field(syntax, errors)).collect();
    Ok(Props { vis: input.vis, name: input.ident, generics: input.generics, mount_when, fields })
}

fn field(syntax: syn::Field, errors: &mut Vec<Error>) -> Option<Field> {
    let mut field = Field {
        attributes: syntax.attrs.clone(),
        vis: syntax.vis,
        name: syntax.ident?,
        ty: syntax.ty,
        fallback: syntax.attrs.iter().find_map(fallback).unwrap_or(Fallback::Required),
        rule: None,
        reverse: None,
    };
    errors.extend(parse_options(&syntax.attrs, |option| field_option(option, &mut field)).err());
    Some(field)
}

/// `derive(Properties)` reports the mistakes in these attributes.
pub(super) fn fallback(attribute: &Attribute) -> Option<Fallback> {
    match attribute.path().get_ident()?.to_string().as_str() {
        "prop_or" => attribute.parse_args().ok().map(Fallback::Value),
        "prop_or_else" => attribute.parse_args().ok().map(Fallback::Function),
        "prop_or_default" => Some(Fallback::Default),
        _ => None,
    }
}

/// Calls `read` at each option of each `#[compose(…)]`.
fn parse_options(
    attributes: &[Attribute],
    mut read: impl FnMut(ParseStream) -> Result<()>,
) -> Result<()> {
    for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident("compose")) {
        if !matches!(&attribute.meta, Meta::List(list) if !list.tokens.is_empty()) {
            let message = "name a rule in parentheses, as in `#[compose(nearest)]`";
            return Err(Error::new_spanned(attribute, message));
        }
        attribute.parse_args_with(|input: ParseStream| {
            while !input.is_empty() {
                read(input)?;
                if !input.is_empty() {
                    input.parse::<Token![,]>()?;
                }
            }
            Ok(())
        })?;
    }
    Ok(())
}

fn struct_option(input: ParseStream, mount_when: &mut Option<Expr>) -> Result<()> {
    let name = word(input)?;
    if name != "mount_when" {
        let message = format!(
            "`{name}` does not go on the struct, which takes only `mount_when = your_function`; \
             put merge rules on fields"
        );
        return Err(Error::new(name.span(), message));
    }
    if mount_when.replace(value(input, &name, "your_function")?).is_some() {
        let message = "`mount_when` is given twice; check both conditions in one function";
        return Err(Error::new(name.span(), message));
    }
    Ok(())
}

fn field_option(input: ParseStream, field: &mut Field) -> Result<()> {
    let name = word(input)?;
    if name == "reverse" {
        no_value(input, &name)?;
        return match field.reverse.replace(name.clone()) {
            Some(_) => Err(Error::new(name.span(), "`reverse` is given twice; remove one")),
            None => Ok(()),
        };
    }
    let rule = rule(input, name)?;
    if let Some(Rule { name: first, .. }) = &field.rule {
        let message = format!(
            "a field takes one rule, and this one has `{first}` already; remove one, or combine \
             them in `with = your_function`"
        );
        return Err(Error::new(rule.name.span(), message));
    }
    field.rule = Some(rule);
    Ok(())
}

fn rule(input: ParseStream, name: Ident) -> Result<Rule> {
    let bare = |kind| no_value(input, &name).map(|()| kind);
    let kind = match name.to_string().as_str() {
        "own" => bare(RuleKind::Own)?,
        "stable" => bare(RuleKind::Stable)?,
        "nearest" | "outermost" => bare(RuleKind::NearestOrOutermost)?,
        "concat" | "merge" | "and" | "or" | "sum" | "min" | "max" | "average" => {
            bare(RuleKind::Combine)?
        }
        "index" => RuleKind::Index(value(input, &name, "1")?),
        "first_when" => RuleKind::FirstWhen(value(input, &name, "your_function")?),
        "last_when" => RuleKind::LastWhen(value(input, &name, "your_function")?),
        "join" => RuleKind::Join(value(input, &name, "\", \"")?),
        "with" => RuleKind::With(value(input, &name, "your_function")?),
        "results" => RuleKind::Results(Box::new(rule_of_results(input, &name)?)),
        "mount_when" => {
            let message = "`mount_when` applies to the whole component; move it to the struct";
            return Err(Error::new(name.span(), message));
        }
        _ => {
            let message = format!("unknown rule `{name}`; use one of: {RULES}");
            return Err(Error::new(name.span(), message));
        }
    };
    Ok(Rule { name, kind })
}

/// Reads `= sum`, or `(join = "/")`, which is easier on the eye for a rule with a value.
fn rule_of_results(input: ParseStream, results: &Ident) -> Result<Rule> {
    let inside;
    let input = if input.peek(token::Paren) {
        parenthesized!(inside in input);
        &inside
    } else {
        equals_sign(input, results, "sum")?;
        input
    };
    let name = word(input)?;
    if name == "reverse" {
        let message = "`reverse` goes beside the rule, as in `results = concat, reverse`";
        return Err(Error::new(name.span(), message));
    }
    rule(input, name)
}

fn word(input: ParseStream) -> Result<Ident> {
    Ident::parse_any(input).map_err(|error| {
        Error::new(error.span(), "expected the name of a rule, without quotes, such as `sum`")
    })
}

fn value(input: ParseStream, name: &Ident, example: &str) -> Result<Expr> {
    equals_sign(input, name, example)?;
    input.parse()
}

fn equals_sign(input: ParseStream, name: &Ident, example: &str) -> Result<()> {
    input.parse::<Token![=]>().map(drop).map_err(|_| {
        Error::new(name.span(), format!("`{name}` needs a value, as in `{name} = {example}`"))
    })
}

fn no_value(input: ParseStream, name: &Ident) -> Result<()> {
    if input.peek(Token![=]) || input.peek(token::Paren) {
        return Err(input.error(format!("`{name}` takes no value; write only `{name}`")));
    }
    Ok(())
}
