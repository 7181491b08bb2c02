use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

#[derive(PartialEq, Properties)]
struct StatusProps {
    name: AttrValue,
}

#[component]
fn Status(StatusProps { name }: &StatusProps) -> Html {
    let outlet = use_named_outlet::<Toolbar>(name);
    let status = format!("{} {} {:?}", outlet.is_mounted(), outlet.content_count(), outlet.args());
    html! { <output>{ status }</output> }
}

fn tree(name: &'static str, args: Option<u32>, contents: usize) -> Html {
    html! { <>
        <Status {name} />
        if let Some(args) = args { <Outlet<Toolbar> name="left" mode={OutletMode::Replace} {args} /> }
        <Content<Toolbar> name="left" inline=true />
        <div>{ for (0..contents).map(|_| html! { <Content<Toolbar> name="left" /> }) }</div>
    </> }
}

#[wasm_bindgen_test]
async fn the_hook_follows_the_outlet() {
    let mut app = App::mount(tree("left", None, 1)).await;
    assert_eq!(app.text("output"), "false 1 None");
    for (name, args, contents, expected) in [
        ("left", Some(3), 1, "true 1 Some(3)"),
        ("left", Some(4), 1, "true 1 Some(4)"),
        ("left", Some(4), 2, "true 2 Some(4)"),
        ("right", Some(4), 2, "false 0 None"),
        ("left", Some(4), 0, "true 0 Some(4)"),
        ("left", None, 0, "false 0 None"),
    ] {
        app.render(tree(name, args, contents)).await;
        assert_eq!(app.text("output"), expected);
    }
}

#[component]
fn HeaderArgs() -> Html {
    let header = use_outlet::<Header>();
    html! { <output>{ format!("{:?}", header.args()) }</output> }
}

#[wasm_bindgen_test]
async fn unit_args_need_not_be_given_and_the_hook_keeps_to_its_scope() {
    let app = App::mount(html! { <>
        <OutletScope><HeaderOutlet /><HeaderArgs /></OutletScope>
        <HeaderArgs />
    </> })
    .await;
    assert_eq!(app.texts("output"), ["Some(())", "None"]);
}
