//! Keeps the library's attributes on the element that an app's button component has rendered.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use js_sys::Reflect;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Element, HtmlElement};
use yew::html::{onclick, onkeydown};
use yew::prelude::*;
use yew::virtual_dom::{AttributeOrProperty, ListenerKind, VTag};

use crate::attrs::Attrs;
use crate::console::report;
use crate::dom::{focus, focused_element, matches, set_style, Observer};
use crate::menu::contain::add_listeners;
use crate::menu::focus::{control_of, has_lost_focus, is_focus_lost, CONTROL, OVERFLOW, WRAPPER};
use crate::placeholder::placeholder;

const NATIVE_CONTROL: &str = "button,a[href],input:not([type=hidden]),summary";
/// These are for the toolbar's layout, so they stay on the wrapper.
const WRAPPER_ATTRIBUTES: [&str; 2] = ["hidden", OVERFLOW];
/// The library sets these after the render, as `data-yc-…` on the wrapper.
const LATE_ATTRIBUTES: [&str; 2] = ["tabindex", "aria-label"];
/// The classes that bring the library's own look.
const STYLED_CLASSES: [&str; 2] = ["yc-menu-trigger", "yc-menu-button"];

/// Puts `markup` into `wrapper`, and moves the wrapper's attributes to the element in `markup`.
pub(super) fn wrap(mut wrapper: Html, markup: Html, has_reported: &Rc<Cell<bool>>) -> Html {
    let Html::VTag(tag) = &mut wrapper else { return wrapper };
    let tag = Rc::make_mut(tag);
    let attributes = Attributes::take_from(tag);
    tag.add_attribute("class", "yc-menu-button-wrapper");
    tag.add_attribute(WRAPPER, "");
    // In a server's HTML the element has none of the attributes, and so could submit a form.
    if tag.node_ref.get().is_none() && attributes.get("type") != Some("submit") {
        tag.add_attribute("inert", "");
    }
    tag.add_listener(Rc::new(onkeydown::Wrapper::new(click_by_key.into())));
    tag.add_listener(Rc::new(onclick::Wrapper::new(keep_focus.into())));
    let forward = html! { <Forward wrapper={&tag.node_ref} {attributes} {has_reported} /> };
    if let Some(children) = tag.children_mut() {
        *children = html! { <>{ markup }{ children.clone() }{ forward }</> };
    }
    wrapper
}

/// `focus` and `blur` do not bubble to the wrapper, so their listeners get the events that do.
pub(super) fn hear_focus(mut wrapper: Html, attrs: &Attrs) -> Html {
    for (name, kind) in [("onfocus", ListenerKind::onfocusin), ("onblur", ListenerKind::onfocusout)]
    {
        for listener in attrs.listeners(name) {
            let pass_on = Callback::from(move |event: Event| {
                if !event.target_unchecked_into::<Element>().has_attribute(WRAPPER) {
                    listener.handle(event);
                }
            });
            wrapper = add_listeners(wrapper, std::slice::from_ref(&kind), &pass_on);
        }
    }
    wrapper
}

/// Some components, such as patternfly-yew's, blur their button when it is clicked.
fn keep_focus(click: MouseEvent) {
    if is_focus_lost() {
        focus(&control_of(&click.target_unchecked_into()));
    }
}

/// Only a real button is clicked by both Enter and Space.
fn click_by_key(event: KeyboardEvent) {
    let target: HtmlElement = event.target_unchecked_into();
    let is_activation = matches!(event.key().as_str(), "Enter" | " ") && !event.default_prevented();
    if is_activation && !matches(&target, "button,input") {
        event.prevent_default();
        if !event.repeat() {
            target.click();
        }
    }
}

#[derive(Clone, Default, PartialEq)]
struct Attributes {
    plain: Vec<(AttrValue, AttrValue)>,
    properties: Vec<(AttrValue, JsValue)>,
    classes: Vec<String>,
    style: String,
}

