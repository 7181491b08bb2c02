//! Refs that can be merged. Only Yew can set a `NodeRef`, but anyone can call a callback.

use std::cell::Cell;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::Node;
use yew::prelude::*;

use crate::console::report;
use crate::dom::when_idle;

/// This many new callbacks before Yew is idle mean that each call causes another render.
const MAX_SWAPS_IN_A_ROW: u8 = 10;

/// Turns a callback ref into a `NodeRef`, to put on an element that the calling component renders.
///
/// Two `NodeRef`s cannot be merged, but two callbacks can. So a prop of type
/// `Callback<Option<Element>>` lets a `Root` and each of its providers all reach one element.
///
/// The callback receives `Some(element)` once the element is mounted, and `None` after the element
/// is removed. When the callback is replaced, the old callback receives `None` and the new one
/// receives the element. An element that is not an `E` counts as absent.
///
/// Create a callback that sets state with `use_callback`. An inline closure is a new callback on
/// each render, so the hook would call it again and cause another render. The hook stops that loop,
/// and reports the mistake in the console.
///
/// # Example
///
/// ```
/// use web_sys::HtmlElement;
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// #[derive(PartialEq, Properties, Compose)]
/// struct FieldProps {
///     #[prop_or_default]
///     input_ref: Callback<Option<HtmlElement>>,
/// }
///
/// #[component]
/// fn FieldView(props: &FieldProps) -> Html {
///     let input = use_callback_ref(props.input_ref.clone());
///     html! { <input ref={input} /> }
/// }
/// ```
///
/// # Server rendering
///
/// The callback is never called on a server.
#[hook]
pub fn use_callback_ref<E>(callback: Callback<Option<E>>) -> NodeRef
where
    E: JsCast + 'static,
{
    let node_ref = use_node_ref();
    let binding = use_mut_ref(Binding::new);
    use_effect({
        let (node_ref, binding) = (node_ref.clone(), binding.clone());
        move || binding.borrow_mut().update(node_ref.get(), callback)
    });
    use_effect_with((), |()| move || binding.borrow_mut().release());
    node_ref
}

struct Binding<E> {
    /// The element, and the callback that was last called with it.
    bound: Option<(Node, Callback<Option<E>>)>,
    swaps_in_a_row: Rc<Cell<u8>>,
}

impl<E: JsCast> Binding<E> {
    fn new() -> Self {
        Self { bound: None, swaps_in_a_row: Rc::default() }
    }

    fn update(&mut self, node: Option<Node>, callback: Callback<Option<E>>) {
        if let Some((bound_node, bound_callback)) = &mut self.bound {
            if node.as_ref() == Some(bound_node)
                && (callback == *bound_callback || count_swap_and_detect_loop(&self.swaps_in_a_row))
            {
                *bound_callback = callback;
                return;
            }
        }
        self.release();
        let Some(node) = node else { return };
        if let Ok(element) = node.clone().dyn_into() {
            callback.emit(Some(element));
            self.bound = Some((node, callback));
        }
    }

    fn release(&mut self) {
        if let Some((_, callback)) = self.bound.take() {
            callback.emit(None);
        }
    }
}

fn count_swap_and_detect_loop(swaps_in_a_row: &Rc<Cell<u8>>) -> bool {
    let earlier_swaps = swaps_in_a_row.replace(swaps_in_a_row.get().saturating_add(1));
    if earlier_swaps == 0 {
        let swaps_in_a_row = swaps_in_a_row.clone();
        when_idle(Box::new(move || swaps_in_a_row.set(0)));
    } else if earlier_swaps == MAX_SWAPS_IN_A_ROW {
        report(
            "the callback given to `use_callback_ref` is new on each render, and calling it \
             causes another render. Create it with `use_callback`.",
        );
    }
    earlier_swaps >= MAX_SWAPS_IN_A_ROW
}
