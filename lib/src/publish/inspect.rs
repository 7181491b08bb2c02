//! What the inspector shows of a published type.

use std::any::type_name;

use yew::html::{BaseComponent, Scope};

use super::published::Published;
use crate::outlet::traced_channel::{ChannelKind, ChannelTracer, TracedChannel, TracedSource};
use crate::trace::{not_debug_text, Category, Link, Outcome, Report, Section};

pub(super) fn tracer<T>(owner: &Scope<impl BaseComponent>) -> ChannelTracer {
    let kind =
        ChannelKind { category: Category::Published, type_name: type_name::<T>(), label, report };
    ChannelTracer::new(kind, &owner.clone().into())
}

fn label(channel: &TracedChannel) -> Option<String> {
    debug_text(channel.sources().iter().rfind(|traced| traced.obstacle.is_none())?)
}

fn report(channel: &TracedChannel) -> Report {
    let rule = "use_published gives the last";
    let mut sections = vec![Section { title: "values", rule, value: None, links: links(channel) }];
    let unread = channel.relatives().into_iter().filter(|other| !other.is_received());
    let links: Vec<_> = unread.flat_map(|other| links(&other)).collect();
    if !links.is_empty() {
        sections.push(Section { title: "values in other scopes", rule: "", value: None, links });
    }
    Report { note: None, sections }
}

fn links(channel: &TracedChannel) -> Vec<Link> {
    let sources = channel.sources();
    let last = sources.iter().rposition(|traced| traced.obstacle.is_none());
    let link = |(index, traced): (usize, &TracedSource)| {
        let outcome = if !channel.is_received() {
            Outcome::unused("not read", "No component in its OutletScope reads this type.")
        } else if Some(index) == last {
            Outcome::Wins
        } else {
            Outcome::Used("only in use_all_published")
        };
        let text = debug_text(traced).unwrap_or_else(|| not_debug_text(channel.kind.type_name));
        traced.link("Publish", text, outcome)
    };
    sources.iter().enumerate().map(link).collect()
}

fn debug_text(traced: &TracedSource) -> Option<String> {
    traced.trace.debug_text(&**Published::of(&traced.source)?.value.borrow())
}
