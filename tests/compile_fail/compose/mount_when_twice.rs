use yew::prelude::*;
use yew_composition::prelude::*;

#[derive(PartialEq, Properties, Compose)]
#[compose(mount_when = |_, _| true, mount_when = |_, _| false)]
struct Props {
    open: bool,
}

fn main() {}
