use yew::prelude::*;
use yew_composition::prelude::*;

#[derive(PartialEq, Properties, Compose)]
struct Props {
    #[compose(with = total)]
    count: i32,
}

fn total(counts: &[u8]) -> u8 {
    counts.iter().sum()
}

fn main() {}
