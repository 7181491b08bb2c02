//! Writes `Html` that may not be mounted, such as the items of a closed menu, as text.

use std::cell::RefCell;

use yew::virtual_dom::VComp;
use yew::{AttrValue, Html};

/// What the inspector can read of one of the library's components.
struct Preview {
    name: &'static str,
    label: Option<AttrValue>,
    children: Html,
}

thread_local! {
    /// `Some` only during [`previews_of`].
    static PREVIEWS: RefCell<Option<Vec<Preview>>> = const { RefCell::new(None) };
}

/// `html` in the form that it was written in, without attributes other than a menu part's `label`.
pub(super) fn markup_text(html: &Html) -> String {
    match html {
        Html::VText(text) => text.text.to_string(),
        Html::VList(list) => list.iter().map(markup_text).collect(),
        Html::VTag(tag) => {
            element_text(tag.tag(), None, tag.children().unwrap_or(&Html::default()))
        }
        Html::VComp(component) => {
            let previews = previews_of(component);
            if previews.is_empty() {
                return "<component />".to_owned();
            }
            previews
                .iter()
                .map(|it| element_text(it.name, it.label.as_deref(), &it.children))
                .collect()
        }
        Html::VRaw(raw) => raw.html.to_string(),
        _ => "<…>".to_owned(),
    }
}

fn element_text(name: &str, label: Option<&str>, children: &Html) -> String {
    let label = label.map(|label| format!(" label={label:?}")).unwrap_or_default();
    match markup_text(children).as_str() {
        "" => format!("<{name}{label} />"),
        children => format!("<{name}{label}>{children}</{name}>"),
    }
}

/// Yew hides the props of a `VComp` from everything but their own `PartialEq`. So this compares the
/// component with itself, and props with `#[previewed]` hand over their children instead.
fn previews_of(component: &VComp) -> Vec<Preview> {
    PREVIEWS.set(Some(Vec::new()));
    let _ = VComp::eq(component, component);
    PREVIEWS.take().unwrap_or_default()
}

/// Called first by the `PartialEq` of `#[previewed]` props. Returns `true` if the comparison is the
/// inspector's, and should go no further.
pub fn intercept_comparison(name: &'static str, label: Option<AttrValue>, children: &Html) -> bool {
    PREVIEWS.with_borrow_mut(|previews| {
        let Some(previews) = previews else { return false };
        previews.push(Preview { name, label, children: children.clone() });
        true
    })
}

#[cfg(all(test, feature = "menu"))]
mod tests {
    use yew::prelude::*;

    use super::markup_text;
    use crate::Menu;

    #[component]
    fn Icon() -> Html {
        Html::default()
    }

    #[test]
    fn menu_parts_show_their_labels_and_children_without_being_mounted() {
        let items = html! { <>
            <Menu::Sub label="Export"><Menu::Item><Icon /><b>{ "PDF" }</b></Menu::Item></Menu::Sub>
            <Menu::Separator />
        </> };
        assert_eq!(
            markup_text(&items),
            r#"<Sub label="Export"><Item><component /><b>PDF</b></Item></Sub><Separator />"#
        );
    }

    #[test]
    fn outside_a_preview_props_compare_as_ever() {
        let group = |text: &str| html! { <Menu::Group>{ text }</Menu::Group> };
        markup_text(&group("Edit"));
        assert_eq!(group("Edit"), group("Edit"));
        assert_ne!(group("Edit"), group("Delete"));
    }
}
