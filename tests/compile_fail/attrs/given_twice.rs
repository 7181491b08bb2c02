use yew::prelude::*;
use yew_composition::prelude::*;

fn main() {
    let _: Html = attrs! { title="One" title="Two" }.apply(html! { <a /> });
}
