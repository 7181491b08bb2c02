//! A `Root` as a subject of the inspector.

use std::any::type_name;
use std::cell::{OnceCell, RefCell};
use std::iter::{once, successors};
use std::rc::Rc;

use web_sys::Node;
use yew::html::{AnyScope, Scope};
use yew::prelude::*;

use super::explain::{Explainer, LinkKind, TracedLink};
use super::provider::{BaseProvider, Defaults, Provider, Scoped};
use super::traits::{Composable, Compose, Given};
use crate::trace::{
    Category, InspectorScope, Markers, Origin, Registration, Report, Subject, Summary,
};

/// What a `Root` keeps for the inspector.
pub(super) struct RootTracer<C: Composable> {
    subject: Rc<RootSubject<C>>,
    registration: OnceCell<Registration>,
}

struct RootSubject<C: Composable> {
    root: AnyScope,
    /// The path of the module that `composable!` declared.
    module: &'static str,
    markers: Markers,
    last_render: RefCell<Option<Render<C::Props>>>,
}

struct Render<P: Compose> {
    origin: Option<Origin>,
    own: Rc<Given<P>>,
    merged: Rc<P>,
    is_mounted: bool,
}

impl<C: Composable> RootTracer<C> {
    pub fn new<R: Component<Message = ()>>(root: &Scope<R>) -> Self {
        let parts = type_name::<C>();
        let subject = RootSubject {
            root: root.clone().into(),
            module: parts.split_once("::Parts").map_or(parts, |(module, _)| module),
            markers: Markers::new(root.callback(|()| ())),
            last_render: RefCell::new(None),
        };
        Self { subject: Rc::new(subject), registration: OnceCell::new() }
    }

    /// Records a render of the `Root`, and returns its `html` between the markers.
    pub fn record(
        &self,
        origin: Option<Origin>,
        own: &Rc<Given<C::Props>>,
        merged: &Rc<C::Props>,
        html: Html,
    ) -> Html {
        let is_mounted = matches!(&html, Html::VComp(_));
        let render = Render { origin, own: own.clone(), merged: merged.clone(), is_mounted };
        self.subject.last_render.replace(Some(render));
        self.subject.markers.around(html)
    }

    pub fn register(&self) {
        self.registration.get_or_init(|| {
            Registration::new(InspectorScope::around(&self.subject.root), self.subject.clone())
        });
    }
}

impl<C: Composable> Subject for RootSubject<C> {
    fn summary(&self) -> Summary {
        let render = self.last_render.borrow();
        let is_mounted = render.as_ref().is_some_and(|render| render.is_mounted);
        Summary {
            category: Category::Component,
            origin: render.as_ref().and_then(|render| render.origin),
            type_name: self.module,
            warning: (!is_mounted).then_some("not mounted"),
        }
    }

    fn nodes(&self) -> Vec<Node> {
        self.markers.nodes()
    }

    fn report(&self) -> Report {
        let Some(render) = &*self.last_render.borrow() else { return Report::default() };
        let own =
            TracedLink { kind: LinkKind::Root, origin: render.origin, given: render.own.clone() };
        // A subscription ends at a `Scoped`, so the hidden providers are found in Yew's tree.
        let ancestors = successors(self.root.get_parent(), |scope| scope.get_parent());
        let links: Vec<_> = once(own).chain(ancestors.filter_map(provider_link::<C>)).collect();
        let mut explainer = Explainer::new(&links, &*render.merged);
        C::Props::explain(&mut explainer);

        let note = if !render.is_mounted {
            Some("It is not mounted, because its mount_when function returns false.")
        } else if links.len() == 1 {
            Some("No provider of this component is above it.")
        } else {
            None
        };
        Report { note, sections: explainer.sections }
    }
}

fn provider_link<C: Composable>(scope: &AnyScope) -> Option<TracedLink<Given<C::Props>>> {
    link_of(scope.try_downcast::<Provider<C>>(), LinkKind::Provider)
        .or_else(|| link_of(scope.try_downcast::<Scoped<C>>(), LinkKind::Scoped))
        .or_else(|| link_of(scope.try_downcast::<Defaults<C>>(), LinkKind::Defaults))
}

fn link_of<C: Composable, const ENDS_CHAIN: bool, const IS_DEFAULT: bool>(
    scope: Option<Scope<BaseProvider<C, ENDS_CHAIN, IS_DEFAULT>>>,
    kind: LinkKind,
) -> Option<TracedLink<Given<C::Props>>> {
    let provider = scope.as_ref()?.get_component()?;
    Some(TracedLink { kind, origin: provider.trace.get().origin(), given: provider.given.clone() })
}
