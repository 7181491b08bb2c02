use yew_composition::prelude::*;

fn main() {
    let _ = attrs! { title="Save" onclik={|_: MouseEvent| ()} };
}
