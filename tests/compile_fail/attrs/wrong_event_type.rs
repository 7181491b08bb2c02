use yew::prelude::*;
use yew_composition::prelude::*;

fn main() {
    let _ = attrs! { title="Save" onclick={|_: KeyboardEvent| ()} };
}
