use std::path::Path;
use std::time::Duration;

use fantoccini::Locator;
use serde_json::{json, Value};

use crate::{Browser, Engine, Key};

/// A place in the viewport, in CSS pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Point {
    pub x: i64,
    pub y: i64,
}

/// A button of the mouse.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Button {
    Left,
    Middle,
    Right,
}

/// Real input, which moves the focus and dismisses popovers as synthetic events do not.
impl Browser {
    /// Presses and releases each key in turn.
    #[track_caller]
    pub fn press(&self, keys: &[Key]) {
        self.type_text(&keys.iter().map(|&key| char::from(key)).collect::<String>());
    }

    /// Presses `key`, a [`Key`] or a character, while `modifier` is held.
    #[track_caller]
    pub fn press_with(&self, modifier: Key, key: impl Into<char>) {
        let [hold, release] = stroke(modifier.into());
        let [down, up] = stroke(key.into());
        self.keyboard(vec![hold, down, up, release]);
    }

    /// Types into whatever has the focus.
    #[track_caller]
    pub fn type_text(&self, text: &str) {
        self.keyboard(text.chars().flat_map(stroke).collect());
    }

    /// The middle of the first element that matches a CSS selector, once there is one. It is
    /// scrolled into view only if it is not there, and must not be covered.
    #[track_caller]
    pub fn center(&self, selector: &str) -> Point {
        self.wait_for(selector);
        let body =
            concat!("const find = ", include_str!("center.js"), "return find(arguments[0]);");
        let point = self.execute(body, &[json!(selector)]);
        let coordinate = |axis| point[axis].as_i64().expect("a whole number");
        Point { x: coordinate("x"), y: coordinate("y") }
    }

    #[track_caller]
    pub fn hover(&self, selector: &str) {
        self.move_pointer(&[self.center(selector)]);
    }

    /// Moves the mouse through these points, without pausing.
    #[track_caller]
    pub fn move_pointer(&self, path: &[Point]) {
        self.pointer("mouse", path.iter().copied().map(move_to).collect());
    }

    #[track_caller]
    pub fn click(&self, selector: &str) {
        self.click_at(self.center(selector));
    }

    #[track_caller]
    pub fn click_at(&self, point: Point) {
        self.pointer("mouse", press_at(point));
    }

    #[track_caller]
    pub fn click_with(&self, button: Button, selector: &str) {
        self.click_at_with(button, self.center(selector));
    }

    #[track_caller]
    pub fn click_at_with(&self, button: Button, point: Point) {
        // WebKitGTK's driver lets go of the left button for any other, which then stays down for
        // good. Later presses get no `pointerdown`, and some keys type nothing.
        if self.engine() == Engine::WebKit && button != Button::Left {
            self.session().is_spoiled.set(true);
        }
        self.pointer("mouse", [vec![move_to(point)], push(button).into()].concat());
    }

    #[track_caller]
    pub fn double_click(&self, selector: &str) {
        let twice = [press_at(self.center(selector)), push(Button::Left).into()];
        let begin = concat!(
            "const begin =\n",
            include_str!("double_click.js"),
            "window.endDoubleClick = begin();"
        );
        self.execute(begin, &[]);
        self.pointer("mouse", twice.concat());
        // The click may have loaded another page.
        self.eval("window.endDoubleClick?.()");
    }

    /// Presses the mouse at the first point, moves it through the others, and lets go.
    #[track_caller]
    pub fn drag(&self, path: &[Point]) {
        let [down, up] = push(Button::Left);
        let moves = path[1..].iter().copied().map(move_to);
        self.pointer(
            "mouse",
            [move_to(path[0]), down].into_iter().chain(moves).chain([up]).collect(),
        );
    }

    /// Puts a finger on the first point, moves it through the others, and lifts it after `rest`.
    #[track_caller]
    pub fn touch_and_rest(&self, path: &[Point], rest: Duration) {
        let [down, up] = push(Button::Left);
        let moves = path[1..].iter().copied().map(move_to);
        let end = [json!({ "type": "pause", "duration": rest.as_millis() as u64 }), up];
        self.pointer(
            "touch",
            [move_to(path[0]), down].into_iter().chain(moves).chain(end).collect(),
        );
    }

    /// Picks a file in an `<input type="file">`, as its dialog would.
    #[track_caller]
    pub fn pick_file(&self, selector: &str, file: &Path) {
        let input = self.run("find the input", self.client().find(Locator::Css(selector)));
        self.run(
            "pick a file",
            input.send_keys(&file.canonicalize().expect("a file").to_string_lossy()),
        );
    }

    /// Touches an element with a finger. WebKitGTK's driver uses the mouse instead.
    #[track_caller]
    pub fn tap(&self, selector: &str) {
        self.tap_at(self.center(selector));
    }

    #[track_caller]
    pub fn tap_at(&self, point: Point) {
        self.pointer("touch", press_at(point));
    }

    #[track_caller]
    fn keyboard(&self, actions: Vec<Value>) {
        let source = json!({ "type": "key", "id": "keyboard", "actions": actions });
        self.post("actions", json!({ "actions": [source] }));
    }

    #[track_caller]
    fn pointer(&self, kind: &str, actions: Vec<Value>) {
        let source = json!({
            "type": "pointer", "id": kind, "parameters": { "pointerType": kind }, "actions": actions
        });
        self.post("actions", json!({ "actions": [source] }));
    }
}

fn stroke(key: char) -> [Value; 2] {
    ["keyDown", "keyUp"].map(|action| json!({ "type": action, "value": key }))
}

fn move_to(Point { x, y }: Point) -> Value {
    json!({ "type": "pointerMove", "origin": "viewport", "duration": 0, "x": x, "y": y })
}

fn press_at(point: Point) -> Vec<Value> {
    let [down, up] = push(Button::Left);
    vec![move_to(point), down, up]
}

fn push(button: Button) -> [Value; 2] {
    ["pointerDown", "pointerUp"].map(|action| json!({ "type": action, "button": button as u8 }))
}
