use stylist::{css, StyleSource};
use web_sys::HtmlElement;
use yew::html::ChildrenProps;
use yew::prelude::*;
use yew_composition::prelude::*;

use super::help::Help;
use super::sidebar::Sidebar;
use super::theme::ThemeToggle;
use crate::shell::address::OVERVIEW_HREF;
use crate::shell::icon::{self, icon};
use crate::shell::navigation::use_navigation;

/// Pages put their tools in its top bar with `HeaderContent`.
#[component]
pub fn Frame(props: &ChildrenProps) -> Html {
    let path = use_navigation().address.path.clone();
    let main = use_node_ref();
    // Only a narrow screen ever hides the sidebar.
    let sidebar_open = use_state_eq(|| false);
    let set_sidebar_open = use_callback(sidebar_open.setter(), |open, setter| {
        setter.set(open);
        if open {
            scroll_to_top();
        }
    });
    let is_open = *sidebar_open;

    let focus_main = use_callback(main.clone(), |(), main| {
        main.cast::<HtmlElement>().map(|main| main.focus());
    });
    let is_first_page = use_mut_ref(|| true);
    use_effect_with(path.clone(), {
        let focus_main = focus_main.clone();
        move |_| {
            // Does what loading a new document would: starts readers and scrolling at the top.
            if !is_first_page.replace(false) {
                sidebar_open.set(false);
                focus_main.emit(());
                scroll_to_top();
            }
        }
    });

    html! {
        <div class={classes!(style(), is_open.then_some("sidebar-open"))}>
            <header class="top">
                <button class="skip control" onclick={focus_main.reform(drop)}>
                    { "Skip to the page" }
                </button>
                <button class="toggle control" aria-label="Contents" aria-controls="sidebar"
                    aria-expanded={is_open.to_string()}
                    onclick={set_sidebar_open.reform(move |_| !is_open)}>
                    { icon(icon::MENU) }
                </button>
                <a class="brand" href={OVERVIEW_HREF}>{ icon(icon::LOGO) }{ "yew-composition" }</a>
                <HeaderOutlet class="tools" />
                <ThemeToggle />
                <Help />
            </header>
            <Sidebar onopen={set_sidebar_open} />
            // The key gives each page fresh state.
            <div><main key={path} ref={main} tabindex="-1">{ props.children.clone() }</main></div>
        </div>
    }
}

fn scroll_to_top() {
    gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0);
}

fn style() -> StyleSource {
    css!(
        r#"
        display: grid;
        grid-template-columns: 15.5rem minmax(0, 1fr);

        .top {
            position: sticky;
            top: 0;
            z-index: 1;
            grid-column: 1 / -1;
            display: flex;
            flex-wrap: wrap;
            align-items: center;
            gap: 0 0.5rem;
            min-height: 3.25rem;
            padding: 0.5rem 1rem;
            border-bottom: 1px solid var(--line);
            background: var(--surface);
        }
        .skip { position: absolute; top: -4rem; }
        .skip:focus { top: 0.6rem; }
        .top .toggle { display: none; }
        .brand {
            display: flex;
            align-items: center;
            gap: 0.55rem;
            width: 16rem;
            color: inherit;
            font-weight: 700;
            white-space: nowrap;
            text-decoration: none;
        }
        .brand .icon {
            width: 1.7rem;
            height: 1.7rem;
            padding: 0.3rem;
            border-radius: 7px;
            background: var(--accent);
            color: var(--on-accent);
        }
        .tools { display: flex; flex: 1; flex-wrap: wrap; align-items: center; gap: 0 0.5rem; }
        .tools label { display: flex; align-items: baseline; gap: 0.4rem; margin-left: auto; }
        .tools [aria-pressed="true"] { background: var(--accent-soft); color: var(--accent); }
        main { max-width: 100rem; margin: auto; padding: 1.5rem 2rem 3rem; }
        main:focus-visible { outline: none; }

        @media (max-width: 62rem) {
            grid-template-columns: minmax(0, 1fr);
            .top .toggle { display: inline-flex; }
            .brand { flex: 1; }
            .tools { order: 1; flex-basis: 100%; }
            .tools .control { margin-top: 0.5rem; }
            .tools .caption { display: none; }
            #sidebar { display: none; }
            &.sidebar-open #sidebar {
                display: block;
                position: static;
                height: auto;
                border: 0;
                border-bottom: 1px solid var(--line);
            }
            main { padding: 1.25rem 1rem 2rem; }
        }
        "#
    )
}
