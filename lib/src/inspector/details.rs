//! Draws the report of the subject that was picked.

use web_sys::Node;
use yew::prelude::*;

use crate::trace::{Link, Origin, Outcome, Report, Section};

/// A value is cut after this many characters, until the developer asks for the rest.
const SHORT_VALUE_LENGTH: usize = 140;

#[derive(PartialEq)]
pub(super) struct Details {
    pub title: String,
    pub label: String,
    pub origin: Option<Origin>,
    pub report: Report,
}

impl Details {
    /// `onpoint` gets the nodes of the link under the pointer, and no nodes when it leaves.
    pub fn view(&self, onpoint: &Callback<Vec<Node>>) -> Html {
        let (given, not_given): (Vec<_>, Vec<_>) =
            self.report.sections.iter().partition(|it| !it.links.is_empty() || it.value.is_none());
        // What the `Root` gives alone is plain from the source, so the other props come first.
        let (by_root, mut given): (Vec<_>, Vec<_>) =
            given.into_iter().partition(|it| matches!(&it.links[..], [only] if only.tag == "Root"));
        given.extend(by_root);
        html! {
            <>
                <h3>
                    <b>{ &self.title }</b>{ " " }
                    <span class="label">{ &self.label }</span>{ " " }
                    { origin_view(self.origin) }
                </h3>
                if let Some(note) = self.report.note {
                    <p class="note">{ note }</p>
                }
                <div>{ for given.into_iter().map(|section| section_view(section, onpoint)) }</div>
                if !not_given.is_empty() {
                    <details>
                        <summary>{ format!("Props that no link gives ({})", not_given.len()) }</summary>
                        { for not_given.into_iter().map(|section| section_view(section, onpoint)) }
                    </details>
                }
            </>
        }
    }
}

fn section_view(section: &Section, onpoint: &Callback<Vec<Node>>) -> Html {
    html! {
        <div key={section.title} class="chain">
            <h4><span>{ section.title }</span>{ " " }<span class="rule">{ section.rule }</span></h4>
            if let Some(value) = &section.value {
                <Value text={value.clone()} />
            }
            if !section.links.is_empty() {
                <ol>{ for section.links.iter().map(|link| link_view(link, onpoint)) }</ol>
            }
        </div>
    }
}

fn link_view(link: &Link, onpoint: &Callback<Vec<Node>>) -> Html {
    let (class, badge, reason) = match &link.outcome {
        Outcome::Wins => ("wins", "wins", None),
        Outcome::Used(label) => ("used", *label, None),
        Outcome::Unused { label, reason } => ("unused", *label, Some(reason)),
    };
    let nodes = link.nodes.clone();
    html! {
        <li {class} onpointerenter={onpoint.reform(move |_| nodes.clone())}
            onpointerleave={onpoint.reform(|_| Vec::new())}>
            <div class="source">
                <span class="tag">{ link.tag }</span>{ " " }
                { origin_view(link.origin) }{ " " }
                <span class="badge">{ badge }</span>
            </div>
            if !link.value.is_empty() {
                <Value text={link.value.clone()} />
            }
            if let Some(reason) = reason {
                <p class="reason">{ reason }</p>
            }
        </li>
    }
}

pub(super) fn origin_view(origin: Option<Origin>) -> Html {
    let Some(origin) = origin else { return Html::default() };
    html! {
        <span class="origin" title={format!("{}:{}", origin.file(), origin.line())}>
            if let Some(component) = origin.component() {
                <span class="component">{ format!("in {component}") }</span>{ " " }
            }
            <span class="position">{ origin.short_position() }</span>
        </span>
    }
}

#[derive(PartialEq, Properties)]
struct ValueProps {
    text: String,
}

#[component]
fn Value(ValueProps { text }: &ValueProps) -> Html {
    let is_expanded = use_state(|| false);
    let cut = text.char_indices().nth(SHORT_VALUE_LENGTH).map(|(index, _)| index);
    let shown = match cut {
        Some(cut) if !*is_expanded => format!("{}…", &text[..cut]),
        _ => text.clone(),
    };
    let action = if *is_expanded { "Show less" } else { "Show all" };
    html! {
        <div class="value">
            <code>{ shown }</code>
            if cut.is_some() {
                <button type="button" class="link" onclick={move |_| is_expanded.set(!*is_expanded)}>
                    { action }
                </button>
            }
        </div>
    }
}
