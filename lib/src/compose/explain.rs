//! Says for the inspector what each link gave to each prop, and what became of it.

use std::ptr;
use std::rc::Rc;

use super::links::{Inherited, Links};
use super::merge::Selector;
use super::rules::Rule;
use crate::trace::{Link, Origin, Outcome, Section};

/// Which component a link is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum LinkKind {
    Root,
    Provider,
    Scoped,
    Defaults,
}

/// A `Root`, or one of the providers above it.
pub(super) struct TracedLink<G> {
    pub kind: LinkKind,
    pub origin: Option<Origin>,
    pub given: Rc<G>,
}

/// What `#[derive(Compose)]` knows of a field.
pub struct PropInfo {
    /// The field's name.
    pub name: &'static str,
    /// The rule as it is written, or empty for the rule of the field's type.
    pub rule: &'static str,
}

/// Collects one section for each prop.
pub struct Explainer<'a, G, P> {
    /// The `Root`, then every provider above it, including those that a `Scoped` hides.
    all: &'a [TracedLink<G>],
    /// The index of the nearest `Scoped` in `all`.
    scoped: Option<usize>,
    /// The chain that the merge sees.
    links: Links<G>,
    merged: &'a P,
    pub(super) sections: Vec<Section>,
}

/// What a prop's type decides. The rest of the work is then compiled once, and not for each type.
struct TypedProp<'a, G> {
    selector: Selector<'a, G>,
    merged_text: String,
    text: &'a dyn Fn(&G) -> Option<String>,
    equals_merged: &'a dyn Fn(&G) -> bool,
}

impl<'a, G, P> Explainer<'a, G, P> {
    pub(super) fn new(all: &'a [TracedLink<G>], merged: &'a P) -> Self {
        let scoped = all.iter().position(|link| link.kind == LinkKind::Scoped);
        let mut inherited = None;
        for link in all[1..=scoped.unwrap_or(all.len() - 1)].iter().rev() {
            let is_default = link.kind == LinkKind::Defaults;
            inherited = Some(Inherited::below(inherited.as_ref(), link.given.clone(), is_default));
        }
        let links = Links { own: all[0].given.clone(), inherited: inherited.map(Rc::new) };
        Self { all, scoped, links, merged, sections: Vec::new() }
    }

    /// Adds one prop. The arguments are those of `Merge::prop`, and a way to write a value as text.
    pub fn prop<T: PartialEq>(
        &mut self,
        info: PropInfo,
        given: fn(&G) -> &Option<T>,
        merged: fn(&P) -> &T,
        filter: fn(&G) -> bool,
        Rule { reversed, index, .. }: Rule<T>,
        text: fn(&T) -> String,
    ) {
        let merged = merged(self.merged);
        let is_given = &|link: &G| given(link).is_some();
        let prop = TypedProp {
            selector: Selector { is_given, filter, reversed, index },
            merged_text: text(merged),
            text: &|link| given(link).as_ref().map(text),
            equals_merged: &|link| given(link).as_ref() == Some(merged),
        };
        self.add_section(info, prop);
    }

    fn add_section(&mut self, info: PropInfo, prop: TypedProp<G>) {
        let rule = match (info.rule, prop.selector.index) {
            ("", Some(_)) if prop.selector.reversed => "outermost",
            ("", Some(_)) => "nearest",
            ("", None) => "all are merged",
            (written, _) => written,
        };
        // Outermost first, as in the source.
        let links = self.all.iter().enumerate().rev().filter_map(|(index, link)| {
            let value = (prop.text)(&link.given)?;
            let outcome = self.outcome(index, rule, &prop);
            Some(Link { tag: link.kind.tag(), origin: link.origin, value, outcome, nodes: vec![] })
        });
        let links = links.collect();
        self.sections.push(Section {
            title: info.name,
            rule,
            value: Some(prop.merged_text),
            links,
        });
    }

    /// What became of the value of the link at `index`.
    fn outcome(&self, index: usize, rule: &str, prop: &TypedProp<G>) -> Outcome {
        if let Some(scoped) = self.scoped.filter(|scoped| *scoped < index) {
            let origin = self.all[scoped].origin.map(|origin| format!(" in {origin}"));
            let reason = format!("The Scoped{} hides it.", origin.unwrap_or_default());
            return Outcome::unused("hidden", reason);
        }
        let TracedLink { kind, given, .. } = &self.all[index];
        let sources = prop.selector.sources(&self.links);
        let is_this_link = |link: &G| ptr::eq(link, &**given);
        let overridden =
            || Outcome::unused("overridden", format!("The rule “{rule}” takes another value."));
        if sources.default.is_some_and(is_this_link) {
            Outcome::Wins
        } else if *kind == LinkKind::Defaults {
            Outcome::unused(
                "not needed",
                "Only the nearest Defaults counts, and only as a fallback.",
            )
        } else if !(prop.selector.filter)(given) {
            Outcome::unused("skipped", "The rule's function returns false for it.")
        } else if !sources.links.iter().any(|(_, link)| is_this_link(link)) {
            overridden()
        } else if sources.links.len() == 1 {
            Outcome::Wins
        } else if !["and", "or", "min", "max"].iter().any(|it| rule.split(',').next() == Some(it)) {
            Outcome::Used("merged")
        } else if (prop.equals_merged)(given) {
            Outcome::Wins
        } else {
            overridden()
        }
    }
}

