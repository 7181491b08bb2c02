//! Turns a chain into props, one prop at a time.

use std::ptr;

use super::links::Links;
use super::rules::{Rule, Values};

/// One merge of links of type `G` into props of type `P`.
pub struct Merge<'a, G, P> {
    pub(super) links: &'a Links<G>,
    /// The input and the result of the merge before this one.
    pub(super) previous: Option<(&'a Links<G>, &'a P)>,
}

impl<G, P> Merge<'_, G, P> {
    /// [`Self::prop`] for a `Root` with no provider, and a rule that keeps a single value as it is.
    pub fn own_prop<T: Clone>(
        &self,
        given: fn(&G) -> &Option<T>,
        merged: fn(&P) -> &T,
    ) -> Option<T> {
        match (given(&self.links.own), self.previous) {
            (Some(value), _) => Some(value.clone()),
            (None, Some((links, props))) if given(&links.own).is_none() => {
                Some(merged(props).clone())
            }
            (None, _) => None,
        }
    }

    /// The value of one prop, or `None` if it is left to the field's `#[prop_or…]`.
    ///
    /// Only the links that pass `filter` count. A prop whose sources have not changed keeps its
    /// value, because a merged or default callback that is made again never equals the old one.
    pub fn prop<T: Clone + PartialEq>(
        &self,
        given: fn(&G) -> &Option<T>,
        merged: fn(&P) -> &T,
        filter: fn(&G) -> bool,
        rule: Rule<T>,
    ) -> Option<T> {
        let Rule { reversed, index, combine } = rule;
        let is_given = &|link: &G| given(link).is_some();
        let selector = Selector { is_given, filter, reversed, index };
        let sources = selector.sources(self.links);
        if let Some((links, props)) = self.previous {
            let has_same_value = |old: &G, new: &G| is_same(given(old), given(new));
            if selector.sources(links).equals(&sources, &has_same_value) {
                return Some(merged(props).clone());
            }
        }
        let mut values = Vec::new();
        for &(position, link) in &sources.links {
            if let Some(value) = given(link) {
                values.push((position, value.clone()));
            }
        }
        match Values::new(self.links.count(), values) {
            Some(values) => Some(combine(values)),
            None => given(sources.default?).clone(),
        }
    }
}

/// Finds the links that count for one prop.
pub(super) struct Selector<'a, G> {
    pub is_given: &'a dyn Fn(&G) -> bool,
    pub filter: fn(&G) -> bool,
    pub reversed: bool,
    pub index: Option<usize>,
}

/// The links that one prop's value comes from.
pub(super) struct Sources<'a, G> {
    /// The links that the rule uses, in its order, each with its position in that order.
    pub links: Vec<(usize, &'a G)>,
    /// If the rule uses no link, the nearest `Defaults` that gives the prop.
    pub default: Option<&'a G>,
}

impl<G> Selector<'_, G> {
    pub fn sources<'a>(&self, chain: &'a Links<G>) -> Sources<'a, G> {
        let mut ordered: Vec<&G> = chain.iter().collect();
        if self.reversed {
            ordered.reverse();
        }
        let mut candidates = ordered
            .into_iter()
            .enumerate()
            .filter(|(_, link)| (self.is_given)(link) && (self.filter)(link));
        let links = match self.index {
            Some(index) => Vec::from_iter(candidates.nth(index)),
            None => candidates.collect(),
        };
        let default = if links.is_empty() {
            chain.defaults().iter().map(AsRef::as_ref).find(|link| (self.is_given)(link))
        } else {
            None
        };
        Sources { links, default }
    }
}

impl<G> Sources<'_, G> {
    fn equals(&self, other: &Self, has_same_value: &dyn Fn(&G, &G) -> bool) -> bool {
        let has_same_default = match (self.default, other.default) {
            (Some(own), Some(other)) => has_same_value(own, other),
            (own, other) => own.is_none() && other.is_none(),
        };
        has_same_default
            && self.links.len() == other.links.len()
            && self
                .links
                .iter()
                .zip(&other.links)
                .all(|(own, other)| has_same_value(own.1, other.1))
    }
}

/// Links that did not change are shared, so comparing addresses first skips long lists and trees.
fn is_same<T: PartialEq>(old: &T, new: &T) -> bool {
    ptr::eq(old, new) || old == new
}

#[cfg(test)]
mod tests {
    use std::rc::Rc;

    use yew::prelude::*;

    use super::super::links::Inherited;
    use super::super::traits::Link;
    use super::*;
    use crate::compose::{Compose, Given};

    #[derive(PartialEq, Properties, Compose)]
    struct Props {
        #[prop_or(7)]
        #[compose(sum)]
        count: u8,
        #[prop_or_default]
        onping: Callback<()>,
    }

    type RootProps = <Props as Compose>::RootProps;

    /// A chain of the own link, one `Provider` and one `Defaults`.
    fn chain(links: [&RootProps; 3]) -> Links<Given<Props>> {
        let [own, provided, default] = links.map(|link| Rc::new(link.given()));
        let defaults = Inherited::below(None, default, true);
        Links { own, inherited: Some(Inherited::below(Some(&defaults), provided, false).into()) }
    }

    fn merged(
        chain: &Links<Given<Props>>,
        previous: Option<(&Links<Given<Props>>, &Props)>,
    ) -> Props {
        Props::merge::<true>(&link(None, None), &Merge { links: chain, previous })
    }

    fn link(count: Option<u8>, onping: Option<Callback<()>>) -> RootProps {
        let mut link = yew::props!(RootProps {});
        (link.count, link.onping) = (count, onping);
        link
    }

    #[test]
    fn the_chain_comes_before_defaults_and_those_before_the_fallback() {
        let count = |counts: [Option<u8>; 3]| {
            merged(&chain(counts.map(|count| link(count, None)).each_ref()), None).count
        };
        assert_eq!(count([Some(1), Some(2), Some(4)]), 3);
        assert_eq!(count([None, Some(0), Some(4)]), 0);
        assert_eq!(count([None, None, Some(4)]), 4);
        assert_eq!(count([None, None, None]), 7);
    }

    #[test]
    fn a_prop_is_kept_while_its_sources_are_equal() {
        let handler = || Some(Callback::noop());
        for (own, provided) in [(None, None), (handler(), handler())] {
            let (own, nothing) = (link(None, own), link(None, None));
            let chain_with = |count, onping| chain([&own, &link(Some(count), onping), &nothing]);
            let first_chain = chain_with(1, provided.clone());
            let first = merged(&first_chain, None);
            let previous = Some((&first_chain, &first));

            let recounted = merged(&chain_with(2, provided), previous);
            assert_eq!((recounted.count, &recounted.onping), (2, &first.onping));
            assert_ne!(merged(&chain_with(1, handler()), previous).onping, first.onping);
        }
    }
}
