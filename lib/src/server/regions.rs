//! Finds the marked parts in the text that Yew rendered.

use std::hash::{DefaultHasher, Hasher};
use std::ops::Range;

use crate::outlet::prerender::{Part, MARKER_END};

/// One part, where it is written. Regions are known by their place in the order of the text, and
/// the first is the page.
pub(super) struct Region<'a> {
    pub part: &'a Part,
    /// With its markers.
    pub outer: Range<usize>,
    pub inner: Range<usize>,
    pub parent: Option<usize>,
    pub children: Vec<usize>,
}

impl Region<'_> {
    /// Whether it is a content that is shown somewhere else, or nowhere.
    pub fn is_projected(&self) -> bool {
        matches!(self.part, Part::Content { inline: false, .. })
    }
}

/// The regions, and a hash of the page. Ids made of that are the same whenever the page is, and
/// differ from those of another app that is rendered into the same document.
pub(super) fn find<'a>(text: &str, token: &str, parts: &'a [Part]) -> (Vec<Region<'a>>, u32) {
    let (mut regions, mut open) = (Vec::<Region>::new(), None::<usize>);
    let (mut hasher, mut end) = (DefaultHasher::new(), 0);
    for (start, _) in text.match_indices(token) {
        hasher.write(&text.as_bytes()[end..start]);
        let number = text[start + token.len()..].split(MARKER_END).next().unwrap_or_default();
        end = start + token.len() + number.len() + MARKER_END.len_utf8();
        if let Some(part) = number.parse().ok().and_then(|index: usize| parts.get(index)) {
            let (index, children) = (regions.len(), Vec::new());
            regions.push(Region {
                part,
                outer: start..end,
                inner: end..end,
                parent: open,
                children,
            });
            open.replace(index).inspect(|&parent| regions[parent].children.push(index));
        } else if let Some(closed) = open.map(|index| &mut regions[index]) {
            (closed.inner.end, closed.outer.end, open) = (start, end, closed.parent);
        }
    }
    (regions, hasher.finish() as u32)
}

/// The region at `index`, and those around it, from the inside out.
pub(super) fn outwards<'a>(
    regions: &'a [Region],
    index: usize,
) -> impl Iterator<Item = usize> + 'a {
    std::iter::successors(Some(index), |&index| regions[index].parent)
}
