use yew::prelude::*;
use yew_composition::prelude::*;

use super::render;

/// The start tag of the element that reads `text`.
fn tag_of<'a>(html: &'a str, text: &str) -> &'a str {
    let before =
        html.split_once(&format!(">{text}<")).unwrap_or_else(|| panic!("no {text} in {html}")).0;
    before.rsplit_once('<').unwrap().1
}

#[tokio::test]
async fn without_a_script_a_bar_submits_and_links_but_never_skips_a_question() {
    let html = render(html! {
        <Menu::Bar max={5}>
            <Menu::Item submit=true>{ "Save" }</Menu::Item>
            <Menu::LinkItem href="/help">{ "Help" }</Menu::LinkItem>
            <Menu::Item submit=true confirm="Sure?">{ "Purge" }</Menu::Item>
            <Menu::LinkItem href="/quit" confirm="Sure?">{ "Quit" }</Menu::LinkItem>
            <Menu::Item place={Menu::Place::Menu}>{ "Tucked" }</Menu::Item>
            <Menu::DialogItem label="Rename">{ "Unseen" }</Menu::DialogItem>
            <Menu::Item>{ "Sixth" }</Menu::Item>
        </Menu::Bar>
    })
    .await;
    assert!(tag_of(&html, "Save").contains(r#"type="submit""#));
    assert!(tag_of(&html, "Help").contains(r#"href="/help""#));
    assert!(tag_of(&html, "Purge").contains(r#"type="button""#));
    assert!(!tag_of(&html, "Quit").contains("href"));
    let is_hidden =
        ["Tucked", "Rename", "Sixth"].map(|text| tag_of(&html, text).contains(" hidden"));
    assert_eq!(is_hidden, [true, false, true]);
    assert!(!html.contains("Unseen") && !html.contains("style="));
}
