use yew::prelude::*;
use yew_composition::prelude::*;

fn main() {
    let _: Html = attrs! { disabled }.apply(html! { <button /> });
}
