use yew::prelude::*;
use yew_composition::prelude::*;

use super::{FAR_LABEL, NEAR_COUNT, OWN_COUNT, SCOPED};
use crate::kit::{component, use_control};

#[derive(PartialEq, Properties, Compose)]
pub struct BadgeProps {
    /// Without a merge rule, the outermost value wins.
    #[prop_or_default]
    pub label: AttrValue,
    #[prop_or_default]
    #[compose(sum)]
    pub count: u32,
    #[prop_or_default]
    #[compose(join = "/")]
    pub path: AttrValue,
    /// Each source adds a table row that describes its props.
    #[prop_or_default]
    #[compose(concat)]
    pub chain: Vec<Html>,
}

#[component]
pub fn BadgeView(props: &BadgeProps) -> Html {
    let titles = ["Source", "label (outermost)", "count (sum)", "path (join)"];
    html! {
        <div class="page">
            <p><span class="tag">{ format!("{} · {}", props.label, props.count) }</span></p>
            <div class="scroller" tabindex="0"><table>
                <thead><tr>for title in titles { <th>{ title }</th> }</tr></thead>
                <tbody>{ for props.chain.iter().cloned() }</tbody>
                <tfoot>{ row("Merged", &props.label, props.count, &props.path) }</tfoot>
            </table></div>
        </div>
    }
}

composable!(pub Badge = BadgeView);

fn row(source: &str, label: &str, count: u32, path: &str) -> Html {
    html! { <tr><th>{ source }</th><td>{ label }</td><td>{ count }</td><td>{ path }</td></tr> }
}

#[component]
pub fn App() -> Html {
    let (label, count, path) = (use_control(FAR_LABEL), 4, "home");
    let chain = vec![row("Far", &label, count, path)];
    html! { <Badge::Provider {label} {count} {path} {chain}><Near /></Badge::Provider> }
}

#[component]
fn Near() -> Html {
    let (label, count, path) = ("Inbox", use_control(NEAR_COUNT), "inbox");
    let scoped = use_control(SCOPED);
    let chain = vec![row("Near", label, count, path)];
    html! {
        if scoped {
            <Badge::Scoped {label} {count} {path} {chain}><Own /></Badge::Scoped>
        } else {
            <Badge::Provider {label} {count} {path} {chain}><Own /></Badge::Provider>
        }
    }
}

#[component]
fn Own() -> Html {
    let (label, count, path) = ("New", use_control(OWN_COUNT), "new");
    let chain = vec![row("Own", label, count, path)];
    html! { <Badge::Root {label} {count} {path} {chain} /> }
}
