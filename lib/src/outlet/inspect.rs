//! What the inspector shows of an outlet: its contents, and why any of them is not shown.

use std::any::type_name;

use yew::html::{BaseComponent, Scope};

use super::kind::OutletMode;
use super::traced_channel::{ChannelKind, ChannelTracer, TracedChannel, TracedSource};
use crate::trace::{node_text, Category, Link, Outcome, Report, Section};

pub(super) fn tracer<K>(owner: &Scope<impl BaseComponent>) -> ChannelTracer {
    let kind =
        ChannelKind { category: Category::Outlet, type_name: type_name::<K>(), label, report };
    ChannelTracer::new(kind, &owner.clone().into())
}

fn label(channel: &TracedChannel) -> Option<String> {
    let name = &channel.address.name;
    (!name.is_empty()).then(|| format!("name=\"{name}\""))
}

fn report(channel: &TracedChannel) -> Report {
    let sources = channel.sources();
    let Some((_, mode)) = channel.outlet() else {
        let outcome = without_outlet(channel);
        let links = sources.iter().map(|source| link(source, outcome.clone())).collect();
        return Report { note: None, sections: vec![section("contents", "", links)] };
    };

    let last = sources.iter().rposition(|source| source.obstacle.is_none());
    let outcome = |index: usize| match mode {
        OutletMode::Append => Outcome::Used("shown"),
        OutletMode::Replace if Some(index) == last => Outcome::Wins,
        OutletMode::Replace => {
            Outcome::unused("replaced", "The outlet shows only the last content.")
        }
    };
    let links = sources.iter().enumerate().map(|(index, source)| link(source, outcome(index)));
    let rule = if mode == OutletMode::Append { "all, in order" } else { "the last" };
    let mut sections = vec![section("contents", rule, links.collect())];

    // A content that was meant for this outlet may have gone to another name or scope.
    let mut lost = Vec::new();
    for other in channel.relatives().iter().filter(|other| !other.is_received()) {
        let outcome = without_outlet(other);
        lost.extend(other.sources().iter().map(|source| link(source, outcome.clone())));
    }
    lost.retain(|link| matches!(link.outcome, Outcome::Unused { .. }));
    if !lost.is_empty() {
        sections.push(section("contents of this kind without an outlet", "", lost));
    }
    let note = sources.is_empty().then_some("It has no content, so it shows its fallback.");
    Report { note, sections }
}

fn without_outlet(channel: &TracedChannel) -> Outcome {
    let name = &channel.address.name;
    if channel.is_received() {
        let reason = "Its outlet is inside a content that the outlet would have to show.";
        Outcome::unused("no outlet", reason)
    } else if channel
        .relatives()
        .iter()
        .any(|other| other.address.name == *name && other.is_received())
    {
        Outcome::unused("another scope", "An OutletScope stands between it and its outlet.")
    } else if name.is_empty() {
        Outcome::unused("no outlet", "No outlet of this kind without a name is mounted.")
    } else {
        let reason = format!("No outlet of this kind with name=\"{name}\" is mounted.");
        Outcome::unused("no outlet", reason)
    }
}

fn link(traced: &TracedSource, outcome: Outcome) -> Link {
    let host = traced.source.host().map(|host| &host.element);
    let text = host.map(|host| node_text(host, usize::MAX)).filter(|text| !text.is_empty());
    let text = text.or_else(|| Some(host?.inner_html())).unwrap_or_default();
    traced.link("Content", text, outcome)
}

fn section(title: &'static str, rule: &'static str, links: Vec<Link>) -> Section {
    Section { title, rule, value: None, links }
}
