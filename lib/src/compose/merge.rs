//! Turns a chain into props, one prop at a time.

use std::ptr;

use super::rules::{Rule, Values};
use super::{Chain, Compose, Given};

/// One merge of a chain, with the outcome of the merge before it.
pub struct Merge<'a, P: Compose> {
    pub(super) chain: &'a Chain<P>,
    pub(super) previous: Option<(&'a Chain<P>, &'a P)>,
}

impl<P: Compose> Merge<'_, P> {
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
        let prop = Prop { given, admits, rule };
        match self.previous {
            Some((chain, props)) if prop.has_same_sources(chain, self.chain) => {
                Some(merged(props).clone())
            }
            _ => prop.resolve(self.chain),
        }
    }
}

struct Prop<G, T> {
    given: fn(&G) -> &Option<T>,
    admits: fn(&G) -> bool,
    rule: Rule<T>,
}

impl<G, T: Clone + PartialEq> Prop<G, T> {
    fn resolve<P: Compose<Given = G>>(&self, chain: &Chain<P>) -> Option<T> {
        let values = self.values(chain).map(|(place, value)| (place, value.clone()));
        match Values::collect(chain.link_count(), values) {
            Some(values) => Some((self.rule.combine)(values)),
            None => self.default(chain).cloned(),
        }
    }

    fn has_same_sources<P: Compose<Given = G>>(&self, old: &Chain<P>, new: &Chain<P>) -> bool {
        let (mut old_values, mut new_values) = (self.values(old), self.values(new));
        let mut is_given = false;
        loop {
            match (old_values.next(), new_values.next()) {
                (Some((_, old)), Some((_, new))) if same(old, new) => is_given = true,
                (None, None) => return is_given || self.default(old) == self.default(new),
                _ => return false,
            }
        }
    }

    /// The values that the rule uses, in its order, each with the place of its link in that order.
    fn values<'a, P: Compose<Given = G>>(
        &'a self,
        chain: &'a Chain<P>,
    ) -> impl Iterator<Item = (usize, &'a T)> {
        let count = chain.link_count();
        let (skipped, taken) = self.rule.only.map_or((0, count), |index| (index, 1));
        let value_at = move |place| {
            let link = chain.link(if self.rule.reversed { count - 1 - place } else { place });
            let value = (self.given)(link).as_ref()?;
            (self.admits)(link).then_some((place, value))
        };
        (0..count).filter_map(value_at).skip(skipped).take(taken)
    }

    fn default<'a, P: Compose<Given = G>>(&self, chain: &'a Chain<P>) -> Option<&'a T>
    where
        G: 'a,
    {
        chain.defaults().find_map(|link| (self.given)(link).as_ref())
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
        Props::merge(&link(None, None), &Merge { chain, previous })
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
