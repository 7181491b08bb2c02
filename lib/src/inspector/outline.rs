//! The box that is drawn over what the developer points at.

use gloo::timers::callback::Interval;
use web_sys::{DomRect, Element, Node, Range};
use yew::prelude::*;

use crate::dom::set_style;

/// How often the box follows its nodes, which may scroll or move at any time.
const FOLLOW_MS: u32 = 30;

#[derive(PartialEq, Properties)]
pub(super) struct OutlineProps {
    pub nodes: Vec<Node>,
}

#[component]
pub(super) fn Outline(props: &OutlineProps) -> Html {
    let outline = use_node_ref();
    use_effect_with((outline.clone(), props.nodes.clone()), |(outline, nodes)| {
        let (outline, nodes) = (outline.cast::<Element>(), nodes.clone());
        let follow = move || {
            if let Some(outline) = &outline {
                cover(outline, &nodes);
            }
        };
        follow();
        let interval = Interval::new(FOLLOW_MS, follow);
        move || drop(interval)
    });
    html! { <div class="outline" ref={outline} /> }
}

/// Makes `outline` the smallest box around `nodes`, or hides it if none of them can be seen.
fn cover(outline: &Element, nodes: &[Node]) {
    let boxes: Vec<DomRect> = nodes.iter().filter_map(bounding_box).collect();
    set_style(outline, "display", if boxes.is_empty() { "none" } else { "" });
    let least = |edge: fn(&DomRect) -> f64| boxes.iter().map(edge).fold(f64::INFINITY, f64::min);
    let (left, top) = (least(|it| it.left()), least(|it| it.top()));
    let (right, bottom) = (-least(|it| -it.right()), -least(|it| -it.bottom()));
    for (property, pixels) in
        [("left", left), ("top", top), ("width", right - left), ("height", bottom - top)]
    {
        set_style(outline, property, &format!("{}px", pixels.round() as i32));
    }
}

/// A range also measures text, and an element with `display: contents`.
fn bounding_box(node: &Node) -> Option<DomRect> {
    let range = Range::new().ok()?;
    range.select_node(node).ok()?;
    let own = range.get_bounding_client_rect();
    if own.width() > 0.0 || own.height() > 0.0 {
        return Some(own);
    }
    range.select_node_contents(node).ok()?;
    Some(range.get_bounding_client_rect()).filter(|it| it.width() > 0.0 || it.height() > 0.0)
}
