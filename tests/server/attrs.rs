use yew::prelude::*;
use yew_composition::prelude::*;

use super::render;

#[tokio::test]
async fn applied_attributes_are_in_the_html_beside_the_elements_own() {
    let attrs = attrs! { class="b" title="<\"" value="v" checked=true required=true hidden=false onclick={|_| ()} };
    let html = render(attrs.apply(html! { <input class="a" type="radio" hidden=true /> })).await;
    assert_eq!(
        html,
        r#"<input value="v" checked type="radio" class="a b" required="required" title="&lt;&quot;">"#
    );
}

#[test]
fn merging_is_associative_and_nothing_is_neutral() {
    let [a, b, c] = [
        attrs! { class="a" id="a" },
        attrs! { style="top: 0" id="b" },
        attrs! { class="c" style="left: 0" },
    ];
    let all = attrs! { id="b" class="a c" style="top: 0; left: 0" };
    assert_eq!(a.clone().merge(b.clone()).merge(c.clone()), all);
    assert_eq!(a.merge(b.merge(c)).merge(Attrs::default()), all);
    assert_eq!(attrs! { title={None::<AttrValue>} }, Attrs::default());
}
