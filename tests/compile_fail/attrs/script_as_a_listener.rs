use yew::prelude::*;
use yew_composition::prelude::*;

fn main() {
    let _: Html = attrs! { onclick="alert(1)" }.apply(html! { <a /> });
}
