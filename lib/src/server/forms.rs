//! Associates the controls of contents with the forms that they are written in, as `outlet/form.rs`
//! does in the browser.

use std::ops::Range;

use memchr::memchr2_iter;

use super::random::random;
use super::regions::Region;
use super::tags::{tags, Tag};
use crate::outlet::prerender::{CONTROLS, OUR_DISABLED, OUR_FORM};

/// The attributes to add to a page.
#[derive(Default)]
pub(super) struct FormAttributes {
    /// Each text with its offset, in the order of the offsets.
    pub insertions: Vec<(usize, String)>,
    /// The random part of the ids that were given to forms, if any form needed one. A hash of the
    /// page would not do, because a document may hold the same app twice.
    pub nonce: Option<u32>,
}

struct OpenForm {
    name_end: usize,
    id: Option<String>,
}

pub(super) fn form_attributes(html: &str, regions: &[Region]) -> FormAttributes {
    let mut result = FormAttributes::default();
    let projected = || regions.iter().filter(|region| region.is_projected());
    let mut coming = projected().peekable();
    let (mut contents, mut forms) = (Vec::<&Region>::new(), Vec::<OpenForm>::new());
    // For each open fieldset, its offset if it is disabled.
    let mut fieldsets = Vec::<Option<usize>>::new();
    for tag in relevant_tags(html, projected()) {
        let offset = tag.name_end;
        contents.extend(std::iter::from_fn(|| coming.next_if(|next| next.inner.start < offset)));
        while contents.last().is_some_and(|content| content.inner.end < offset) {
            contents.pop();
        }
        let content_start = contents.last().map_or(0, |content| content.inner.start);
        let form = forms.last_mut().filter(|form| form.name_end < content_start && !tag.is_end);
        if let Some(form) = form.filter(|_| CONTROLS.split(',').any(|name| tag.is(name))) {
            let id = form.id.get_or_insert_with(|| result.add_id(form.name_end));
            let is_disabled = fieldsets.iter().flatten().any(|start| *start < content_start);
            result.insertions.push((offset, control_attributes(&tag, id, is_disabled)));
        }
        if tag.is("form") && tag.is_end {
            forms.pop();
        } else if tag.is("form") {
            let id = tag.attribute("id").filter(|id| !id.is_empty());
            forms.push(OpenForm { name_end: offset, id: id.map(|id| id.replace('"', "&quot;")) });
        } else if tag.is("fieldset") && tag.is_end {
            fieldsets.pop();
        } else if tag.is("fieldset") {
            fieldsets.push(tag.attribute("disabled").map(|_| offset));
        }
    }
    result.insertions.sort_by_key(|(offset, _)| *offset);
    result
}

impl FormAttributes {
    /// Gives an id to the form whose name ends at `offset`, and returns it.
    fn add_id(&mut self, offset: usize) -> String {
        let nonce = self.nonce.get_or_insert_with(|| random() as u32);
        let id = format!("yc-form-{nonce:x}-{}", self.insertions.len());
        self.insertions.push((offset, format!(" id=\"{id}\"")));
        id
    }
}

/// All tags in `contents`, and before each content the tags up to the last that may open or close a
/// form or a fieldset. Most of a long page is thus skipped.
fn relevant_tags<'a>(
    html: &'a str,
    contents: impl Iterator<Item = &'a Region<'a>>,
) -> impl Iterator<Item = Tag<'a>> {
    // Each range to read, with the offset at which its last relevant tag may start.
    let mut ranges = Vec::<(Range<usize>, usize)>::new();
    let mut end = 0;
    for Region { outer, .. } in contents {
        let is_nested = outer.start < end;
        if !is_nested {
            if let Some(last) = last_form_tag(&html[end..outer.start]) {
                ranges.push((end..outer.start, end + last));
            }
            ranges.push((outer.clone(), outer.end));
            end = outer.end;
        }
    }
    ranges.into_iter().flat_map(move |(range, last)| {
        tags(&html[..range.end], range.start).take_while(move |tag| tag.range.start <= last)
    })
}

/// The offset of the last name in `html` that looks like the tag of a form or a fieldset.
fn last_form_tag(html: &str) -> Option<usize> {
    memchr2_iter(b'f', b'F', html.as_bytes()).rev().find(|&offset| {
        let (before, after) = html.split_at(offset);
        let is_named =
            |name: &str| after.get(..name.len()).is_some_and(|it| it.eq_ignore_ascii_case(name));
        (before.ends_with('<') || before.ends_with("</"))
            && (is_named("form") || is_named("fieldset"))
    })
}

fn control_attributes(control: &Tag, form_id: &str, is_disabled: bool) -> String {
    let mut attributes = String::new();
    if control.attribute("form").is_none() {
        attributes += &format!(" form=\"{form_id}\" {OUR_FORM}=\"{form_id}\"");
    }
    if is_disabled && control.attribute("disabled").is_none() {
        attributes += &format!(" disabled=\"{OUR_DISABLED}\"");
    }
    attributes
}
