//! A props struct, as the stages hand it on.

use syn::{parse_quote_spanned, Attribute, Expr, Generics, Ident, Type, Visibility};

use super::types;

pub(super) struct Props {
    pub vis: Visibility,
    pub name: Ident,
    pub generics: Generics,
    pub mount_when: Option<Expr>,
    pub fields: Vec<Field>,
}

pub(super) struct Field {
    pub attributes: Vec<Attribute>,
    pub vis: Visibility,
    pub name: Ident,
    pub ty: Type,
    pub fallback: Fallback,
    pub rule: Option<Rule>,
    pub reverse: Option<Ident>,
}

/// What Yew's own attributes say of a prop that is not given.
pub(super) enum Fallback {
    Required,
    Default,
    Value(Expr),
    Function(Expr),
}

pub(super) struct Rule {
    /// The word that the user wrote. Errors point at it.
    pub name: Ident,
    pub kind: RuleKind,
}

pub(super) enum RuleKind {
    Own,
    Stable,
    /// `nearest` or `outermost`.
    NearestOrOutermost,
    Index(Expr),
    FirstWhen(Expr),
    LastWhen(Expr),
    /// A rule without a value that makes one value of many, such as `sum`.
    Combine,
    Join(Expr),
    With(Expr),
    Results(Box<Rule>),
}

impl Field {
    pub fn is_required(&self) -> bool {
        matches!(self.fallback, Fallback::Required)
    }

    pub fn is_own(&self) -> bool {
        matches!(self.rule, Some(Rule { kind: RuleKind::Own, .. })) || self.is_node_ref()
    }

    pub fn is_node_ref(&self) -> bool {
        types::is_named(types::without_option(&self.ty), "NodeRef")
    }

    /// A provider has children of its own, so it calls the component's `kids`.
    pub fn name_on_provider(&self) -> Ident {
        if self.name == "children" {
            parse_quote_spanned!(self.name.span()=> kids)
        } else {
            self.name.clone()
        }
    }
}
