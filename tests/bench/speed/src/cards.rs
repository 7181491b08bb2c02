//! Keyed cards with a menu each, ten components below the owner of their handler.

use yew::prelude::*;
use yew_composition::prelude::*;

use crate::stage::{count_render, handler, Scene};

const DEPTH: u32 = 10;

#[component]
pub fn Composed(scene: &Scene) -> Html {
    html! {
        <Menu::Provider onaction={handler(scene.version)}>
            <Level depth={DEPTH} size={scene.size} />
        </Menu::Provider>
    }
}

#[component]
pub fn Drilled(scene: &Scene) -> Html {
    html! { <Level depth={DEPTH} size={scene.size} onaction={handler(scene.version)} /> }
}

#[derive(PartialEq, Properties)]
struct LevelProps {
    depth: u32,
    size: u32,
    #[prop_or_default]
    onaction: Option<Callback<Menu::Event>>,
}

#[component]
fn Level(&LevelProps { depth, size, ref onaction }: &LevelProps) -> Html {
    match depth {
        1 => html! { for id in 0..size { <Card key={id} {id} {onaction} /> } },
        _ => html! { <div><Level depth={depth - 1} {size} {onaction} /></div> },
    }
}

#[derive(PartialEq, Properties)]
struct CardProps {
    id: u32,
    onaction: Option<Callback<Menu::Event>>,
}

#[component]
fn Card(CardProps { id, onaction }: &CardProps) -> Html {
    count_render();
    let item = html! { <Menu::Item action="pin">{ "Pin" }</Menu::Item> };
    html! {
        <article>
            { "Card " }{ id }
            if let Some(onaction) = onaction {
                <Menu::Root {onaction}>{ item }</Menu::Root>
            } else {
                <Menu::Root>{ item }</Menu::Root>
            }
        </article>
    }
}
