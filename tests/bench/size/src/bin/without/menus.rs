//! The same menus and table by hand, as bare as can be: no keys, focus, placement or style.

use yew::prelude::*;

#[derive(PartialEq, Properties)]
struct MenuProps {
    label: AttrValue,
    children: Html,
}

#[component]
fn Menu(props: &MenuProps) -> Html {
    let is_open = use_state(|| false);
    let was_open = *is_open;
    html! {
        <>
            <button onclick={move |_| is_open.set(!was_open)}>{ &props.label }</button>
            if was_open { <div role="menu">{ props.children.clone() }</div> }
        </>
    }
}

fn item(role: &'static str, label: &'static str, pick: &Callback<u32>, id: u32) -> Html {
    html! { <div {role} onclick={pick.reform(move |_| id)}>{ label }</div> }
}

pub fn around(page: Html, count: &UseStateHandle<u32>) -> Html {
    let setter = count.setter();
    let pick = Callback::from(move |id: u32| setter.set(id));
    html! {
        <>
            { page }
            <Menu label="⋮">
                { item("menuitem", "Rename", &pick, 6) }
                { item("menuitemcheckbox", "Grid", &pick, 4) }
                <div role="group">{ item("menuitemradio", "A", &pick, 0) }</div>
                <hr />
                <Menu label="More"><a role="menuitem" href="/">{ "Home" }</a></Menu>
            </Menu>
            <table>
                <thead><tr><th>{ "Id" }</th><th /></tr></thead>
                <tbody>
                    for id in 0..**count {
                        <tr key={id}>
                            <td>{ id }</td>
                            <td><Menu label="⋮">
                                for label in ["View", "Edit", "Delete"] {
                                    { item("menuitem", label, &pick, id) }
                                }
                            </Menu></td>
                        </tr>
                    }
                </tbody>
            </table>
        </>
    }
}
