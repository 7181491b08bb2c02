use yew::prelude::*;
use yew_composition::prelude::*;

#[derive(Clone, PartialEq)]
struct Theme;

#[derive(Clone, PartialEq)]
struct User;

fn main() {
    let _ = providers![
        AttrValue::from("fine"),
        <ContextProvider<Theme> context={User} />,
    ];
}
