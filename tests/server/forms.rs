//! Which form a projected control is given, and the ids that the server writes.

use yew::prelude::*;

use crate::prerender::{item, outlet, render, render_as};

fn ids(html: &str) -> Vec<&str> {
    html.split(" id=\"").skip(1).filter_map(|rest| rest.split('"').next()).collect()
}

#[tokio::test]
async fn two_renders_of_a_form_without_an_id_share_no_id() {
    let tree = || html! { <>{ outlet() }<form>{ item(html! { <button /> }) }</form></> };
    let (first, second) = (render_as(tree(), true).await, render_as(tree(), true).await);
    let [form, _placeholder] = ids(&first)[..] else { panic!("{first}") };
    assert!(first.contains(&format!("<button form=\"{form}\"")), "{first}");
    assert!(ids(&first).iter().all(|id| !second.contains(id)), "{first} {second}");
}

#[tokio::test]
async fn two_different_pages_share_no_id() {
    let page =
        |text: &'static str| render_as(html! { <>{ outlet() }{ item("x") }{ text }</> }, true);
    assert_ne!(ids(&page("one").await), ids(&page("two").await));
}

#[tokio::test]
async fn only_real_tags_open_and_close_a_form() {
    let decoys =
        "<!-- </form> --><i title='</form>'></i><script>'</form>'</script><footer></footer>";
    let raw = |html: &'static str| Html::from_html_unchecked(html.into());
    let html = render(html! { <>
        { outlet() }
        { raw("<FORM id=upper>") }{ raw(decoys) }{ item(html! { <input /> }) }{ raw("</FORM>") }
        { raw("<!-- <form id=no> -->") }{ item(html! { <select /> }) }
    </> })
    .await;
    let controls = r#"<ol><li><input form="upper" data-yc-form="upper"></li><li><select></select>"#;
    assert!(html.starts_with(controls), "{html}");
}
