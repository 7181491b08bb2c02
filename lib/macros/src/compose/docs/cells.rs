//! What a table says about one prop.

use syn::{Attribute, Expr, ExprLit, Lit, Type};

use super::tokens::code;
use crate::compose::model::{Fallback, Field, Rule, RuleKind};
use crate::compose::types;

const CALLBACKS: [&str; 3] = ["Callback", "CallbackRef", "CallbackRefMut"];
const JOINED: [&str; 5] = ["Attrs", "Children", "ChildrenWithProps", "Classes", "Html"];
const TEXT: [&str; 2] = ["AttrValue", "String"];
const NUMBERS: [&str; 12] =
    ["i8", "i16", "i32", "i64", "isize", "u8", "u16", "u32", "u64", "usize", "f32", "f64"];

/// The first paragraph of the field's docs, and its default.
///
/// A last sentence "The default is …." replaces the default's code, which may name private items.
pub(super) fn meaning_and_default(field: &Field) -> (String, String) {
    let docs: Vec<_> = field.attributes.iter().filter_map(doc_text).collect();
    let docs = docs.join("\n");
    let lines = docs.trim_start().lines().map(str::trim);
    let lines: Vec<_> =
        lines.take_while(|line| !line.is_empty() && !line.starts_with("```")).collect();
    let paragraph = lines.join(" ");
    match paragraph.strip_suffix('.').and_then(|text| text.rsplit_once(" The default is ")) {
        Some((meaning, default)) if !default.contains(". ") => (meaning.into(), default.into()),
        _ => (paragraph, default(field)),
    }
}

fn doc_text(attribute: &Attribute) -> Option<String> {
    let pair = attribute.meta.require_name_value().ok().filter(|pair| pair.path.is_ident("doc"))?;
    let mut value = &pair.value;
    while let Expr::Group(group) = value {
        value = &group.expr;
    }
    match value {
        Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) => Some(text.value()),
        _ => None,
    }
}

fn default(Field { fallback, ty, .. }: &Field) -> String {
    match fallback {
        Fallback::Required => "required".into(),
        Fallback::Value(Expr::MethodCall(call)) if call.method == "into" => code(&call.receiver),
        Fallback::Value(value) => code(value),
        Fallback::Function(function) => format!("from {}", code(function)),
        Fallback::Default if types::is_option(ty) => "`None`".into(),
        Fallback::Default if types::is_named(ty, "bool") => "`false`".into(),
        Fallback::Default if is_one_of(ty, &NUMBERS) => "`0`".into(),
        Fallback::Default if is_one_of(ty, &CALLBACKS) => "does nothing".into(),
        Fallback::Default
            if is_one_of(ty, &JOINED) || is_one_of(ty, &TEXT) || types::is_named(ty, "Vec") =>
        {
            "empty".into()
        }
        Fallback::Default => "the type's default".into(),
    }
}

/// How the values from a `Root` and its providers become one.
pub(super) fn rule(field: &Field) -> String {
    let rule = match &field.rule {
        _ if field.is_own() => "not allowed".into(),
        Some(rule) => named_rule(rule),
        None => rule_by_type(field).into(),
    };
    if field.reverse.is_some() {
        format!("{rule}, reversed")
    } else {
        rule
    }
}

fn named_rule(Rule { name, kind }: &Rule) -> String {
    match kind {
        RuleKind::Stable => "all are called".into(),
        RuleKind::NearestOrOutermost => format!("{name} wins"),
        RuleKind::Results(rule) => format!("all are called, results by `{}`", rule.name),
        RuleKind::Own | RuleKind::Combine => match name.to_string().as_str() {
            "concat" => "joined".into(),
            "and" => "`true` if all are".into(),
            "or" => "`true` if any is".into(),
            _ => format!("`{name}`"),
        },
        RuleKind::Index(value)
        | RuleKind::FirstWhen(value)
        | RuleKind::LastWhen(value)
        | RuleKind::Join(value)
        | RuleKind::With(value) => format!("`{name}`: {}", code(value)),
    }
}

/// The library chooses this rule by the type itself. A macro sees only the type's name.
fn rule_by_type(field: &Field) -> &'static str {
    let ty = types::without_option(&field.ty);
    if is_one_of(ty, &CALLBACKS) && !types::has_second_argument(ty) {
        "all are called"
    } else if is_one_of(ty, &JOINED) || field.name == "style" && is_one_of(ty, &TEXT) {
        "joined"
    } else {
        "outermost wins"
    }
}

fn is_one_of(ty: &Type, names: &[&str]) -> bool {
    names.iter().any(|name| types::is_named(ty, name))
}
