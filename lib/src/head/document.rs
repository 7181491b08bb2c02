//! Keeps the document's head equal to what the head contents have rendered.
//!
//! Yew renders the children of a `HeadContent` into a host outside the document, and the head gets a
//! clone of each. Yew could not cope with its own elements being taken out when they are overridden.
//! And with clones, an element that is in the head already can stay, whether the server wrote it or
//! the previous page, so that no style sheet is fetched again.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::iter::successors;
use std::rc::Rc;

use gloo::events::EventListener;
use js_sys::WeakSet;
use wasm_bindgen::JsCast;
use web_sys::{Document, Element, Event, Node};

use super::rules::{
    head_address, report_element, report_text, without_overridden, HeadElement, SERVER_COMMENT,
};
use super::title::Title;
use crate::dom::Observer;
use crate::outlet::{copy_as_source, precedes, registry, OutletEntry, Source, Subscriber};

/// From the first call on, the head follows the head contents.
pub(super) fn follow_head_contents() {
    thread_local!(static IS_FOLLOWING: Cell<bool> = const { Cell::new(false) });
    if IS_FOLLOWING.replace(true) {
        return;
    }
    if let Some(head) = DocumentHead::new() {
        let _never_unsubscribe = registry::subscribe(head_address(None), Rc::new(head));
    }
}

struct DocumentHead {
    document: Document,
    head: Element,
    title: RefCell<Title>,
    /// The elements that we have in the head, in order, without the title.
    tags: RefCell<Vec<Tag>>,
    /// The children that have had their console message.
    reported: WeakSet,
    /// A component inside a `HeadContent` can render without it.
    host_observer: Observer,
}

struct Tag {
    element: Element,
    /// Its HTML when it was added. Other scripts may change the element afterwards.
    html: String,
    _listeners: Vec<EventListener>,
}

impl Subscriber for DocumentHead {
    fn update(&self, _: Option<&OutletEntry>, sources: &[&Source]) {
        if self.adopt_server_elements() {
            // There are more sources now.
            registry::update(&head_address(None));
            return;
        }
        let mut elements = Vec::new();
        for host in sources.iter().filter_map(|source| source.host()) {
            self.host_observer.observe_everything(&host.element);
            elements.extend(children(&host.element).filter_map(|child| self.allowed(child)));
        }
        let (titles, tags): (Vec<_>, Vec<_>) =
            without_overridden(elements).into_iter().partition(|element| element.name() == "title");
        let title = titles.first().and_then(|title| title.text_content());
        self.title.borrow_mut().set(&self.document, &self.head, title);
        self.show(&tags);
    }
}

impl DocumentHead {
    fn new() -> Option<Self> {
        let document = web_sys::window()?.document()?;
        Some(Self {
            head: document.query_selector("head").ok()??,
            document,
            title: RefCell::default(),
            tags: RefCell::default(),
            reported: WeakSet::new(),
            host_observer: Observer::new(Box::new(|_| {
                registry::edit(&head_address(None));
            })),
        })
    }

    /// Takes over the elements that the server wrote. Returns `true` if there were any.
    fn adopt_server_elements(&self) -> bool {
        let comments = children(&self.head).filter(|node| node.node_type() == Node::COMMENT_NODE);
        let comments: Vec<_> = comments.collect();
        let copies: Vec<_> = comments.iter().filter_map(|comment| self.adopt(comment)).collect();
        if copies.is_empty() {
            return false;
        }
        registry::edit(&head_address(None)).sources.borrow_mut().extend(copies);
        true
    }

    /// Takes over the element after `comment`, if the server wrote both. The returned source asks
    /// for that element until its `HeadContent` has hydrated.
    fn adopt(&self, comment: &Node) -> Option<Rc<Source>> {
        let text = comment.node_value()?;
        let description = text.strip_prefix(SERVER_COMMENT)?;
        let element: Element = comment.next_sibling()?.dyn_into().ok()?;
        self.head.remove_child(comment).ok()?;
        let host = self.document.create_element("div").ok()?;
        host.append_child(&element.clone_node_with_deep(true).ok()?).ok()?;
        if element.name() == "title" {
            self.title.borrow_mut().adopt(&self.head, &element);
        } else {
            let tag = Tag { html: comparable_html(&element), element, _listeners: Vec::new() };
            self.tags.borrow_mut().push(tag);
        }
        copy_as_source(description, host, &head_address(None))
    }

