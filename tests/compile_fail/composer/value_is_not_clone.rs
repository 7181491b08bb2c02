use yew::prelude::*;
use yew_composition::prelude::*;

#[derive(PartialEq)]
struct Theme;

fn main() {
    let _ = providers![AttrValue::from("fine"), Theme,];
}
