//! The props that a component and the providers above it give, whatever their type `G`.

use std::iter;
use std::rc::Rc;

/// The links of one `Root`'s chain.
pub(super) struct Links<G> {
    pub own: Rc<G>,
    pub inherited: Option<Rc<Inherited<G>>>,
}

impl<G> Links<G> {
    pub fn providers(&self) -> &[Rc<G>] {
        self.inherited.as_ref().map_or(&[], |inherited| &inherited.providers)
    }

    pub fn defaults(&self) -> &[Rc<G>] {
        self.inherited.as_ref().map_or(&[], |inherited| &inherited.defaults)
    }

    /// The `Root`'s own props, then those of each provider from the nearest outwards.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &G> {
        iter::once(&self.own).chain(self.providers()).map(Rc::as_ref)
    }

    /// The number of links in [`iter`](Self::iter).
    pub fn count(&self) -> usize {
        1 + self.providers().len()
    }
}

/// What the providers above a place in the tree give, nearest first. Every `Root` there shares it.
pub(super) struct Inherited<G> {
    providers: Vec<Rc<G>>,
    defaults: Vec<Rc<G>>,
}

impl<G> Inherited<G> {
    /// What is inherited below a provider that gives `given` and itself inherits `above`.
    pub fn below(above: Option<&Self>, given: Rc<G>, is_default: bool) -> Self {
        let (mut providers, mut defaults) = match above {
            Some(above) => (above.providers.clone(), above.defaults.clone()),
            None => (Vec::new(), Vec::new()),
        };
        if is_default {
            defaults.insert(0, given);
        } else {
            providers.insert(0, given);
        }
        Self { providers, defaults }
    }
}
