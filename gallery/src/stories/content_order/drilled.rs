use yew::prelude::*;

use super::{LINKS, NOTES_ORDER};
use crate::kit::{component, use_control};

#[component]
pub fn App() -> Html {
    let (has_links, order) = (use_control(LINKS), use_control(NOTES_ORDER));
    let (notes, links, tasks) = (use_state(|| 0), use_state(|| 0), use_state(|| 0));
    // The panel's state is lifted, so closing the panel no longer resets the count.
    let set_links = links.setter();
    use_effect_with(has_links, move |_| set_links.set(0));

    let mut tools = vec![(order, "Add note", notes.clone())];
    tools.extend(has_links.then(|| (0, "Add link", links.clone())));
    tools.push((0, "Add task", tasks.clone()));
    tools.sort_by_key(|(order, ..)| *order);

    html! {
        <>
            <header><div class="actions">
                for (_, tool, count) in tools {
                    <button key={tool} onclick={move |_| count.set(*count + 1)}>
                        { tool }
                    </button>
                }
            </div></header>
            <div class="page"><div class="columns">
                <Panel title="Notes" count={*notes} />
                if has_links { <Panel title="Links" count={*links} /> }
                <Panel title="Tasks" count={*tasks} />
            </div></div>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct PanelProps {
    title: AttrValue,
    count: u32,
}

#[component]
fn Panel(props: &PanelProps) -> Html {
    html! { <p class="panel">{ format!("{}: {}", props.title, props.count) }</p> }
}
