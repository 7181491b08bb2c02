use std::rc::Rc;

use yew::prelude::*;
use yew_composition::prelude::*;

use super::render;

fn button(label: &str) -> String {
    format!(
        r#"<button type="button" aria-label="{label}" aria-haspopup="menu" aria-expanded="false" class="yc-menu-trigger">⋮</button>"#
    )
}

#[tokio::test]
async fn a_menu_is_the_same_button_in_every_request() {
    let menu =
        || html! { <Menu::Root label="File"><Menu::Item>{ "Open" }</Menu::Item></Menu::Root> };
    assert_eq!(render(menu()).await, button("File"));
    assert_eq!(render(menu()).await, button("File"));
}

struct Note(&'static str);

impl TableRow for Note {
    fn key(&self) -> Key {
        self.0.into()
    }
}

fn table() -> Html {
    let columns = vec![Column::new("Text", |note: &Note| html! { note.0 }), Column::actions("Do")];
    html! { <Table<Note> caption="Notes" {columns} rows={vec![Rc::new(Note("<b>"))]} /> }
}

fn expected_table(actions: &str) -> String {
    let head = r#"<thead><tr><th scope="col">Text</th><th scope="col">Do</th></tr></thead>"#;
    let body = format!("<tbody><tr><td>&lt;b&gt;</td><td>{actions}</td></tr></tbody>");
    format!("<table><caption>Notes</caption>{head}{body}</table>")
}

#[tokio::test]
async fn a_table_renders_without_calling_render() {
    let never = |_: RowActions<Note>| -> Html { panic!("no menu is open") };
    let tree = html! { <TableActionsProvider<Note> render={never}>{ table() }</TableActionsProvider<Note>> };
    assert_eq!(render(tree).await, expected_table(&button("Row actions")));
}

#[tokio::test]
async fn a_table_without_a_provider_keeps_its_rows() {
    assert_eq!(render(table()).await, expected_table(""));
}
