use yew_composition::prelude::*;

fn main() {
    let _ = providers![
        AttrValue::from("fine"),
        <Suspense children={html! {}} />,
    ];
}
