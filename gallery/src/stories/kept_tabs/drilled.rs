use yew::prelude::*;

use super::shared::*;
use crate::kit::component;

#[component]
pub fn App() -> Html {
    let (page, tab) = (use_state(|| None), use_state(|| None));
    let actions = use_state(Html::default);
    let crumbs = [Some("Home"), *page, *tab].into_iter().flatten();
    html! {
        <>
            <header>
                <ol class="crumbs">for crumb in crumbs { <li>{ crumb }</li> }</ol>
                <div class="actions">{ (*actions).clone() }</div>
            </header>
            <Settings set_page={page.setter()} set_tab={tab.setter()}
                set_actions={actions.setter()} />
        </>
    }
}

#[derive(PartialEq, Properties)]
struct SettingsProps {
    set_page: UseStateSetter<Option<&'static str>>,
    set_tab: UseStateSetter<Option<&'static str>>,
    set_actions: UseStateSetter<Html>,
}

#[component]
fn Settings(props: &SettingsProps) -> Html {
    let open = use_state(|| TABS[0]);
    let setters = (props.set_page.clone(), props.set_tab.clone(), props.set_actions.clone());
    // If each panel cleared the header itself, the old panel could erase what the new one has set.
    use_effect_with((), move |()| {
        let (page, tab, actions) = setters;
        page.set(Some("Settings"));
        move || {
            page.set(None);
            tab.set(None);
            actions.set(Html::default());
        }
    });
    html! {
        <div class="page">
            { tab_buttons(&open) }
            for name in TABS {
                <div class="panel" hidden={*open != name}>
                    <Panel {name} is_active={*open == name} set_tab={props.set_tab.clone()}
                        set_actions={props.set_actions.clone()} />
                </div>
            }
        </div>
    }
}

#[derive(Clone, PartialEq, Properties)]
struct PanelProps {
    name: &'static str,
    is_active: bool,
    set_tab: UseStateSetter<Option<&'static str>>,
    set_actions: UseStateSetter<Html>,
}

#[component]
fn Panel(props: &PanelProps) -> Html {
    let count = use_state(|| 0);
    use_effect_with((props.clone(), count.clone()), |(props, count)| {
        if props.is_active {
            props.set_tab.set(Some(props.name));
            props.set_actions.set(add_button(props.name, count));
        }
    });
    html! { <p>{ format!("{}: {}", props.name, *count) }</p> }
}