impl LinkKind {
    fn tag(self) -> &'static str {
        match self {
            Self::Root => "Root",
            Self::Provider => "Provider",
            Self::Scoped => "Scoped",
            Self::Defaults => "Defaults",
        }
    }
}

#[cfg(test)]
mod tests {
    use yew::prelude::*;

    use super::LinkKind::{Defaults, Provider, Root, Scoped};
    use super::*;
    use crate::compose::merge::Merge;
    use crate::compose::traits::Link as _;
    use crate::compose::{Compose, Given};

    #[derive(Clone, Default, PartialEq)]
    struct Secret;

    #[derive(PartialEq, Properties, Compose)]
    struct Props {
        #[prop_or_default]
        outermost: u8,
        #[prop_or_default]
        #[compose(nearest)]
        nearest: u8,
        #[prop_or_default]
        #[compose(sum)]
        sum: u8,
        #[prop_or_default]
        #[compose(max)]
        max: u8,
        #[prop_or_default]
        #[compose(first_when = is_odd)]
        odd: u8,
        #[prop_or_default]
        secret: Secret,
    }

    fn is_odd(link: &Given<Props>) -> bool {
        link.odd.is_some_and(|value| value % 2 == 1)
    }

    /// Each link gives its value to every numeric prop. They are listed from the `Root` outwards.
    fn explain(links: &[(LinkKind, Option<u8>)]) -> Vec<Section> {
        type RootProps = <Props as Compose>::RootProps;
        let own = yew::props!(RootProps {});
        let link = |&(kind, value): &(LinkKind, Option<u8>)| {
            let mut given = own.given();
            (given.outermost, given.nearest, given.sum) = (value, value, value);
            (given.max, given.odd) = (value, value);
            TracedLink { kind, origin: None, given: Rc::new(given) }
        };
        let all: Vec<_> = links.iter().map(link).collect();
        let links = Explainer::new(&all, &()).links;
        let merged = Props::merge::<true>(&own, &Merge { links: &links, previous: None });
        let mut explainer = Explainer::new(&all, &merged);
        Props::explain(&mut explainer);
        explainer.sections
    }

    /// The merged value, then each source from the outermost inwards.
    fn outline(section: &Section) -> String {
        let sources = section.links.iter().map(|source| match &source.outcome {
            Outcome::Wins => format!("{} wins", source.value),
            Outcome::Used(label) | Outcome::Unused { label, .. } => {
                format!("{} {label}", source.value)
            }
        });
        format!("{}: {}", section.value.as_ref().unwrap(), Vec::from_iter(sources).join(", "))
    }

    #[test]
    fn each_rule_marks_the_links_that_it_uses() {
        let sections = explain(&[(Root, Some(2)), (Provider, Some(5)), (Provider, Some(3))]);
        assert_eq!(
            Vec::from_iter(sections.iter().map(outline)),
            [
                "3: 3 wins, 5 overridden, 2 overridden",
                "2: 3 overridden, 5 overridden, 2 wins",
                "10: 3 merged, 5 merged, 2 merged",
                "5: 3 overridden, 5 wins, 2 overridden",
                "5: 3 overridden, 5 wins, 2 skipped",
                "Secret (not Debug): ",
            ]
        );
    }

    #[test]
    fn a_scoped_hides_providers_and_defaults_above_it() {
        let links = [(Root, None), (Scoped, Some(1)), (Provider, Some(2)), (Defaults, Some(3))];
        assert_eq!(outline(&explain(&links)[0]), "1: 3 hidden, 2 hidden, 1 wins");
    }

    #[test]
    fn the_nearest_defaults_wins_only_if_no_link_gives_the_prop() {
        let with_own = |own| explain(&[(Root, own), (Defaults, Some(1)), (Defaults, Some(2))]);
        assert_eq!(outline(&with_own(None)[0]), "1: 2 not needed, 1 wins");
        assert_eq!(outline(&with_own(Some(7))[0]), "7: 2 not needed, 1 not needed, 7 wins");
    }
}
