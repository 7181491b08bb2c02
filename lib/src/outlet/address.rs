use std::any::TypeId;

use yew::AttrValue;

use super::scope::ScopeId;

/// What a content and an outlet must share to find each other.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Address {
    scope: Option<ScopeId>,
    kind: TypeId,
    pub name: AttrValue,
}

impl Address {
    pub fn new<Kind: 'static>(name: AttrValue, scope: Option<ScopeId>) -> Self {
        Self { kind: TypeId::of::<Kind>(), name, scope }
    }
}
