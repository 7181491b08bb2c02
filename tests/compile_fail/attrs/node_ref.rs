use yew_composition::prelude::*;

fn main() {
    let _ = attrs! { ref={NodeRef::default()} };
}
