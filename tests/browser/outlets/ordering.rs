use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

fn page(ids: &[&'static str]) -> Html {
    // The rows' props never change, so no content hears of a move from Yew.
    let rows = ids.iter().map(|&id| html! { <li key={id}>{ content(id) }</li> });
    html! { <>{ outlet("bar") }<ul>{ for rows }</ul></> }
}

#[wasm_bindgen_test]
async fn a_content_returns_to_its_place() {
    let mut app = App::mount(page(&["a", "b", "c"])).await;
    app.render(page(&["a", "c"])).await;
    assert_eq!(app.text(".bar"), "a0c0");
    app.render(page(&["a", "b", "c"])).await;
    assert_eq!(app.text(".bar"), "a0b0c0");
}

#[wasm_bindgen_test]
async fn contents_follow_a_keyed_list() {
    let mut app = App::mount(page(&["a", "b", "c"])).await;
    app.click("#a").await;
    app.render(page(&["c", "a", "b"])).await;
    assert_eq!(app.text(".bar"), "c0a1b0");
    app.render(page(&["b", "a", "c"])).await;
    assert_eq!(app.text(".bar"), "b0a1c0");
}

#[wasm_bindgen_test]
async fn focus_stays_while_other_contents_come_go_and_move() {
    let mut app = App::mount(page(&["b"])).await;
    app.find("#b").focus().unwrap();
    for ids in [&["a", "b", "c"][..], &["b", "c", "a"], &["c", "a", "b"], &["b"]] {
        app.render(page(ids)).await;
        assert!(app.has_focus("#b"), "{ids:?}");
    }
}

#[wasm_bindgen_test]
async fn order_comes_before_position() {
    let tree = |order: i32| {
        html! { <>
            { outlet("bar") }
            { content("a") }
            <HeaderContent {order}><Counter id="b" /></HeaderContent>
            { content("c") }
        </> }
    };
    let mut app = App::mount(tree(i32::MAX)).await;
    app.click("#b").await;
    assert_eq!(app.text(".bar"), "a0c0b1");
    app.render(tree(i32::MIN)).await;
    assert_eq!(app.text(".bar"), "b1a0c0");
}

#[wasm_bindgen_test]
async fn replace_shows_the_last_and_restores_the_one_before() {
    let tree = |nested: bool| {
        html! { <>
            <HeaderOutlet class="bar" mode={OutletMode::Replace} />
            { content("parent") }
            <div>if nested { { content("child") } }</div>
        </> }
    };
    let mut app = App::mount(tree(false)).await;
    app.click("#parent").await;
    app.render(tree(true)).await;
    assert_eq!(app.text(".bar"), "child0");
    app.render(tree(false)).await;
    assert_eq!(app.text(".bar"), "parent1");
}

#[wasm_bindgen_test]
async fn contents_share_the_outlets_gap_and_anchors_take_no_room() {
    let app = App::mount(html! { <>
        <style>{ ".bar, .page { display: flex; gap: 10px } .bar i, .page i { width: 20px }" }</style>
        <HeaderOutlet class="bar" />
        <div class="page">
            <i />
            <HeaderContent><i /><i /></HeaderContent>
            <HeaderContent><i /></HeaderContent>
            <HeaderContent inline=true><i /><i /></HeaderContent>
        </div>
    </> })
    .await;
    for parent in [".bar", ".page"] {
        let left = app.find(parent).offset_left();
        let offsets = app.all(&format!("{parent} i")).into_iter().map(|it| it.offset_left() - left);
        assert_eq!(offsets.collect::<Vec<_>>(), [0, 30, 60]);
    }
}
