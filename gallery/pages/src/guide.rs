use pulldown_cmark::{html, CodeBlockKind, Event, Options, Parser, Tag, TagEnd};

use crate::highlight::{escape, highlight};

/// The pages of `docs/` that the gallery shows.
pub const GUIDES: [&str; 8] = [
    "outlets",
    "published-values",
    "context-composer",
    "composition-providers",
    "attributes",
    "menu",
    "actions",
    "table-actions",
];

/// The docs page `name` as HTML. Its title is left out, since the gallery has its own.
pub fn guide(name: &str, markdown: &str) -> String {
    let mut events = Parser::new_ext(markdown, Options::ENABLE_TABLES);
    let mut output = Vec::new();
    while let Some(event) = events.next() {
        let Event::Start(tag) = event else {
            output.push(event);
            continue;
        };
        let end = Event::End(tag.to_end());
        let mut inside = || events.by_ref().take_while(|event| *event != end).collect::<Vec<_>>();
        match tag {
            Tag::Heading { level: pulldown_cmark::HeadingLevel::H1, .. } => drop(inside()),
            Tag::Heading { level, .. } => {
                let title = inside();
                output.push(raw(format!("<{level} id=\"section-{}\">", slug(&text_of(&title)))));
                output.extend(title.into_iter().chain([end]));
            }
            Tag::CodeBlock(kind) => output.push(raw(code_block(&kind, &text_of(&inside())))),
            Tag::Link { dest_url, .. } => match gallery_link(name, &dest_url) {
                Some(href) => output.push(raw(format!("<a href=\"{}\">", escape(&href)))),
                None => output.extend(inside()),
            },
            other => output.push(Event::Start(other)),
        }
    }

    let mut page = String::new();
    html::push_html(&mut page, output.into_iter().flat_map(let_tables_scroll));
    page
}

fn raw(html: String) -> Event<'static> {
    Event::Html(html.into())
}

/// A wide table scrolls in a box of its own, which a keyboard must be able to reach.
fn let_tables_scroll(event: Event) -> Vec<Event> {
    match event {
        Event::Start(Tag::Table(_)) => {
            vec![raw("<div class=\"scrolls\" tabindex=\"0\">".into()), event]
        }
        Event::End(TagEnd::Table) => vec![event, raw("</div>".into())],
        _ => vec![event],
    }
}

fn text_of(events: &[Event]) -> String {
    let pieces = events.iter().filter_map(|event| match event {
        Event::Text(text) | Event::Code(text) => Some(&**text),
        _ => None,
    });
    pieces.collect()
}

/// A heading's anchor as code hosts make it, so that links within the docs work in both places.
fn slug(heading: &str) -> String {
    let kept = heading.chars().filter(|&c| c.is_alphanumeric() || " -_".contains(c));
    kept.collect::<String>().to_lowercase().replace(' ', "-")
}

fn code_block(kind: &CodeBlockKind, code: &str) -> String {
    let code = match kind {
        CodeBlockKind::Fenced(language) if language.starts_with("rust") => {
            highlight(&without_hidden_lines(code))
        }
        _ => escape(code),
    };
    format!("<pre tabindex=\"0\"><code>{code}</code></pre>")
}

/// Drops the set-up lines that rustdoc hides in a doc test.
fn without_hidden_lines(code: &str) -> String {
    let is_hidden = |line: &str| line.trim() == "#" || line.trim_start().starts_with("# ");
    code.split_inclusive('\n').filter(|line| !is_hidden(line)).collect()
}

/// Where a link on the page `current` leads in the gallery. Other files of the repository are not
/// in it.
fn gallery_link(current: &str, destination: &str) -> Option<String> {
    if destination.contains("://") {
        return Some(destination.to_owned());
    }
    let (file, section) = destination.split_once('#').unwrap_or((destination, ""));
    let name = if file.is_empty() { current } else { file.strip_suffix(".md")? };
    let query = if section.is_empty() { String::new() } else { format!("?section={section}") };
    GUIDES.contains(&name).then(|| format!("#/guides/{name}{query}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_title_goes_and_headings_get_anchors() {
        assert_eq!(
            guide("menu", "# Menu\n\n## Why `Root`?"),
            "<h2 id=\"section-why-root\">Why <code>Root</code>?</h2>\n"
        );
    }

    #[test]
    fn links_lead_to_guides_or_become_text() {
        assert_eq!(
            guide("menu", "[a](outlets.md) [b](#props) [c](testing.md)"),
            "<p><a href=\"#/guides/outlets\">a</a> \
             <a href=\"#/guides/menu?section=props\">b</a> c</p>\n"
        );
    }

    #[test]
    fn a_doc_test_is_highlighted_without_its_hidden_lines() {
        assert_eq!(
            guide("menu", "```rust,no_run\n# use a;\n#\n#[b]\n```"),
            "<pre tabindex=\"0\"><code>#[<span class=\"call\">b</span>]\n</code></pre>"
        );
    }
}
