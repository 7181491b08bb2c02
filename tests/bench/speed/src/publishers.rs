use yew::prelude::*;
use yew_composition::prelude::*;

use crate::stage::{count_render, Scene};

#[derive(Clone, PartialEq)]
struct Count(u32);

#[derive(Clone, PartialEq)]
struct Unrelated;

#[derive(PartialEq, Properties)]
struct PublisherProps {
    count: u32,
}

#[component]
fn Publisher(props: &PublisherProps) -> Html {
    count_render();
    html! { <p><Publish<Count> value={Count(props.count)} /></p> }
}

#[component]
fn Total() -> Html {
    let counts = use_all_published::<Count>();
    html! { counts.iter().map(|count| count.0).sum::<u32>() }
}

#[component]
fn UnrelatedReader() -> Html {
    count_render();
    let value = use_published::<Unrelated>();
    html! { value.is_some() }
}

#[component]
fn Unchanging(scene: &Scene) -> Html {
    html! { for id in 0..scene.size { <Publisher key={id} count={1} /> } }
}

/// `size` publishers, a reader of all their values, and a reader of another type. Each version
/// changes the first publisher's value.
#[component]
pub fn Publishers(scene: &Scene) -> Html {
    html! {
        <div>
            <header><Total /><UnrelatedReader /></header>
            <Publish<Unrelated> value={Unrelated} />
            <Publisher count={scene.version} />
            <div><Unchanging size={scene.size - 1} version={0} /></div>
        </div>
    }
}
