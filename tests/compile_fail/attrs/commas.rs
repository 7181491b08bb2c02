use yew::prelude::*;
use yew_composition::prelude::*;

fn main() {
    let _: Html = attrs! { id="a", title="b" }.apply(html! { <a /> });
}
