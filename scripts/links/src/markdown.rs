//! Reads a Markdown file as a git host shows it.

use pulldown_cmark::{BrokenLink, Event, LinkType, Options, Parser, Tag, TagEnd};

use crate::page::{attributes, Page};

pub fn read(mut page: Page, text: &str) -> Page {
    let note_undefined = |link: BrokenLink| {
        // Brackets alone may be ordinary text.
        if link.link_type != LinkType::Shortcut {
            page.undefined_labels.push(link.reference.to_string());
        }
        None
    };
    let mut heading = None;
    let options = Options::ENABLE_TABLES;
    for event in Parser::new_with_broken_link_callback(text, options, Some(note_undefined)) {
        match event {
            Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => {
                page.links.push(dest_url.into_string());
            }
            Event::Html(html) | Event::InlineHtml(html) => {
                page.links.extend(["href", "src"].iter().flat_map(|name| attributes(&html, name)));
                page.anchors.extend(attributes(&html, "id"));
            }
            Event::Start(Tag::Heading { .. }) => heading = Some(String::new()),
            Event::Text(text) | Event::Code(text) => {
                if let Some(heading) = &mut heading {
                    heading.push_str(&text);
                }
            }
            Event::End(TagEnd::Heading(_)) => {
                let slug = slug(&heading.take().unwrap_or_default());
                let (mut anchor, mut repeats) = (slug.clone(), 0);
                while !page.anchors.insert(anchor) {
                    repeats += 1;
                    anchor = format!("{slug}-{repeats}");
                }
            }
            _ => {}
        }
    }
    page
}

/// The anchor that GitHub gives a heading.
fn slug(heading: &str) -> String {
    let is_kept = |character: char| character.is_alphanumeric() || " -_".contains(character);
    heading.to_lowercase().replace(|character| !is_kept(character), "").replace(' ', "-")
}
