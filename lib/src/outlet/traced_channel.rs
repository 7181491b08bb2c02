//! A channel as a subject of the inspector. Outlets, published values and the head all use it.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::Map;
use slab::Slab;
use web_sys::{Element, Node};
use yew::html::AnyScope;
use yew::NodeRef;

use super::address::Address;
use super::arrange::{outlet_in_use, sorted, split_active};
use super::entries::{Placement, Source};
use super::kind::OutletMode;
use super::registry;
use crate::trace::generated::Trace;
use crate::trace::{
    Category, InspectorScope, Link, Outcome, Registration, Report, Subject, Summary,
};

/// How one pattern presents its channels.
#[derive(Clone, Copy)]
pub(crate) struct ChannelKind {
    pub category: Category,
    pub type_name: &'static str,
    pub label: fn(&TracedChannel) -> Option<String>,
    pub report: fn(&TracedChannel) -> Report,
}

pub(crate) struct TracedChannel {
    pub address: Address,
    pub kind: ChannelKind,
    inspector_scope: Option<InspectorScope>,
    members: RefCell<Slab<Member>>,
}

/// A component that sends to the channel, or one of its outlets.
struct Member {
    /// The source's anchor, or the outlet's element.
    element: NodeRef,
    trace: Trace,
    is_outlet: bool,
}

/// A source, with what is known of it before its own pattern's rules apply.
pub(crate) struct TracedSource {
    pub source: Rc<Source>,
    pub trace: Trace,
    /// Why it does not reach the channel. `None` if it does.
    pub obstacle: Option<Outcome>,
}

impl TracedSource {
    /// `outcome` counts only if the source reaches the channel.
    pub fn link(&self, tag: &'static str, value: String, outcome: Outcome) -> Link {
        let nodes = Vec::from_iter(self.source.host().map(|host| host.element.clone().into()));
        let outcome = self.obstacle.clone().unwrap_or(outcome);
        Link { tag, origin: self.trace.origin(), value, outcome, nodes }
    }
}

thread_local! {
    /// Sorted by address, as in the registry.
    static CHANNELS: RefCell<Vec<ListedChannel>> = const { RefCell::new(Vec::new()) };
}

type ListedChannel = (Rc<TracedChannel>, Registration);

fn search(channels: &[ListedChannel], address: &Address) -> Result<usize, usize> {
    channels.binary_search_by(|(channel, _)| channel.address.cmp(address))
}

/// What a source or an outlet keeps for the inspector. Call `record_…` after each render.
pub(crate) struct ChannelTracer {
    kind: ChannelKind,
    inspector_scope: Option<InspectorScope>,
    membership: Option<Membership>,
}

/// A channel is listed for as long as one of these exists for it.
struct Membership {
    channel: Rc<TracedChannel>,
    key: usize,
}

impl ChannelTracer {
    pub fn new(kind: ChannelKind, owner: &AnyScope) -> Self {
        Self { kind, inspector_scope: InspectorScope::around(owner), membership: None }
    }

    pub fn record_source(&mut self, address: &Address, anchor: &NodeRef, trace: Trace) {
        self.record(address, Member { element: anchor.clone(), trace, is_outlet: false });
    }

    pub fn record_outlet(&mut self, address: &Address, element: &NodeRef, trace: Trace) {
        self.record(address, Member { element: element.clone(), trace, is_outlet: true });
    }

    /// For new props that cause no render. They may be those of another tag.
    pub fn set_trace(&self, trace: Trace) {
        if let Some(Membership { channel, key }) = &self.membership {
            channel.members.borrow_mut()[*key].trace = trace;
        }
    }

    fn record(&mut self, address: &Address, member: Member) {
        match &self.membership {
            Some(Membership { channel, key }) if channel.address == *address => {
                channel.members.borrow_mut()[*key] = member;
            }
            _ => {
                let channel = self.find_or_list(address);
                let key = channel.members.borrow_mut().insert(member);
                self.membership = Some(Membership { channel, key });
            }
        }
    }

    fn find_or_list(&self, address: &Address) -> Rc<TracedChannel> {
        let list = || {
            let channel = Rc::new(TracedChannel {
                address: address.clone(),
                kind: self.kind,
                inspector_scope: self.inspector_scope.clone(),
                members: RefCell::default(),
            });
            (channel.clone(), Registration::new(self.inspector_scope.clone(), channel))
        };
        CHANNELS.with_borrow_mut(|channels| {
            let index = search(channels, address).unwrap_or_else(|index| {
                channels.insert(index, list());
                index
            });
            channels[index].0.clone()
        })
    }
}