impl Attributes {
    fn take_from(tag: &mut VTag) -> Self {
        let mut taken = Self::default();
        for (name, value) in std::mem::take(tag.attributes.get_mut_index_map()) {
            let text = match value {
                AttributeOrProperty::Attribute(text) => text,
                AttributeOrProperty::Static(text) => text.into(),
                AttributeOrProperty::Property(value) => {
                    taken.properties.push((name, value));
                    continue;
                }
            };
            match name.as_str() {
                "class" => {
                    let classes = text.split_whitespace().filter(|it| !STYLED_CLASSES.contains(it));
                    taken.classes = classes.map(String::from).collect();
                }
                "style" => taken.style = text.to_string(),
                name if WRAPPER_ATTRIBUTES.contains(&name) => {
                    let own = tag.attributes.get_mut_index_map();
                    own.insert(name.to_owned().into(), AttributeOrProperty::Attribute(text));
                }
                _ => taken.plain.push((name, text)),
            }
        }
        taken
    }

    fn get(&self, name: &str) -> Option<&str> {
        self.plain.iter().find(|(own, _)| *own == name).map(|(_, value)| value.as_str())
    }

    fn set(&mut self, name: &'static str, value: impl Into<AttrValue>) {
        self.plain.retain(|(own, _)| *own != name);
        self.plain.push((name.into(), value.into()));
    }

    /// Makes `element` have these in place of `earlier`. It writes only what differs, because each
    /// write is observed.
    fn write(&self, element: &Element, earlier: &Self) {
        for (name, _) in earlier.plain.iter().filter(|(name, _)| self.get(name).is_none()) {
            let _ = element.remove_attribute(name);
        }
        for (name, value) in &self.plain {
            if element.get_attribute(name).as_deref() != Some(value) {
                let _ = element.set_attribute(name, value);
            }
        }
        for (name, value) in self.properties.iter().filter(|it| !earlier.properties.contains(it)) {
            let _ = Reflect::set(element, &name.as_str().into(), value);
        }
        for class in earlier.classes.iter().chain(&self.classes) {
            let _ = element.class_list().toggle_with_force(class, self.classes.contains(class));
        }
        if earlier.style != self.style {
            for (property, _) in declarations(element, &earlier.style) {
                set_style(element, &property, "");
            }
        }
        for (property, value) in declarations(element, &self.style) {
            ensure_style(element, &property, &value);
        }
    }
}

fn ensure_style(element: &Element, property: &str, value: &str) {
    let style = element.unchecked_ref::<HtmlElement>().style();
    if style.get_property_value(property).as_deref() != Ok(value) {
        set_style(element, property, value);
    }
}

/// The properties and values in a `style` attribute, as the browser reads them.
fn declarations(near: &Element, text: &str) -> Vec<(String, String)> {
    let document = near.owner_document().filter(|_| !text.is_empty());
    let Some(scratch) = document.and_then(|it| it.create_element("span").ok()) else {
        return Vec::new();
    };
    let style = scratch.unchecked_into::<HtmlElement>().style();
    style.set_css_text(text);
    let properties = (0..style.length()).map(|index| style.item(index));
    properties
        .map(|name| (name.clone(), style.get_property_value(&name).unwrap_or_default()))
        .collect()
}

#[derive(PartialEq, Properties)]
struct ForwardProps {
    wrapper: NodeRef,
    attributes: Attributes,
    has_reported: Rc<Cell<bool>>,
}

/// Writes the attributes, and writes them again when the app's component changes its markup.
#[component]
fn Forward(props: &ForwardProps) -> Html {
    let written = use_memo((), |()| Written::default());
    let (wrapper, attributes) = (props.wrapper.clone(), props.attributes.clone());
    let has_reported = props.has_reported.clone();
    use_effect(move || {
        let observer = wrapper.cast::<Element>().map(|wrapper| {
            if find_element(&wrapper).is_none()
                && !written.is_started.get()
                && !has_reported.replace(true)
            {
                report(
                    "a `Menu::ButtonRenderer` gave no focusable element, so the <span> around its \
                     markup acts as the button. Return markup that contains a <button>.",
                );
            }
            let observed = wrapper.clone();
            let update = move || written.update(&wrapper, &attributes);
            update();
            let observer = Observer::new(Box::new(move |_| update()));
            observer.observe_everything(&observed);
            observer
        });
        move || drop(observer)
    });
    placeholder()
}

