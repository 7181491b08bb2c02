//! Turns a chain into props, one prop at a time.

use std::ptr;

use super::rules::{Rule, Values};
use super::{Chain, Compose, Given};

/// One merge of a chain, with the outcome of the merge before it.
pub struct Merge<'a, P: Compose> {
    pub(super) chain: &'a Chain<P>,
    pub(super) previous: Option<(&'a Chain<P>, &'a P)>,
}

pub(super) type MergeFn<P> = fn(&<P as Compose>::RootProps, &Merge<'_, P>) -> P;

impl<P: Compose> Merge<'_, P> {
    /// [`Self::prop`] for a chain of one link, and a rule that leaves a lone value as it is.
    pub fn own_prop<T: Clone>(
        &self,
        given: fn(&Given<P>) -> &Option<T>,
        merged: fn(&P) -> &T,
    ) -> Option<T> {
        let earlier_default = self.previous.filter(|(chain, _)| given(chain.own()).is_none());
        given(self.chain.own()).as_ref().or(earlier_default.map(|it| merged(it.1))).cloned()
    }

    /// The value of one prop, or `None` if it is left to the field's `#[prop_or…]`.
    ///
    /// Only the links that `admits` count. A prop whose sources are as they were keeps its value:
    /// a merged or default callback that was made anew would never equal the old one.
    pub fn prop<T: Clone + PartialEq>(
        &self,
        given: fn(&Given<P>) -> &Option<T>,
        merged: fn(&P) -> &T,
        admits: fn(&Given<P>) -> bool,
        rule: Rule<T>,
    ) -> Option<T> {
        let Rule { reversed, only, combine } = rule;
        let is_given = &|link: &Given<P>| given(link).is_some();
        let selection = Selection { is_given, admits, reversed, only };
        let sources = selection.sources(self.chain);
        if let Some((chain, props)) = self.previous {
            if selection.sources(chain).equals(&sources, &|old, new| same(given(old), given(new))) {
                return Some(merged(props).clone());
            }
        }
        let mut values = Vec::new();
        for &(place, link) in &sources.links {
            if let Some(value) = given(link) {
                values.push((place, value.clone()));
            }
        }
        match Values::new(self.chain.link_count(), values) {
            Some(values) => Some(combine(values)),
            None => given(sources.default?).clone(),
        }
    }
}

/// Which links count for a prop. It knows nothing of the prop's type, so an app has its code once.
struct Selection<'a, G> {
    is_given: &'a dyn Fn(&G) -> bool,
    admits: fn(&G) -> bool,
    reversed: bool,
    only: Option<usize>,
}

struct Sources<'a, G> {
    /// The links that the rule uses, in its order, each with its place in that order.
    links: Vec<(usize, &'a G)>,
    /// Where there are none, the nearest `Defaults` that gives the prop.
    default: Option<&'a G>,
}

impl<G> Selection<'_, G> {
    fn sources<'a, P: Compose<Given = G>>(&self, chain: &'a Chain<P>) -> Sources<'a, G> {
        let (count, mut found, mut links) = (chain.link_count(), 0, Vec::new());
        for place in 0..count {
            let link = chain.link(if self.reversed { count - 1 - place } else { place });
            if (self.is_given)(link) && (self.admits)(link) {
                if self.only.is_none_or(|index| index == found) {
                    links.push((place, link));
                }
                found += 1;
            }
        }
        let default = chain.defaults().find(|link| links.is_empty() && (self.is_given)(link));
        Sources { links, default }
    }
}

impl<G> Sources<'_, G> {
    fn equals(&self, other: &Self, same: &dyn Fn(&G, &G) -> bool) -> bool {
        let has_same_default = match (self.default, other.default) {
            (Some(own), Some(others)) => same(own, others),
            (own, others) => own.is_none() && others.is_none(),
        };
        has_same_default
            && self.links.len() == other.links.len()
            && self.links.iter().zip(&other.links).all(|(own, others)| same(own.1, others.1))
    }
}

/// Links that did not change are shared, which saves comparing long lists and trees.
fn same<T: PartialEq>(old: &T, new: &T) -> bool {
    ptr::eq(old, new) || old == new
}

#[cfg(test)]
mod tests {
    use std::rc::Rc;

    use yew::prelude::*;

    use super::super::chain::Inherited;
    use super::super::traits::Link;
    use super::*;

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
    fn chain(links: [&RootProps; 3]) -> Chain<Props> {
        let [own, provided, default] = links.map(|link| Rc::new(link.given()));
        let defaults = Inherited::below(None, default, true);
        Chain { own, inherited: Some(Inherited::below(Some(&defaults), provided, false).into()) }
    }

    fn merged(chain: &Chain<Props>, previous: Option<(&Chain<Props>, &Props)>) -> Props {
        Props::merge::<true>(&link(None, None), &Merge { chain, previous })
    }

    fn link(count: Option<u8>, onping: Option<Callback<()>>) -> RootProps {
        RootProps { count, onping }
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
