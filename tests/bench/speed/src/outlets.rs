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

/// The same, in reverse for every other version.
#[component]
pub fn ReversingContents(scene: &Scene) -> Html {
    let mut ids: Vec<u32> = (0..scene.size).collect();
    if !scene.version.is_multiple_of(2) {
        ids.reverse();
    }
    html! {
        <>
            <header><HeaderOutlet /></header>
            <main>
                for id in ids { <HeaderContent key={id}><button>{ id }</button></HeaderContent> }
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

#[derive(PartialEq, Properties)]
struct CardProps {
    id: u32,
    /// Without one, the card has a scope.
    name: Option<AttrValue>,
    has_content: bool,
}

#[component]
fn Card(CardProps { id, name, has_content }: &CardProps) -> Html {
    let card = |name: &AttrValue| {
        html! {
            <article>
                <HeaderOutlet {name} />
                <p>if *has_content { <HeaderContent {name}><button>{ id }</button></HeaderContent> }</p>
            </article>
        }
    };
    match name {
        Some(name) => card(name),
        None => html! { <OutletScope>{ card(&AttrValue::default()) }</OutletScope> },
    }
}

/// `size` cards, each with an outlet and a content of its own.
#[component]
pub fn Cards<const BY_NAME: bool>(scene: &Scene) -> Html {
    html! {
        for id in 0..scene.size {
            <Card key={id} {id} name={BY_NAME.then(|| id.to_string())} has_content=true />
        }
    }
}

/// The content of one card comes or goes with each version, beside `size` that stay as they are.
#[component]
pub fn OneAmongMany(scene: &Scene) -> Html {
    html! {
        <div>
            <Card id={0} name={None::<AttrValue>} has_content={scene.version.is_multiple_of(2)} />
            <div><Cards<false> size={scene.size - 1} version={0} /></div>
        </div>
    }
}
