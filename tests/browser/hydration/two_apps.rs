//! Two server-rendered apps in one document.

use std::collections::BTreeSet;

use tests::Log;

use super::*;

fn widget(text: &'static str, log: &Log, name: &'static str) -> Html {
    let onsubmit = log.describe(move |event: SubmitEvent| {
        event.prevent_default();
        name.into()
    });
    html! {
        <OutletScope>
            <header><HeaderOutlet /></header>
            <form {onsubmit}><HeaderContent><button>{ text }</button></HeaderContent></form>
        </OutletScope>
    }
}

#[track_caller]
fn assert_own_forms_and_unique_ids(apps: &[App; 2]) {
    for app in apps {
        let form = js_sys::Reflect::get(&app.find("header button"), &"form".into()).unwrap();
        assert_eq!(form, wasm_bindgen::JsValue::from(app.find("form")));
    }
    let ids: Vec<_> = apps.iter().flat_map(|app| app.all("[id]")).map(|it| it.id()).collect();
    assert_eq!(BTreeSet::from_iter(&ids).len(), ids.len(), "{ids:?}");
}

#[wasm_bindgen_test]
async fn each_button_submits_its_own_form_even_if_the_apps_are_the_same() {
    for second_text in ["Save", "Send"] {
        let log = Log::default();
        let trees = [widget("Save", &log, "first"), widget(second_text, &log, "second")];
        let mut apps =
            [App::prerendered(trees[0].clone()).await, App::prerendered(trees[1].clone()).await];
        assert_own_forms_and_unique_ids(&apps);
        for (index, tree) in trees.into_iter().enumerate() {
            apps[index].go_live(tree);
            settle().await;
            assert_own_forms_and_unique_ids(&apps);
        }
        for app in &apps {
            app.click("button").await;
        }
        assert_eq!(log.take(), ["first", "second"]);
    }
}

#[wasm_bindgen_test]
async fn two_apps_with_the_same_html_hydrate_in_either_order() {
    let tree = || {
        html! {
            <OutletScope>
                <header><HeaderOutlet /></header>
                <HeaderContent><Counter id="a" /></HeaderContent>
            </OutletScope>
        }
    };
    for order in [[0, 1], [1, 0]] {
        let mut apps = [App::prerendered(tree()).await, App::prerendered(tree()).await];
        for index in order {
            apps[index].go_live(tree());
            settle().await;
            assert_eq!(apps.each_ref().map(|app| app.text("header")), ["a0", "a0"]);
        }
        apps[0].click("#a").await;
        assert_eq!(apps.each_ref().map(|app| app.text("header")), ["a1", "a0"]);
    }
}
