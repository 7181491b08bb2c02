use std::rc::Rc;

use yew::prelude::*;

/// A breadcrumb and actions for each level of the page.
#[derive(Clone, Default)]
pub struct Levels(pub [(Option<AttrValue>, Html); 3]);

impl Reducible for Levels {
    type Action = (usize, Option<AttrValue>, Html);

    fn reduce(mut self: Rc<Self>, (level, crumb, actions): Self::Action) -> Rc<Self> {
        Rc::make_mut(&mut self).0[level] = (crumb, actions);
        self
    }
}

pub type Header = UseReducerDispatcher<Levels>;

/// Fills one level of the header while the caller is mounted.
#[hook]
pub fn use_header(header: &Header, level: usize, crumb: Option<AttrValue>, actions: Html) {
    use_effect_with((header.clone(), crumb, actions), move |(header, crumb, actions)| {
        header.dispatch((level, crumb.clone(), actions.clone()));
        let header = header.clone();
        move || header.dispatch((level, None, Html::default()))
    });
}