/// What the library has written, and where.
#[derive(Default)]
struct Written {
    is_started: Cell<bool>,
    on_element: RefCell<Option<(Element, Attributes)>>,
    on_wrapper: RefCell<Attributes>,
}

impl Written {
    fn update(&self, wrapper: &Element, given: &Attributes) {
        self.is_started.set(true);
        let _ = wrapper.remove_attribute("inert");
        let display = if wrapper.has_attribute("hidden") { "none" } else { "inline-flex" };
        ensure_style(wrapper, "display", display);

        let (element, earlier) = (find_element(wrapper), self.on_element.take());
        let had_focus = earlier
            .iter()
            .map(|(it, _)| it)
            .chain([wrapper])
            .any(|it| focused_element().as_ref() == Some(it) || has_lost_focus(it));
        let (on_element, on_wrapper) = split(given, wrapper, element.as_ref());
        let control = element.clone().filter(|_| on_wrapper.plain.is_empty());
        let earlier = match earlier {
            Some((old, attributes)) if Some(&old) != element.as_ref() => {
                Attributes::default().write(&old, &attributes);
                Attributes::default()
            }
            same => same.map(|(_, attributes)| attributes).unwrap_or_default(),
        };
        if let Some(element) = element {
            on_element.write(&element, &earlier);
            self.on_element.replace(Some((element, on_element)));
        }
        // The wrapper must not lose its `tabindex` while it has the focus.
        if let Some(control) = control.as_ref().filter(|_| had_focus) {
            focus(control);
        }
        on_wrapper.write(wrapper, &self.on_wrapper.take());
        self.on_wrapper.replace(on_wrapper);
        if control.is_none() && had_focus {
            focus(wrapper);
        }
    }
}

/// The attributes for the app's element, and those for the wrapper.
///
/// The library's buttons keep the focus while they are busy or disabled. A button with the native
/// `disabled` cannot, so the wrapper then stands in for it.
fn split(
    given: &Attributes,
    wrapper: &Element,
    element: Option<&Element>,
) -> (Attributes, Attributes) {
    let mut all = given.clone();
    for name in LATE_ATTRIBUTES {
        if let Some(value) = wrapper.get_attribute(&format!("data-yc-{name}")) {
            all.set(name, value);
        }
    }
    let keeps_focus = all.get("aria-disabled").or(all.get("aria-busy")).is_some()
        || focused_element().as_ref() == Some(wrapper);
    let stands_in = all.get("disabled").is_none()
        && element.is_none_or(|element| keeps_focus && matches(element, ":disabled"));
    if !stands_in {
        all.set(CONTROL, "");
        if element.is_some_and(|element| !matches(element, "button,input")) {
            all.set("role", "button");
        }
        return (all, Attributes::default());
    }
    let is_for_focus = |name: &str| name == "tabindex" || name.starts_with("aria-");
    let plain = all.plain.iter().filter(|(name, _)| is_for_focus(name)).cloned().collect();
    let mut on_wrapper = Attributes { plain, ..Attributes::default() };
    on_wrapper.set("role", "button");
    on_wrapper.set("tabindex", all.get("tabindex").unwrap_or("0").to_owned());
    all.plain.retain(|(name, _)| *name != "tabindex");
    // A disabled button would swallow the clicks.
    all.style.push_str(";pointer-events:none");
    (all, on_wrapper)
}

fn find_element(wrapper: &Element) -> Option<Element> {
    [NATIVE_CONTROL, "[tabindex]"].into_iter().find_map(|it| wrapper.query_selector(it).ok()?)
}
