//! Many bars, and one bar or menu with many items.

use yew::prelude::*;
use yew_composition::prelude::*;

use crate::stage::Scene;

/// `size` bars, each with room for about half of its items.
#[component]
pub fn OverflowingBars(scene: &Scene) -> Html {
    html! {
        for id in 0..scene.size {
            <div key={id} style="width: 240px">
                <Menu::Bar>
                    for label in ["View", "Edit", "Duplicate", "Archive", "Export", "Delete"] {
                        <Menu::Item>{ label }</Menu::Item>
                    }
                </Menu::Bar>
            </div>
        }
    }
}

/// The last is the only one that begins with an L.
fn items(count: u32) -> Html {
    html! { <>
        for id in 1..count { <Menu::Item key={id}>{ format!("Item {id}") }</Menu::Item> }
        <Menu::Item>{ "Last" }</Menu::Item>
    </> }
}

#[component]
pub fn LongBar(scene: &Scene) -> Html {
    html! { <Menu::Bar>{ items(scene.size) }</Menu::Bar> }
}

#[component]
pub fn LongMenu(scene: &Scene) -> Html {
    html! { <Menu::Root>{ items(scene.size) }</Menu::Root> }
}
