//! Writes the document's title, and brings the document's own back.

use web_sys::{Document, Element};

use crate::dom::all;

#[derive(Default)]
pub(super) struct Title {
    /// What to restore, while the app has a title.
    original: Option<Original>,
}

enum Original {
    Text(String),
    NoElement,
}

impl Title {
    /// Takes over the `<title>` that the server wrote for the app.
    pub fn adopt(&mut self, head: &Element, server_title: &Element) {
        if all(head, "title").len() > 1 {
            // The other one is the document's own, and will show the app's title.
            server_title.remove();
        } else {
            self.original = Some(Original::NoElement);
        }
    }

    /// Shows `text`, or with `None` the document's own title.
    pub fn set(&mut self, document: &Document, head: &Element, text: Option<String>) {
        let element = all(head, "title").into_iter().next();
        let current = element.as_ref().and_then(|element| element.text_content());
        match (text, self.original.take()) {
            (Some(text), original) => {
                if current.as_ref() != Some(&text) {
                    document.set_title(&text);
                }
                self.original =
                    original.or(Some(current.map_or(Original::NoElement, Original::Text)));
            }
            (None, Some(Original::Text(text))) => document.set_title(&text),
            (None, Some(Original::NoElement)) => {
                if let Some(element) = element {
                    element.remove();
                }
            }
            (None, None) => {}
        }
    }
}
