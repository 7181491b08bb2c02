use yew::prelude::*;

/// Takes longer to render than Yew works without letting the browser paint.
#[component]
pub fn Slow() -> Html {
    let start = js_sys::Date::now();
    while js_sys::Date::now() - start < 18.0 {}
    html! { <wbr /> }
}
