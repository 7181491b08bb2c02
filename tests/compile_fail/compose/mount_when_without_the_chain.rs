use yew::prelude::*;
use yew_composition::prelude::*;

#[derive(PartialEq, Properties, Compose)]
#[compose(mount_when = is_open)]
struct Props {
    open: bool,
}

fn is_open(props: &Props) -> bool {
    props.open
}

fn main() {}
