//! Writes the page again, with each content at its outlet and without our markers.

use std::cell::OnceCell;
use std::hash::{DefaultHasher, Hasher};
use std::ops::Range;

use super::forms::{form_attributes, FormAttributes};
use super::head::{write_head, RenderedContent};
use super::regions::{self, ancestors, Region};
use super::routing::{route, Routes};
use crate::dom::Namespace;
use crate::head::rules::head_address;
use crate::outlet::prerender::{ContentPart, Part, COPY, WRAPPER};
use crate::outlet::Placement;

/// What Yew writes around raw HTML, which is what the copies hydrate as. The empty comment is the
/// node by which Yew knows their place, because the copies themselves come and go.
const RAW_START: &str = "<!--<#>--><!---->";
const RAW_END: &str = "<!--</#>-->";

/// The text that Yew rendered, and what has to change in it.
pub(super) struct Stitcher<'a> {
    text: &'a str,
    regions: Vec<Region<'a>>,
    routes: Routes<'a>,
    forms: FormAttributes,
    hash: OnceCell<u32>,
    hydratable: bool,
}

impl<'a> Stitcher<'a> {
    pub fn new(text: &'a str, token: &str, parts: &'a [Part], hydratable: bool) -> Self {
        let regions = regions::find(text, token, parts);
        let (routes, forms) = (route(&regions), form_attributes(text, &regions));
        Self { text, regions, routes, forms, hash: OnceCell::new(), hydratable }
    }

    pub fn body(&self) -> String {
        let mut html = String::with_capacity(self.text.len() + self.text.len() / 8);
        self.write_region(0, self.regions[0].inner.clone(), &mut html);
        html
    }

    pub fn head(&self) -> String {
        let indices = self.routes.sent.get(&head_address(None)).into_iter().flatten();
        let contents = indices.map(|&index| {
            let Range { start, end } = self.regions[index].inner;
            let inside_wrapper =
                start + "<>".len() + WRAPPER.len()..end - "</>".len() - WRAPPER.len();
            let mut children = String::new();
            self.write_region(index, inside_wrapper, &mut children);
            let description = self.hydratable.then(|| self.describe_copy(index));
            RenderedContent { children, description }
        });
        write_head(&contents.collect::<Vec<_>>())
    }

    /// Writes `range`, which is in the region at `index` and holds all of that region's children.
    fn write_region(
        &self,
        index: usize,
        Range { mut start, end }: Range<usize>,
        html: &mut String,
    ) {
        for &child in &self.regions[index].children {
            let Region { part, outer, inner, .. } = &self.regions[child];
            self.write_text(start..outer.start, html);
            let shown = &self.routes.shown[child];
            match part {
                Part::Content(content) => self.write_in_anchor(child, content, html),
                Part::Outlet(outlet) if !shown.is_empty() => {
                    self.write_copies(shown, outlet.namespace, html);
                }
                _ => self.write_region(child, inner.clone(), html),
            }
            start = outer.end;
        }
        self.write_text(start..end, html);
    }

    fn write_in_anchor(&self, index: usize, content: &ContentPart, html: &mut String) {
        if content.settings.placement == Placement::Inline && content.gates_are_open {
            self.write_copies(&[index], content.namespace, html);
        } else if self.hydratable {
            let tag = content.namespace.group_tag().unwrap_or("span");
            *html += &format!("<{tag} id=\"{}\"></{tag}>", self.placeholder_id(index));
        }
    }

    /// Writes `contents` into a parent whose children need `namespace`.
    fn write_copies(&self, contents: &[usize], namespace: Namespace, html: &mut String) {
        if self.hydratable {
            *html += RAW_START;
        }
        for &index in contents {
            let region = &self.regions[index];
            let host = &self.text[region.inner.clone()];
            let rendered_tag = &host[1..host.find([' ', '>']).unwrap_or(1)];
            let tag = match region.content() {
                Some(content) if content.has_tag => rendered_tag,
                _ => namespace.group_tag().unwrap_or(WRAPPER),
            };
            *html += &format!("<{tag}");
            if self.hydratable {
                *html += &format!(" {COPY}=\"{}\"", self.describe_copy(index));
            }
            let start = region.inner.start + "<".len() + rendered_tag.len();
            let end = region.inner.end - "</>".len() - rendered_tag.len();
            self.write_region(index, start..end, html);
            *html += &format!("</{tag}>");
        }
        if self.hydratable {
            *html += RAW_END;
        }
    }

    fn write_text(&self, Range { mut start, end }: Range<usize>, html: &mut String) {
        let insertions = &self.forms.insertions;
        let first = insertions.partition_point(|(offset, _)| *offset < start);
        for (offset, added) in insertions[first..].iter().take_while(|(offset, _)| *offset < end) {
            *html += &self.text[start..*offset];
            *html += added;
            start = *offset;
        }
        *html += &self.text[start..end];
    }

    /// The value of a copy's [`COPY`] attribute.
    fn describe_copy(&self, index: usize) -> String {
        let order = self.regions[index].content().map_or(0, |content| content.settings.order);
        // The placeholder of a content inside another is in the page only if that one is.
        let outermost = ancestors(&self.regions, index)
            .filter(|&outer| self.regions[outer].is_projected())
            .last();
        format!("{index} {order} {}", self.placeholder_id(outermost.unwrap_or(index)))
    }

    /// The id differs from those of another app in the same document. It is the same whenever the
    /// page is, unless the page has random ids anyway.
    fn placeholder_id(&self, index: usize) -> String {
        let page = self.forms.nonce.unwrap_or_else(|| *self.hash.get_or_init(|| self.page_hash()));
        format!("yc-{page:x}-{index}")
    }

    /// A hash of the text between the markers.
    fn page_hash(&self) -> u32 {
        let mut markers: Vec<_> = (self.regions.iter())
            .flat_map(|Region { outer, inner, .. }| {
                [outer.start..inner.start, inner.end..outer.end]
            })
            .collect();
        markers.sort_by_key(|marker| marker.start);
        let mut hasher = DefaultHasher::new();
        for pair in markers.windows(2) {
            hasher.write(&self.text.as_bytes()[pair[0].end..pair[1].start]);
        }
        hasher.finish() as u32
    }
}
