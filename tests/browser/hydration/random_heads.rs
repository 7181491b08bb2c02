//! In random trees, values, titles and head contents stand as the contents beside them do: in the
//! browser, on the server and after hydration.

use fastrand::Rng;
use tests::head;

use super::*;

struct Trees {
    rng: Rng,
    next_id: u32,
}

impl Trees {
    fn children(&mut self, depth: u32) -> Html {
        let count = if depth == 0 { 0 } else { self.rng.usize(1..=3) };
        (0..count).map(|_| self.node(depth - 1)).collect()
    }

    fn node(&mut self, depth: u32) -> Html {
        match self.rng.u8(..11) {
            0 => html! { <OutletScope>{ self.children(depth) }</OutletScope> },
            1 => html! { <OutletGate open={self.rng.bool()}>{ self.children(depth) }</OutletGate> },
            2 => html! { <div>{ self.children(depth) }</div> },
            3 => html! { <Suspense><div>{ self.children(depth) }</div></Suspense> },
            4 | 5 => {
                let (name, inline) =
                    (["side", "absent"][self.rng.usize(..2)], self.rng.u8(..4) == 0);
                html! { <HeaderContent {name} {inline}>{ self.children(depth) }</HeaderContent> }
            }
            _ => {
                self.next_id += 1;
                let (id, order) = (self.next_id, self.rng.i32(-1..=1));
                html! { <>
                    <HeaderContent {order}><b>{ id }</b></HeaderContent>
                    <Publish<u32> value={id} {order} />
                    <PageTitle text={id.to_string()} {order} />
                    <HeadContent {order}>
                        <link id={id.to_string()} /><meta name="last" content={id.to_string()} />
                    </HeadContent>
                </> }
            }
        }
    }
}

#[component]
fn Values() -> Html {
    let ids = use_all_published::<u32>();
    html! { for id in ids { <i>{ id }</i> } }
}

fn tree(seed: u64) -> Html {
    let mut trees = Trees { rng: Rng::with_seed(seed), next_id: 0 };
    html! { <>
        <header><HeaderOutlet /></header>
        <HeaderOutlet name="side" />
        <nav><Values /></nav>
        { trees.children(3) }{ trees.children(3) }
    </> }
}

#[track_caller]
fn assert_head(ids: &[String], when: &str) {
    let last = &ids[ids.len().saturating_sub(1)..];
    let links = ids.iter().map(|id| format!(r#"<link id="{id}">"#));
    let meta = last.iter().map(|id| format!(r#"<meta name="last" content="{id}">"#));
    assert_eq!(head::tags(), links.chain(meta).collect::<Vec<_>>(), "{when}");
    assert_eq!(head::titles(), last, "{when}");
}

#[wasm_bindgen_test]
async fn values_and_the_head_agree_with_the_contents_before_and_after_hydration() {
    let mut shown = 0;
    for seed in 0..100 {
        head::reset("").await;
        let mut app = App::mount(tree(seed)).await;
        let ids = app.texts("header b");
        shown += ids.len();
        assert_eq!(app.texts("nav i"), ids, "seed {seed}");
        assert_head(&ids, &format!("in the browser, seed {seed}"));
        app.render(html! {}).await;
        assert_head(&[], &format!("unmounted, seed {seed}"));

        let mut app = head::prerendered(tree(seed)).await;
        assert_head(&ids, &format!("on the server, seed {seed}"));
        let elements = head::all("*");
        app.go_live(tree(seed));
        settle().await;
        assert_eq!(app.texts("nav i"), ids, "hydrated, seed {seed}");
        assert_head(&ids, &format!("hydrated, seed {seed}"));
        assert_eq!(head::all("*"), elements, "the server's elements, seed {seed}");
    }
    assert!(shown > 200, "only {shown} values were shown");
}