impl Drop for Membership {
    fn drop(&mut self) {
        self.channel.members.borrow_mut().remove(self.key);
        if self.channel.members.borrow().is_empty() {
            CHANNELS.with_borrow_mut(|channels| {
                Some(channels.remove(search(channels, &self.channel.address).ok()?))
            });
        }
    }
}

impl TracedChannel {
    /// The element and the mode of the outlet in use.
    pub(super) fn outlet(&self) -> Option<(Element, OutletMode)> {
        let channel = registry::find(&self.address)?;
        let (sources, outlets) = (channel.sources.borrow(), channel.outlets.borrow());
        let outlet = outlet_in_use(&outlets, &sources)?;
        let mode = outlet.settings.borrow().mode;
        Some((outlet.position.element.clone(), mode))
    }

    /// Whether an outlet shows the channel, or something reads it if it is not for outlets.
    pub fn is_received(&self) -> bool {
        registry::find(&self.address).is_some_and(|channel| match self.kind.category {
            Category::Outlet => !channel.outlets.borrow().is_empty(),
            _ => !channel.subscribers.borrow().is_empty(),
        })
    }

    /// The other channels of this type: those with another name, or in another `OutletScope`.
    pub fn relatives(&self) -> Vec<Rc<Self>> {
        let identity = |channel: &Self| (channel.kind.category, channel.kind.type_name);
        CHANNELS.with_borrow(|channels| {
            let channels = channels.iter().map(|(channel, _)| channel);
            let is_relative = |other: &&Rc<Self>| {
                identity(other) == identity(self)
                    && other.inspector_scope == self.inspector_scope
                    && other.address != self.address
            };
            channels.filter(is_relative).cloned().collect()
        })
    }

    /// The sources in order, whether or not they reach the channel.
    pub fn sources(&self) -> Vec<TracedSource> {
        let Some(channel) = registry::find(&self.address) else { return Vec::new() };
        let (sources, outlets) = (channel.sources.borrow(), channel.outlets.borrow());
        let (members, member_keys) = (self.members.borrow(), Map::new());
        for (key, member) in members.iter() {
            member_keys.set(&member.element.get().into(), &(key as u32).into());
        }
        let (_, inactive) = split_active(&sources, outlet_in_use(&outlets, &sources));
        let trace = |source: &Source| {
            let key = member_keys.get(&source.position.element).as_f64();
            let is_active = !inactive.iter().any(|other| std::ptr::eq(*other, source));
            Some(TracedSource {
                source: sources.iter().find(|it| std::ptr::eq(&***it, source))?.clone(),
                // The server's copy of a content has no component yet.
                trace: key.map(|key| members[key as usize].trace).unwrap_or_default(),
                obstacle: (!is_active).then(|| obstacle(source)),
            })
        };
        sorted(sources.iter().map(Rc::as_ref).collect()).into_iter().filter_map(trace).collect()
    }
}

fn obstacle(source: &Source) -> Outcome {
    if !source.gates.are_open() {
        Outcome::unused("closed gate", "An OutletGate around it is closed.")
    } else if source.placement() == Placement::Inline {
        Outcome::Used("inline")
    } else {
        Outcome::unused("suspended", "A Suspense around it is showing its fallback.")
    }
}

impl Subject for TracedChannel {
    fn summary(&self) -> Summary {
        let members = self.members.borrow();
        let outlet = members.iter().find(|(_, member)| member.is_outlet);
        let origin = match self.kind.category {
            Category::Outlet => outlet.or(members.iter().next()).and_then(|it| it.1.trace.origin()),
            _ => None,
        };
        let is_lost = |source: &Rc<Source>| source.placement() != Placement::Inline;
        let has_lost_sources = !self.is_received()
            && registry::find(&self.address)
                .is_some_and(|it| it.sources.borrow().iter().any(is_lost));
        let warning = has_lost_sources.then_some(match self.kind.category {
            Category::Outlet => "no outlet",
            _ => "not read",
        });
        Summary { category: self.kind.category, origin, type_name: self.kind.type_name, warning }
    }

    fn label(&self) -> Option<String> {
        (self.kind.label)(self)
    }

    fn nodes(&self) -> Vec<Node> {
        Vec::from_iter(self.outlet().map(|(element, _)| element.into()))
    }

    fn report(&self) -> Report {
        (self.kind.report)(self)
    }
}