    /// `child`, if it can stand in a head. Any other is reported once.
    fn allowed(&self, child: Node) -> Option<Element> {
        let text = child.node_value().filter(|_| child.node_type() == Node::TEXT_NODE);
        match (child.dyn_ref::<Element>(), text.as_deref().map(str::trim_ascii)) {
            (Some(element), _) if element.is_allowed() => return Some(element.clone()),
            _ if self.reported.has(&child) => return None,
            (Some(element), _) if !element.is_anchor() => report_element(element),
            (None, Some(text)) if !text.is_empty() => report_text(text),
            _ => return None,
        }
        self.reported.add(&child);
        None
    }

    /// Makes our elements in the head equal to `originals`.
    fn show(&self, originals: &[Element]) {
        let mut unused = HashMap::<String, Vec<Element>>::new();
        for Tag { element, html, .. } in self.tags.take().into_iter().rev() {
            unused.entry(html).or_default().push(element);
        }
        let mut tags = Vec::new();
        for original in originals {
            let html = comparable_html(original);
            let reused = unused.get_mut(&html).and_then(Vec::pop);
            if let Some(element) = reused.or_else(|| clone_for_head(original)) {
                tags.push(Tag {
                    _listeners: forward_load_events(&element, original),
                    element,
                    html,
                });
            }
        }
        for element in unused.into_values().flatten() {
            element.remove();
        }
        self.insert_in_order(&tags);
        self.tags.replace(tags);
    }

    /// Inserts from first to last, because a script runs when it is inserted. Moving a style sheet
    /// reloads it, so whatever is in order stays where it is.
    fn insert_in_order(&self, tags: &[Tag]) {
        let elements = tags.iter().map(|tag| &tag.element);
        let first_present = elements.clone().find(|element| element.is_connected());
        let mut previous = None::<&Element>;
        for element in elements {
            let _ = match (previous, first_present) {
                (Some(previous), _) if element.is_connected() && precedes(previous, element) => {
                    Ok(())
                }
                (Some(previous), _) => previous.after_with_node_1(element),
                (None, Some(first)) if first == element => Ok(()),
                (None, Some(first)) => first.before_with_node_1(element),
                (None, None) => self.head.append_with_node_1(element),
            };
            previous = Some(element);
        }
    }
}

impl HeadElement for Element {
    fn name(&self) -> String {
        self.local_name()
    }

    fn attribute(&self, name: &str) -> Option<String> {
        self.get_attribute(name)
    }
}

fn children(parent: &Node) -> impl Iterator<Item = Node> + use<> {
    successors(parent.first_child(), Node::next_sibling)
}

/// The HTML of `element` without its nonce, which the browser blanks in a server's HTML.
fn comparable_html(element: &Element) -> String {
    let html = element.outer_html();
    match element.get_attribute("nonce") {
        Some(nonce) => html.replacen(&format!(" nonce=\"{nonce}\""), "", 1),
        None => html,
    }
}

fn clone_for_head(original: &Element) -> Option<Element> {
    let clone: Element = original.clone_node_with_deep(true).ok()?.unchecked_into();
    // The parser reads the inside of a `<noscript>` as text. Elements there would take effect.
    if original.name() == "noscript" {
        clone.set_text_content(Some(&original.inner_html()));
    }
    Some(clone)
}

/// Lets the app's `onload` and `onerror` on `original` hear of its clone.
fn forward_load_events(clone: &Element, original: &Element) -> Vec<EventListener> {
    let forward = |name: &'static str| {
        let original = original.clone();
        EventListener::new(clone, name, move |_| {
            if let Ok(event) = Event::new(name) {
                let _ = original.dispatch_event(&event);
            }
        })
    };
    vec![forward("load"), forward("error")]
}
