use yew::prelude::*;
use yew_composition::prelude::*;

use crate::stage::{handler, Scene};

/// `size` contents, side by side, for one outlet.
#[component]
pub fn Contents(scene: &Scene) -> Html {
    html! {
        <>
            <header><HeaderOutlet /></header>
            <main>
                for id in 0..scene.size {
                    <HeaderContent key={id}><button>{ id }</button></HeaderContent>
                }
            </main>
        </>
    }
}

/// A new page of `size` paragraphs for each version, with a button in the header.
#[component]
pub fn Pages(scene: &Scene) -> Html {
    html! {
        <div>
            <header><HeaderOutlet /></header>
            <div>
                <main key={scene.version}>
                    <HeaderContent>
                        <button onclick={handler(scene.version)}>{ "Save" }</button>
                    </HeaderContent>
                    for line in 0..scene.size { <p>{ line }</p> }
                </main>
            </div>
        </div>
    }
}
