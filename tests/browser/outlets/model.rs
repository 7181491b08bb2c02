//! Random edits, compared after each with what the documented rules say.

use fastrand::Rng;
use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

const NAMES: [&str; 3] = ["x", "y", "z"];

#[derive(Debug)]
struct ModelContent {
    id: u32,
    name: &'static str,
    order: i32,
    inline: bool,
    clicks: u32,
}

#[derive(Debug)]
struct ModelOutlet {
    id: u32,
    name: &'static str,
    mode: OutletMode,
}

#[derive(Debug, Default)]
struct Model {
    contents: Vec<ModelContent>,
    outlets: Vec<ModelOutlet>,
    next_id: u32,
}

impl Model {
    fn edit(&mut self, rng: &mut Rng) {
        let (id, name) = (self.next_id, NAMES[rng.usize(..NAMES.len())]);
        self.next_id += 1;
        let content = rng.choice(0..self.contents.len());
        let outlet = rng.choice(0..self.outlets.len());
        match (rng.u8(..12), content, outlet) {
            (0, Some(index), _) => drop(self.contents.remove(index)),
            (1, Some(_), _) => rng.shuffle(&mut self.contents),
            (2, Some(index), _) => self.contents[index].name = name,
            (3, Some(index), _) => self.contents[index].order = rng.i32(-1..=1),
            (4, Some(index), _) => self.contents[index].inline ^= true,
            (5, _, Some(index)) => drop(self.outlets.remove(index)),
            (6, _, Some(index)) => self.outlets[index].name = name,
            (7 | 8, ..) => {
                let mode = if rng.u8(..3) == 0 { OutletMode::Replace } else { OutletMode::Append };
                self.outlets
                    .insert(rng.usize(..=self.outlets.len()), ModelOutlet { id, name, mode });
            }
            _ => {
                let content = ModelContent { id, name, order: 0, inline: false, clicks: 0 };
                self.contents.insert(rng.usize(..=self.contents.len()), content);
            }
        }
    }

    fn view(&self) -> Html {
        let outlets = self.outlets.iter().map(|&ModelOutlet { id, name, mode }| {
            html! { <HeaderOutlet key={id} class="bar" {name} {mode} fallback={html! { "empty" }} /> }
        });
        let contents =
            self.contents.iter().map(|&ModelContent { id, name, order, inline, .. }| {
                html! {
                    <p key={id}>
                        <HeaderContent {name} {order} {inline}>
                            <Counter id={format!("c{id}-")} />
                        </HeaderContent>
                    </p>
                }
            });
        html! { <><header>{ for outlets }</header><main>{ for contents }</main></> }
    }

    fn expected_in(&self, outlet: &ModelOutlet) -> String {
        let mut shown: Vec<_> =
            self.contents.iter().filter(|it| it.name == outlet.name && !it.inline).collect();
        shown.sort_by_key(|content| content.order);
        let has_newer = self.outlets.iter().any(|it| it.name == outlet.name && it.id > outlet.id);
        if has_newer || shown.is_empty() {
            return "empty".into();
        }
        let hidden = if outlet.mode == OutletMode::Replace { shown.len() - 1 } else { 0 };
        text_of(shown.into_iter().skip(hidden))
    }
}

fn text_of<'a>(contents: impl Iterator<Item = &'a ModelContent>) -> String {
    contents.map(|content| format!("c{}-{}", content.id, content.clicks)).collect()
}

#[wasm_bindgen_test]
async fn random_edits_agree_with_the_model() {
    for seed in 0..30 {
        let (mut rng, mut model) = (Rng::with_seed(seed), Model::default());
        let mut app = App::mount(model.view()).await;
        for step in 0..80 {
            model.edit(&mut rng);
            app.render(model.view()).await;
            if let Some(button) = rng.choice(app.all("button")) {
                app.click(&format!("#{}", button.id())).await;
                let clicked =
                    model.contents.iter_mut().find(|it| format!("c{}-", it.id) == button.id());
                clicked.unwrap().clicks += 1;
            }
            let mut expected: Vec<_> =
                model.outlets.iter().map(|it| model.expected_in(it)).collect();
            expected.push(text_of(model.contents.iter().filter(|content| content.inline)));
            assert_eq!(app.texts(".bar, main"), expected, "seed {seed}, step {step}: {model:?}");
        }
    }
}
