//! Random edits to pages that publish a value, a title and head contents, compared after each with
//! what the documented rules say.

use fastrand::Rng;
use tests::{head, Gate};
use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

struct Page {
    key: u32,
    value: u32,
    order: i32,
    is_open: bool,
    is_scoped: bool,
    is_in_content: bool,
    loading: Option<Gate>,
}

impl Page {
    fn view(&self) -> Html {
        let &Self { key, value, order, .. } = self;
        let mut page = html! { <>
            <Publish<u32> {value} {order} />
            <PageTitle text={value.to_string()} {order} />
            <HeadContent {order}><meta name={format!("m{}", value % 3)} id={value.to_string()} /></HeadContent>
        </> };
        if self.is_in_content {
            page = html! { <HeaderContent order={-order}>{ page }</HeaderContent> };
        }
        if self.is_scoped {
            page = html! { <OutletScope>{ page }</OutletScope> };
        }
        let loading = self.loading.as_ref().map(Gate::view).unwrap_or_default();
        html! {
            <section {key}>
                <Suspense><OutletGate open={self.is_open}>{ page }</OutletGate><p>{ loading }</p></Suspense>
            </section>
        }
    }

    fn is_published(&self) -> bool {
        self.is_open && !self.is_scoped && self.loading.as_ref().is_none_or(Gate::is_open)
    }
}

fn edit(pages: &mut Vec<Page>, rng: &mut Rng, id: u32) {
    match (rng.u8(..10), rng.choice(0..pages.len())) {
        (0, Some(index)) => drop(pages.remove(index)),
        (1, Some(_)) => rng.shuffle(pages),
        (2, Some(index)) => pages[index].value = id,
        (3, Some(index)) => pages[index].order = rng.i32(-1..=1),
        (4, Some(index)) => pages[index].is_open ^= true,
        (5 | 6, Some(index)) => match &pages[index].loading {
            Some(gate) if !gate.is_open() => gate.open(),
            _ => pages[index].loading = Some(Gate::closed()),
        },
        _ => {
            let page = Page {
                key: id,
                value: id,
                order: 0,
                is_open: true,
                is_scoped: rng.u8(..6) == 0,
                is_in_content: rng.u8(..3) == 0,
                loading: (rng.u8(..4) == 0).then(Gate::closed),
            };
            pages.insert(rng.usize(..=pages.len()), page);
        }
    }
}

#[component]
fn Readers() -> Html {
    let (all, last) = (use_all_published::<u32>(), use_published::<u32>());
    html! { <output>{ format!("{all:?} {last:?}") }</output> }
}

#[wasm_bindgen_test]
async fn random_edits_to_values_and_the_head_agree_with_the_model() {
    for seed in 0..15 {
        head::reset("<title>Own</title>").await;
        let (mut rng, mut pages) = (Rng::with_seed(seed), Vec::new());
        let mut app = App::mount(html! {}).await;
        for step in 0..50 {
            edit(&mut pages, &mut rng, step);
            let views = pages.iter().map(Page::view);
            app.render(html! { <>{ outlet("bar") }<Readers /><main>{ for views }</main></> }).await;

            let mut published: Vec<_> = pages.iter().filter(|page| page.is_published()).collect();
            published.sort_by_key(|page| page.order);
            let values: Vec<_> = published.iter().map(|page| page.value).collect();
            let is_last_of_name = |index: &usize| {
                values[index + 1..].iter().all(|later| later % 3 != values[*index] % 3)
            };
            let metas: Vec<_> = (0..values.len())
                .filter(is_last_of_name)
                .map(|at| values[at].to_string())
                .collect();

            let (last, when) = (values.last(), format!("seed {seed}, step {step}"));
            assert_eq!(app.text("output"), format!("{values:?} {last:?}"), "{when}");
            assert_eq!(head::titles(), [last.map_or("Own".into(), u32::to_string)], "{when}");
            assert_eq!(Vec::from_iter(head::all("meta").iter().map(|it| it.id())), metas, "{when}");
        }
    }
}
