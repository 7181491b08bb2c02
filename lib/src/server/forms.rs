//! Ties the controls of contents to the forms that they are written in, as the browser half does.

use super::regions::Region;
use super::tags::{tags, Tag};
use crate::outlet::prerender::{CONTROLS, OUR_DISABLED, OUR_FORM};

/// Text to add at an offset.
pub(super) type Insertion = (usize, String);

struct Form {
    name_end: usize,
    id: Option<String>,
}

/// In the order of their offsets.
pub(super) fn insertions(html: &str, regions: &[Region], page_hash: u32) -> Vec<Insertion> {
    let mut insertions = Vec::new();
    let mut coming = regions.iter().filter(|region| region.is_projected()).peekable();
    let (mut contents, mut forms) = (Vec::<&Region>::new(), Vec::<Form>::new());
    // The offset of each open fieldset that is disabled.
    let (mut fieldsets, mut made_ids) = (Vec::<Option<usize>>::new(), 0);
    for tag in tags(if html.contains("<form") { html } else { "" }) {
        let at = tag.name_end;
        contents.extend(std::iter::from_fn(|| coming.next_if(|next| next.inner.start < at)));
        while contents.last().is_some_and(|content| content.inner.end < at) {
            contents.pop();
        }
        let content_start = contents.last().map_or(0, |content| content.inner.start);
        let form = forms.last_mut().filter(|form| form.name_end < content_start && !tag.is_end);
        if let Some(form) = form.filter(|_| CONTROLS.split(',').any(|name| tag.is(name))) {
            let id = form.id.get_or_insert_with(|| {
                made_ids += 1;
                let id = format!("yc-form-{page_hash:x}-{made_ids}");
                insertions.push((form.name_end, format!(" id=\"{id}\"")));
                id
            });
            let is_disabled = fieldsets.iter().flatten().any(|start| *start < content_start);
            insertions.push((at, attributes_for(&tag, id, is_disabled)));
        }
        match (tag.is_end, tag.is("form"), tag.is("fieldset")) {
            (true, true, _) => drop(forms.pop()),
            (true, _, true) => drop(fieldsets.pop()),
            (false, true, _) => {
                let id = tag.attribute("id").filter(|id| !id.is_empty());
                forms.push(Form { name_end: at, id: id.map(|id| id.replace('"', "&quot;")) });
            }
            (false, _, true) => fieldsets.push(tag.attribute("disabled").map(|_| at)),
            _ => {}
        }
    }
    insertions.sort_by_key(|(offset, _)| *offset);
    insertions
}

fn attributes_for(control: &Tag, form_id: &str, is_disabled: bool) -> String {
    let mut attributes = String::new();
    if control.attribute("form").is_none() {
        attributes += &format!(" form=\"{form_id}\" {OUR_FORM}=\"{form_id}\"");
    }
    if is_disabled && control.attribute("disabled").is_none() {
        attributes += &format!(" disabled=\"{OUR_DISABLED}\"");
    }
    attributes
}
