use std::any::TypeId;

use yew::AttrValue;

use super::scope::ScopeId;
use super::OutletKind;

/// What a content and an outlet must share to find each other.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Address {
    scope: Option<ScopeId>,
    kind: TypeId,
    pub name: AttrValue,
}

impl Address {
    pub(super) fn new<K: OutletKind>(name: &AttrValue, scope: &Option<ScopeId>) -> Self {
        Self { kind: TypeId::of::<K>(), name: name.clone(), scope: scope.clone() }
    }
}
