//! `merge`.

use std::hash::Hash;
use std::ops::Index;

use implicit_clone::unsync::IMap;
use indexmap::IndexMap;
use yew::html::ImplicitClone;

use super::values::Values;

/// A collection of pairs that is looked up by key, which a list of pairs is not.
#[diagnostic::on_unimplemented(
    message = "the rule `merge` does not fit `{Self}`",
    label = "needs a map, such as `HashMap` or `BTreeMap`",
    note = "for a list use `concat`; for anything else, `with = your_function`"
)]
pub trait Map: Sized {
    /// The entries of all `maps`. The later wins by key.
    fn merge(maps: Values<Self>) -> Self;
}

#[diagnostic::do_not_recommend]
impl<M, K, V> Map for M
where
    M: IntoIterator<Item = (K, V)> + FromIterator<(K, V)> + for<'a> Index<&'a K>,
{
    fn merge(maps: Values<Self>) -> Self {
        maps.into_values().flatten().collect()
    }
}

/// Maps that need no special treatment.
pub trait AnyMaps<T> {
    /// Their entries. The later wins by key.
    fn merge(self) -> T
    where
        T: Map;
}

impl<T> AnyMaps<T> for Values<T> {
    fn merge(self) -> T
    where
        T: Map,
    {
        self.join_several(T::merge)
    }
}

impl<K, V> Values<IMap<K, V>>
where
    K: Eq + Hash + ImplicitClone + 'static,
    V: PartialEq + ImplicitClone + 'static,
{
    /// Their entries. The later wins by key.
    pub fn merge(self) -> IMap<K, V> {
        self.join_several(|maps| {
            let maps = maps
                .map(|map| map.iter().map(|(key, value)| (key.clone(), value.clone())).collect());
            IMap::from(<IndexMap<K, V> as Map>::merge(maps))
        })
    }
}

#[cfg(test)]
mod tests {
    use std::collections::{BTreeMap, HashMap};

    use super::super::values::values;
    use super::*;

    const MAPS: [[(u8, char); 2]; 2] = [[(1, 'a'), (2, 'a')], [(2, 'b'), (3, 'b')]];
    const MERGED: [(u8, char); 3] = [(1, 'a'), (2, 'b'), (3, 'b')];

    #[test]
    fn the_later_map_wins_by_key() {
        assert_eq!(values(MAPS.map(BTreeMap::from)).merge(), BTreeMap::from(MERGED));
        assert_eq!(values(MAPS.map(HashMap::from)).merge(), HashMap::from(MERGED));
        let shared = MAPS.map(IndexMap::from).map(IMap::from);
        assert_eq!(values(shared).merge(), IMap::from(IndexMap::from(MERGED)));
    }
}
