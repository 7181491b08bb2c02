//! What the inspector shows of the title and the other head contents.

use std::iter::successors;

use web_sys::Element;
use yew::html::{BaseComponent, Scope};

use super::rules::{without_overridden, HeadElement};
use crate::outlet::traced_channel::{ChannelKind, ChannelTracer, TracedChannel, TracedSource};
use crate::trace::{Category, Link, Outcome, Report, Section};

pub(super) fn tracer(owner: &Scope<impl BaseComponent>) -> ChannelTracer {
    let kind = ChannelKind { category: Category::Head, type_name: "Title", label, report };
    ChannelTracer::new(kind, &owner.clone().into())
}

fn label(channel: &TracedChannel) -> Option<String> {
    let (titles, _) = titles_and_other_elements(channel);
    titles.into_iter().find(|link| link.outcome == Outcome::Wins).map(|link| link.value)
}

fn report(channel: &TracedChannel) -> Report {
    let (titles, others) = titles_and_other_elements(channel);
    let sections = [("title", "the last", titles), ("other elements", "all, in order", others)];
    let sections = sections.into_iter().filter(|(.., links)| !links.is_empty());
    let sections = sections.map(|(title, rule, links)| Section { title, rule, value: None, links });
    Report { note: None, sections: sections.collect() }
}

fn titles_and_other_elements(channel: &TracedChannel) -> (Vec<Link>, Vec<Link>) {
    let sources = channel.sources();
    let active = sources.iter().filter(|traced| traced.obstacle.is_none());
    let in_head = without_overridden(active.flat_map(elements).collect());
    let (mut titles, mut others) = (Vec::new(), Vec::new());
    for traced in &sources {
        for element in elements(traced) {
            let is_title = element.name() == "title";
            let outcome = if !channel.is_received() {
                Outcome::unused(
                    "another scope",
                    "An OutletScope keeps it from the document's head.",
                )
            } else if !in_head.contains(&element) {
                Outcome::unused("replaced", "A later one takes its place.")
            } else if is_title {
                Outcome::Wins
            } else {
                Outcome::Used("in the head")
            };
            if is_title {
                let text = element.text_content().unwrap_or_default();
                titles.push(traced.link("PageTitle", text, outcome));
            } else {
                others.push(traced.link("HeadContent", element.outer_html(), outcome));
            }
        }
    }
    (titles, others)
}

fn elements(traced: &TracedSource) -> impl Iterator<Item = Element> {
    let first = traced.source.host().and_then(|host| host.element.first_element_child());
    successors(first, Element::next_element_sibling).filter(HeadElement::is_allowed)
}
