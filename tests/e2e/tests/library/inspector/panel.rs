//! Reads and clicks the inspector, which is in a shadow root.

use std::fs;
use std::ops::Deref;

use e2e::{in_workspace, json, Engine, Point};

use crate::page::Page;

const HELPERS: &str = "
    window.inspector = $('yc-inspector').shadowRoot;
    window.textOf = (node) => node.textContent.replace(/\\s+/g, ' ').trim();
    window.part = (selector, text = '') =>
        [...inspector.querySelectorAll(selector)].find((it) => textOf(it).includes(text));";

pub struct Inspected(Page);

impl Inspected {
    pub fn open(query: &str) -> Self {
        let page = Self(Page::start(Engine::from_env()));
        page.set_viewport(1100, 760);
        page.reopen(query);
        page
    }

    pub fn reopen(&self, query: &str) {
        self.load("inspector", query);
        self.wait_until("$('yc-inspector').shadowRoot.querySelector('button')");
        self.execute(HELPERS, &[]);
    }

    /// The middle of the inspector's first element that matches `selector` and contains `text`.
    #[track_caller]
    pub fn middle_of(&self, selector: &str, text: &str) -> Point {
        self.middle(&format!("part({}, {})", json!(selector), json!(text)))
    }

    /// The middle of the element that a script gives, whatever covers it.
    #[track_caller]
    fn middle(&self, element: &str) -> Point {
        self.wait_until(element);
        let middle = self.execute(
            &format!(
                "{element}.scrollIntoView({{ block: 'nearest' }});
                const box = {element}.getBoundingClientRect();
                return [box.x + box.width / 2, box.y + box.height / 2].map(Math.floor);"
            ),
            &[],
        );
        Point { x: middle[0].as_i64().unwrap(), y: middle[1].as_i64().unwrap() }
    }

    #[track_caller]
    pub fn click_button(&self, text: &str) {
        self.click_at(self.middle_of("button", text));
    }

    /// Two clicks: "Inspect", and the row of the list that contains `text`.
    #[track_caller]
    pub fn inspect(&self, text: &str) {
        self.click_button("Inspect");
        self.choose(text);
    }

    #[track_caller]
    pub fn choose(&self, text: &str) {
        self.click_at(self.middle_of(".row", text));
    }

    /// Two clicks: "Pick", and the page's element that matches `selector`.
    #[track_caller]
    pub fn pick(&self, selector: &str) {
        self.click_button("Pick");
        self.wait_until("part('.overlay') && !part('.panel')");
        self.click_at(self.middle(&format!("$({})", json!(selector))));
    }

    /// Expects these links in the [`chain`] with this title.
    #[track_caller]
    pub fn expect_chain(&self, title: &str, links: &[&str]) {
        self.expect(&chain(title), json!(links));
    }

    /// Expects an element of the inspector that matches `selector` and contains `text`.
    #[track_caller]
    pub fn expect_text(&self, selector: &str, text: &str) {
        if !self.comes_to_hold(&format!("part({}, {})", json!(selector), json!(text))) {
            panic!("no {selector} has {text:?} in {}", self.eval("textOf(inspector)"));
        }
    }

    #[track_caller]
    pub fn expect(&self, expression: &str, expected: e2e::Value) {
        if !self
            .comes_to_hold(&format!("JSON.stringify({expression}) === JSON.stringify({expected})"))
        {
            assert_eq!(self.eval(expression), expected);
        }
    }

    /// Expects the outline to lie on the page's element that matches `selector`.
    #[track_caller]
    pub fn expect_outline_on(&self, selector: &str) {
        self.wait_until(&format!(
            "['left', 'top', 'right', 'bottom'].every((edge) => Math.abs(
                part('.outline').getBoundingClientRect()[edge] - $({}).getBoundingClientRect()[edge]) < 2)",
            json!(selector)
        ));
    }
}

impl Deref for Inspected {
    type Target = Page;

    fn deref(&self) -> &Page {
        &self.0
    }
}

/// A script for the links of the chain with this title, each as "tag in component: value, outcome".
pub fn chain(title: &str) -> String {
    format!(
        "[...part('h4 > :first-child', {}).closest('.chain').querySelectorAll('li')].map((link) => {{
            const text = (selector) => link.querySelector(selector)?.textContent ?? '-';
            return `${{text('.tag')}} ${{text('.component')}}: ${{text('code')}}, ${{text('.badge')}}`;
        }})",
        json!(title)
    )
}

/// The first line of the page's source that contains `code`, as the panel shows a position.
pub fn position_of(code: &str) -> String {
    let find_in = |file: &str| {
        let source = fs::read_to_string(in_workspace("tests/fixture/src/bin/inspector").join(file));
        let index = source.unwrap().lines().position(|line| line.contains(code))?;
        Some(format!("{file}:{}", index + 1))
    };
    ["invoices.rs", "header.rs"].into_iter().find_map(find_in).expect("the page has this code")
}
