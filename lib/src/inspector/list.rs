//! The list of subjects to pick from.

use std::rc::Rc;

use js_sys::JsString;
use wasm_bindgen::JsCast;
use web_sys::{Element, Node};
use yew::prelude::*;

use super::details::origin_view;
use crate::trace::{node_text, short_type_name, Category, Subject, SubjectId, Summary};

/// How many subjects of one group are listed at first. One tag in a loop may make thousands.
const FIRST_PAGE: usize = 5;
/// How many each "Show more" adds.
const NEXT_PAGE: usize = 50;
const LABEL_LENGTH: usize = 60;

/// What the developer has asked the list to show.
#[derive(Default)]
pub(super) struct ListOptions {
    pub filter: String,
    /// The group of each click on "Show more".
    pub extra_pages: Vec<Summary>,
}

/// The subjects that have one summary.
#[derive(PartialEq)]
pub(super) struct Group {
    summary: Summary,
    pub rows: Vec<Row>,
    unlisted: usize,
}

#[derive(PartialEq)]
pub(super) struct Row {
    pub id: SubjectId,
    label: String,
}

pub(super) fn groups(
    subjects: &[(SubjectId, Rc<dyn Subject>)],
    options: &ListOptions,
) -> Vec<Group> {
    let filter = lowercase(options.filter.trim());
    let matches = |text: &str| filter.is_empty() || lowercase(text).contains(&filter);
    let group = |(summary, mut members): (Summary, Vec<usize>)| {
        let origin = summary.origin.map(|origin| origin.to_string()).unwrap_or_default();
        if !matches(&title(&summary)) && !matches(&origin) {
            members.retain(|&index| matches(&label(&*subjects[index].1)));
        }
        let extra_pages = options.extra_pages.iter().filter(|it| **it == summary).count();
        let limit = FIRST_PAGE + NEXT_PAGE * extra_pages;
        let listed = members.iter().take(limit).map(|&index| &subjects[index]);
        let rows = listed.map(|(id, subject)| Row { id: *id, label: label(&**subject) }).collect();
        Group { summary, rows, unlisted: members.len().saturating_sub(limit) }
    };
    by_summary(subjects).into_iter().map(group).filter(|group| !group.rows.is_empty()).collect()
}

/// Each summary, in order, with the indices of its subjects.
fn by_summary(subjects: &[(SubjectId, Rc<dyn Subject>)]) -> Vec<(Summary, Vec<usize>)> {
    let mut groups: Vec<(Summary, Vec<usize>)> = Vec::new();
    for (index, (_, subject)) in subjects.iter().enumerate() {
        let summary = subject.summary();
        match groups.binary_search_by(|(other, _)| other.cmp(&summary)) {
            Ok(place) => groups[place].1.push(index),
            Err(place) => groups.insert(place, (summary, vec![index])),
        }
    }
    groups
}

/// The browser does this, as Rust's Unicode tables would add several KB to the download.
fn lowercase(text: &str) -> String {
    JsString::from(text).to_lower_case().into()
}

/// The short name of the subject's type.
pub(super) fn title(summary: &Summary) -> String {
    // The menu's own `composable!` is a private module, which apps know as `Menu`.
    let is_menu = summary.type_name.starts_with("yew_composition::menu::");
    short_type_name(if is_menu { "Menu" } else { summary.type_name })
}

/// What the subject says on the page, to tell it from others of its kind.
pub(super) fn label(subject: &dyn Subject) -> String {
    let text_of = |node: &Node| {
        let name = node.dyn_ref::<Element>().and_then(|it| it.get_attribute("aria-label"));
        Some(name.unwrap_or_else(|| node_text(node, LABEL_LENGTH)))
            .filter(|text| !text.trim().is_empty())
    };
    let text =
        subject.label().or_else(|| subject.nodes().iter().find_map(text_of)).unwrap_or_default();
    text.trim().chars().take(LABEL_LENGTH).collect()
}

pub(super) struct ListView<'a> {
    pub groups: &'a [Group],
    pub selected: Option<SubjectId>,
    pub onselect: Callback<SubjectId>,
    /// Called when the pointer or the focus enters a row, and with `None` when it leaves.
    pub onpoint: Callback<Option<SubjectId>>,
    pub onmore: Callback<Summary>,
}

impl ListView<'_> {
    /// The rows are radio buttons, so they are one tab stop and the arrow keys move among them.
    pub fn view(&self) -> Html {
        let categories = self.groups.chunk_by(|a, b| a.summary.category == b.summary.category);
        let mut items = Vec::new();
        for groups in categories {
            let heading = heading(groups[0].summary.category);
            items.push(html! { <h3 key={heading}>{ heading }</h3> });
            for group in groups {
                items.extend(group.rows.iter().map(|row| self.row(&group.summary, row)));
                items.extend((group.unlisted > 0).then(|| self.more_button(group)));
            }
        }
        html! { <div class="list" role="group" aria-label="Mounted now">{ for items }</div> }
    }

    fn row(&self, summary: &Summary, &Row { id, ref label }: &Row) -> Html {
        html! {
            <label key={id} class="row" onpointerenter={self.onpoint.reform(move |_| Some(id))}
                onpointerleave={self.onpoint.reform(|_| None)}>
                <input type="radio" name="subject" checked={self.selected == Some(id)}
                    onchange={self.onselect.reform(move |_| id)}
                    onfocus={self.onpoint.reform(move |_| Some(id))}
                    onblur={self.onpoint.reform(|_| None)} />
                <b>{ title(summary) }</b>{ " " }
                <span class="label">{ label }</span>{ " " }
                if let Some(warning) = summary.warning {
                    <span class="badge warning">{ warning }</span>{ " " }
                }
                { origin_view(summary.origin) }
            </label>
        }
    }

    fn more_button(&self, Group { summary, rows, unlisted }: &Group) -> Html {
        let summary = summary.clone();
        html! {
            <button key={format!("more {}", rows[0].id)} type="button" class="link more"
                onclick={self.onmore.reform(move |_| summary.clone())}>
                { format!("Show more ({unlisted} not listed)") }
            </button>
        }
    }
}

fn heading(category: Category) -> &'static str {
    match category {
        Category::Component => "Components",
        Category::Outlet => "Outlets",
        Category::Published => "Published values",
        Category::Head => "Document head",
        #[cfg(feature = "table")]
        Category::RowActions => "Row actions",
    }
}
