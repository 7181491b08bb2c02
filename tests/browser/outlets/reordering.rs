//! Moving many contents at once lays the page out a few times, and not once for each.

use js_sys::{eval, Function};
use wasm_bindgen::JsValue;
use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

const COUNT: i32 = 40;

/// Gives a function that stops counting, and returns how often a scroll position was read after the
/// document had changed. Each such read forces a layout.
const COUNT_LAYOUTS: &str = "(() => {
    const original = Object.getOwnPropertyDescriptor(Element.prototype, 'scrollTop');
    let layouts = 0, hasChanged = true;
    const observer = new MutationObserver(() => hasChanged = true);
    observer.observe(document, { childList: true, subtree: true });
    Object.defineProperty(Element.prototype, 'scrollTop', { ...original, get() {
        if (observer.takeRecords().length > 0 || hasChanged) layouts += 1;
        hasChanged = false;
        return original.get.call(this);
    } });
    return () => {
        observer.disconnect();
        Object.defineProperty(Element.prototype, 'scrollTop', original);
        return layouts;
    };
})()";

async fn layouts_of(app: &mut App, tree: Html) -> f64 {
    let stop = Function::from(eval(COUNT_LAYOUTS).unwrap());
    app.render(tree).await;
    stop.call0(&JsValue::NULL).unwrap().as_f64().unwrap()
}

fn page(ids: impl Iterator<Item = i32>, sign: i32, inline: bool) -> Html {
    html! { <>
        { outlet("bar") }
        <main>
            for id in ids {
                <HeaderContent key={id} order={id * sign} {inline}><b>{ id }</b></HeaderContent>
            }
        </main>
    </> }
}

#[wasm_bindgen_test]
async fn reversing_by_order_or_by_key_and_going_inline_take_a_few_layouts() {
    let forwards: Vec<_> = (0..COUNT).map(|id| id.to_string()).collect();
    let backwards: Vec<_> = forwards.iter().rev().cloned().collect();
    let mut app = App::mount(page(0..COUNT, 1, false)).await;
    for (tree, place, expected) in [
        (page(0..COUNT, -1, false), ".bar b", &backwards),
        (page(0..COUNT, 0, false), ".bar b", &forwards),
        (page((0..COUNT).rev(), 0, false), ".bar b", &backwards),
        (page((0..COUNT).rev(), 0, true), "main b", &backwards),
    ] {
        let layouts = layouts_of(&mut app, tree).await;
        assert_eq!(&app.texts(place), expected);
        assert!((1.0..=3.0).contains(&layouts), "{layouts} layouts");
    }
}

#[wasm_bindgen_test]
async fn so_does_reversing_contents_that_mounted_one_by_one() {
    let mut app = App::mount(page(0..0, 1, false)).await;
    for count in 1..=COUNT {
        app.render(page(0..count, 1, false)).await;
    }
    let layouts = layouts_of(&mut app, page(0..COUNT, -1, false)).await;
    assert_eq!(app.text(".bar > :last-child"), "0");
    assert!((1.0..=3.0).contains(&layouts), "{layouts} layouts");
}
