//! The server and the browser put the same contents in the same outlets.

use fastrand::Rng;
use wasm_bindgen::JsCast;

use super::*;

const NAMES: [&str; 3] = ["x", "y", "z"];

struct Trees {
    rng: Rng,
    next_id: u32,
}

impl Trees {
    /// A scope has one outlet of a name at most: which of two is the newer is up to Yew's scheduler.
    fn children(&mut self, depth: u32, free_names: &mut Vec<&'static str>) -> Html {
        let count = if depth == 0 { 0 } else { self.rng.usize(1..=4) };
        (0..count).map(|_| self.node(depth - 1, free_names)).collect()
    }

    fn node(&mut self, depth: u32, free_names: &mut Vec<&'static str>) -> Html {
        self.next_id += 1;
        let (id, tag) = (self.next_id, self.rng.bool().then_some("section"));
        match self.rng.u8(..12) {
            0..=2 if !free_names.is_empty() => {
                let name = free_names.swap_remove(self.rng.usize(..free_names.len()));
                let mode =
                    if self.rng.u8(..3) == 0 { OutletMode::Replace } else { OutletMode::Append };
                html! { <HeaderOutlet class="outlet" {name} {mode} {tag} fallback={format!("none{id} ")} /> }
            }
            3 => html! { <OutletScope>{ self.children(depth, &mut NAMES.to_vec()) }</OutletScope> },
            4 => {
                html! { <OutletGate open={self.rng.bool()}>{ self.children(depth, free_names) }</OutletGate> }
            }
            5 => html! { <div>{ self.children(depth, free_names) }</div> },
            6 => html! { <Suspense><div>{ self.children(depth, free_names) }</div></Suspense> },
            _ => {
                let (name, order) = (NAMES[self.rng.usize(..3)], self.rng.i32(-1..=1));
                let (inline, depth) = (self.rng.u8(..5) == 0, depth * u32::from(self.rng.bool()));
                html! {
                    <HeaderContent {name} {order} {inline} {tag}>
                        <b>{ format!("c{id} ") }</b>
                        { self.children(depth, free_names) }
                    </HeaderContent>
                }
            }
        }
    }
}

fn tree(seed: u64) -> Html {
    let (mut trees, mut names) = (Trees { rng: Rng::with_seed(seed), next_id: 0 }, NAMES.to_vec());
    (0..3).map(|_| trees.children(3, &mut names)).collect()
}

/// The text of each outlet, and of the page.
fn shown(app: &App) -> Vec<String> {
    let elements = app.all(".outlet").into_iter().chain([app.root.clone().unchecked_into()]);
    elements.map(|element| element.text_content().unwrap()).collect()
}

#[wasm_bindgen_test]
async fn the_servers_outlets_equal_the_browsers_before_and_after_hydration() {
    // An outlet in its own content is among the trees, and is reported.
    let (_console, mut filled) = (Console::capture(), 0);
    for seed in 0..300 {
        let expected = shown(&App::mount(tree(seed)).await);
        filled += expected.iter().rev().skip(1).filter(|text| text.starts_with('c')).count();
        let mut app = App::prerendered(tree(seed)).await;
        assert_eq!(shown(&app), expected, "on the server, seed {seed}");
        app.go_live(tree(seed));
        settle().await;
        assert_eq!(shown(&app), expected, "hydrated, seed {seed}");
        assert!(app.all("[data-yc-copy]").is_empty(), "seed {seed}");
    }
    assert!(filled > 300, "only {filled} outlets had content");
}
