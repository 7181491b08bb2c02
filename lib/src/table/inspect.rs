//! A row's menu or bar as a subject of the inspector.

use std::any::type_name;
use std::cell::{Cell, OnceCell, RefCell};
use std::iter::successors;
use std::rc::Rc;

use web_sys::Node;
use yew::html::AnyScope;
use yew::prelude::*;

use super::store::{ItemsRequest, Store};
use crate::menu::handle::MenuHandle;
use crate::trace::generated::ValueText;
use crate::trace::{
    Category, InspectorScope, Link, Outcome, Registration, Report, Section, Subject, Summary,
};

/// What a `RowMenu` or `RowBar` keeps for the inspector.
pub(super) struct RowTracer<T> {
    inspector_scope: Option<InspectorScope>,
    listed: OnceCell<(Rc<RowSubject<T>>, Registration)>,
}

impl<T: 'static> RowTracer<T> {
    pub fn new(owner: &AnyScope) -> Self {
        Self { inspector_scope: InspectorScope::around(owner), listed: OnceCell::new() }
    }

    /// Call it after each render.
    pub fn record(
        &self,
        store: Option<&Rc<Store<T>>>,
        menu: &Rc<MenuHandle>,
        row: &Rc<T>,
        column: &AttrValue,
    ) {
        let (subject, _) = self.listed.get_or_init(|| {
            let subject = Rc::new(RowSubject {
                store: store.cloned(),
                menu: menu.clone(),
                props: RefCell::new((row.clone(), column.clone())),
                last_report: RefCell::new(None),
            });
            (subject.clone(), Registration::new(self.inspector_scope.clone(), subject))
        });
        subject.props.replace((row.clone(), column.clone()));
        subject.last_report.take();
    }
}

struct RowSubject<T> {
    /// That of the nearest provider.
    store: Option<Rc<Store<T>>>,
    menu: Rc<MenuHandle>,
    /// The row and the column.
    props: RefCell<(Rc<T>, AttrValue)>,
    /// A report calls the app's `render` functions, so it is kept until one of its inputs changes.
    last_report: RefCell<Option<(Vec<ProviderState<T>>, Report)>>,
}

/// A provider's `render`, and what its `has_actions` says of the row.
type ProviderState<T> = (Callback<ItemsRequest<T>, Html>, bool);

impl<T: 'static> RowSubject<T> {
    /// The providers from the nearest outwards.
    fn stores(&self) -> impl Iterator<Item = &Rc<Store<T>>> {
        successors(self.store.as_ref(), |store| store.outer.as_ref())
    }

    fn has_actions(&self, store: &Store<T>) -> bool {
        store.settings.borrow().has_actions(&self.props.borrow().0)
    }

    /// The items that one provider adds itself, and whether it asks for those of the next.
    fn own_items(&self, store: &Rc<Store<T>>) -> (String, bool) {
        let inherits = Rc::new(Cell::new(false));
        let stand_in = Callback::from({
            let inherits = inherits.clone();
            move |_| {
                inherits.set(true);
                html! { "{inherited}" }
            }
        });
        let swap_outer_render = |render| Some(store.outer.as_ref()?.render.replace(render));
        let outer_render = swap_outer_render(stand_in);
        let (row, column) = &*self.props.borrow();
        let items = store.render(row, column, &self.menu);
        if let Some(render) = outer_render {
            swap_outer_render(render);
        }
        (ValueText(&items).text(), inherits.get())
    }

    fn new_report(&self) -> Report {
        let mut links = Vec::new();
        // Why the row's items do not reach the next provider, whose `render` is then not called.
        let mut obstacle = None;
        for store in self.stores() {
            let (value, outcome) = if !self.has_actions(store) {
                obstacle = Some("A provider below it has no actions for this row.");
                let reason = "Its has_actions is false for this row.";
                (String::new(), Outcome::unused("skipped", reason))
            } else if let Some(reason) = obstacle {
                (String::new(), Outcome::unused("not inherited", reason))
            } else {
                let (items, inherits) = self.own_items(store);
                obstacle =
                    (!inherits).then_some("A provider below it does not call actions.inherited().");
                (items, Outcome::Used("used"))
            };
            let origin = store.origin;
            links.push(Link { tag: "Provider", origin, value, outcome, nodes: Vec::new() });
        }
        if links.is_empty() {
            let note = "No TableActionsProvider for this type of row is above it.";
            return Report { note: Some(note), sections: Vec::new() };
        }
        links.reverse();
        let (title, rule) = ("actions", "nearest, and what it inherits");
        Report { note: None, sections: vec![Section { title, rule, value: None, links }] }
    }
}

impl<T: 'static> Subject for RowSubject<T> {
    fn summary(&self) -> Summary {
        Summary {
            category: Category::RowActions,
            // A `Table` writes its own row menus, so they are listed by their nearest provider.
            origin: self.store.as_ref().and_then(|store| store.origin),
            type_name: type_name::<T>(),
            warning: self.store.is_none().then_some("no provider"),
        }
    }

    fn nodes(&self) -> Vec<Node> {
        Vec::from_iter(self.menu.root_element().map(Node::from))
    }

    fn report(&self) -> Report {
        let state = |store: &Rc<Store<T>>| (store.render.borrow().clone(), self.has_actions(store));
        let states: Vec<_> = self.stores().map(state).collect();
        let report = match self.last_report.take() {
            Some((last_states, report)) if last_states == states => report,
            _ => self.new_report(),
        };
        self.last_report.replace(Some((states, report.clone())));
        report
    }
}
