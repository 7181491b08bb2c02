//! Refuses attributes that parse but make no sense together.
//!
//! Whether a rule fits a type is left to the compiler, which sees through aliases.

use syn::{Error, Result};

use super::model::{Field, Props, Rule, RuleKind};

/// Reports each mistake and takes it out, so that what is left expands without further errors.
pub(super) fn rules(props: &mut Props, errors: &mut Vec<Error>) {
    for field in &mut props.fields {
        if let Err(error) = rule(field) {
            errors.push(error);
            (field.rule, field.reverse) = (None, None);
        }
    }
}

fn rule(field: &Field) -> Result<()> {
    if let Some(reverse) = field.reverse.as_ref().filter(|_| field.is_own()) {
        let message = "an `own` prop has only one value, so it has no order; remove `reverse`";
        return Err(Error::new(reverse.span(), message));
    }
    let Some(Rule { name, kind }) = &field.rule else { return Ok(()) };
    match kind {
        RuleKind::Own => Ok(()),
        _ if field.is_node_ref() => {
            let message = "a `NodeRef` is always `own`; remove this rule, or take a \
                           `Callback<Option<Element>>` and pass it to `use_callback_ref`";
            Err(Error::new(name.span(), message))
        }
        RuleKind::Index(_) | RuleKind::FirstWhen(_) | RuleKind::LastWhen(_)
            if field.is_required() =>
        {
            let message = format!(
                "`{name}` may find no value, so `{}` needs a default; add `#[prop_or_default]` or \
                 `#[prop_or(…)]`",
                field.name
            );
            Err(Error::new(name.span(), message))
        }
        RuleKind::Results(rule) => rule_of_results(rule),
        _ => Ok(()),
    }
}

fn rule_of_results(Rule { name, kind }: &Rule) -> Result<()> {
    if matches!(
        kind,
        RuleKind::NearestOrOutermost | RuleKind::Combine | RuleKind::Join(_) | RuleKind::With(_)
    ) {
        return Ok(());
    }
    let message = format!(
        "`{name}` cannot merge results; use a rule that always gives a value, such as `sum`, \
         `nearest` or `results(with = your_function)`"
    );
    Err(Error::new(name.span(), message))
}

/// Fails if two props would have one name on a provider, which nothing can be expanded from.
pub(super) fn names(props: Props) -> Result<Props> {
    let named = |name| props.fields.iter().find(|field| field.name == name);
    if let (Some(_), Some(kids)) = (named("children"), named("kids")) {
        let message = "providers take this component's `children` as `kids`; rename this field";
        return Err(Error::new(kids.name.span(), message));
    }
    Ok(props)
}
