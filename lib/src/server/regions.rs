//! Finds the marked parts in the text that Yew rendered.

use std::iter::successors;
use std::ops::Range;

use memchr::memmem;

use crate::outlet::prerender::{ContentPart, Part, MARKER_END};
use crate::outlet::Placement;

/// One part, where it is written. Regions are known by their index in the order of the text, and
/// the first is the page.
pub(super) struct Region<'a> {
    pub part: &'a Part,
    /// With its markers.
    pub outer: Range<usize>,
    pub inner: Range<usize>,
    pub parent: Option<usize>,
    pub children: Vec<usize>,
}

impl<'a> Region<'a> {
    pub fn content(&self) -> Option<&'a ContentPart> {
        match self.part {
            Part::Content(content) => Some(content),
            _ => None,
        }
    }

    /// Whether it is a content that is shown somewhere else, or nowhere.
    pub fn is_projected(&self) -> bool {
        self.content().is_some_and(|content| content.settings.placement != Placement::Inline)
    }
}

pub(super) fn find<'a>(text: &str, token: &str, parts: &'a [Part]) -> Vec<Region<'a>> {
    let (mut regions, mut open) = (Vec::<Region>::new(), None::<usize>);
    for start in memmem::find_iter(text.as_bytes(), token) {
        let number = text[start + token.len()..].split(MARKER_END).next().unwrap_or_default();
        let end = start + token.len() + number.len() + MARKER_END.len_utf8();
        if let Some(part) = number.parse().ok().and_then(|index: usize| parts.get(index)) {
            let (index, parent) = (regions.len(), open);
            if let Some(parent) = parent {
                regions[parent].children.push(index);
            }
            let (outer, inner) = (start..end, end..end);
            regions.push(Region { part, outer, inner, parent, children: Vec::new() });
            open = Some(index);
        } else if let Some(closed) = open.map(|index| &mut regions[index]) {
            closed.inner.end = start;
            closed.outer.end = end;
            open = closed.parent;
        }
    }
    regions
}

/// The region at `index`, and those around it, from the inside out.
pub(super) fn ancestors<'a>(
    regions: &'a [Region],
    index: usize,
) -> impl Iterator<Item = usize> + 'a {
    successors(Some(index), |&index| regions[index].parent)
}
