//! Writes the page again, with each content at its outlet and without our markers.

use std::ops::Range;

use super::forms::{self, Insertion};
use super::regions::{self, outwards, Region};
use super::routing::contents_of_outlets;
use crate::outlet::prerender::{Part, COPY};

/// What Yew writes around raw HTML, which is what the copies hydrate as. The empty comment is the
/// node by which Yew knows their place, as they themselves come and go.
const RAW: [&str; 2] = ["<!--<#>--><!---->", "<!--</#>-->"];

pub(super) fn stitch(text: &str, token: &str, parts: &[Part], hydratable: bool) -> String {
    let (regions, page_hash) = regions::find(text, token, parts);
    let page = Page {
        shown: contents_of_outlets(&regions),
        insertions: forms::insertions(text, &regions, page_hash),
        text,
        regions,
        hash: page_hash,
        hydratable,
    };
    let mut html = String::with_capacity(text.len());
    page.write_inside(0, page.regions[0].inner.start, &mut html);
    html
}

struct Page<'a> {
    text: &'a str,
    regions: Vec<Region<'a>>,
    shown: Vec<Vec<usize>>,
    insertions: Vec<Insertion>,
    hash: u32,
    hydratable: bool,
}

impl Page<'_> {
    /// Writes a region from the offset `start` on.
    fn write_inside(&self, index: usize, mut start: usize, html: &mut String) {
        for &child in &self.regions[index].children {
            let Region { part, outer, inner, .. } = &self.regions[child];
            self.write_text(start..outer.start, html);
            match part {
                Part::Content { inline: true, is_admitted: true, .. } => {
                    self.write_copies(&[child], html);
                }
                Part::Content { .. } if self.hydratable => {
                    *html += &format!("<span id=\"{}\"></span>", self.placeholder_id(child));
                }
                Part::Content { .. } => {}
                _ if self.shown[child].is_empty() => self.write_inside(child, inner.start, html),
                _ => self.write_copies(&self.shown[child], html),
            }
            start = outer.end;
        }
        self.write_text(start..self.regions[index].inner.end, html);
    }

    fn write_copies(&self, contents: &[usize], html: &mut String) {
        let [open, close] = if self.hydratable { RAW } else { [""; 2] };
        *html += open;
        for &index in contents {
            let Region { part, inner, .. } = &self.regions[index];
            let name_length = self.text[inner.clone()].find([' ', '>']).unwrap_or_default();
            *html += &self.text[inner.start..][..name_length];
            if let (Part::Content { order, .. }, true) = (part, self.hydratable) {
                // The placeholder of a content inside another is in the page only if that one is.
                let projected = |at: &usize| self.regions[*at].is_projected();
                let outermost = outwards(&self.regions, index).filter(projected).last();
                let id = self.placeholder_id(outermost.unwrap_or(index));
                *html += &format!(" {COPY}=\"{index} {order} {id}\"");
            }
            self.write_inside(index, inner.start + name_length, html);
        }
        *html += close;
    }

    fn write_text(&self, Range { mut start, end }: Range<usize>, html: &mut String) {
        let first = self.insertions.partition_point(|(offset, _)| *offset < start);
        for (offset, added) in self.insertions[first..].iter().take_while(|it| it.0 < end) {
            html.extend([&self.text[start..*offset], added]);
            start = *offset;
        }
        *html += &self.text[start..end];
    }

    fn placeholder_id(&self, index: usize) -> String {
        format!("yc-{:x}-{index}", self.hash)
    }
}
