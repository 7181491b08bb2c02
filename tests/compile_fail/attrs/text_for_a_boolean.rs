use yew::prelude::*;
use yew_composition::prelude::*;

fn main() {
    let _: Html = attrs! { disabled="yes" }.apply(html! { <button /> });
}
