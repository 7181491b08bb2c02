//! One table of keyed rows, in several ways. Rows are components, so only changed props render them.

use std::rc::Rc;

use patternfly_yew::prelude::{Dropdown, MenuAction, MenuToggleVariant};
use yew::prelude::*;
use yew_composition::prelude::*;

use crate::stage::{count_render, handler, Scene};

const LABEL: &str = "Row actions";

#[derive(PartialEq)]
pub struct User {
    id: u32,
    name: AttrValue,
    mail: AttrValue,
}

impl TableRow for User {
    fn key(&self) -> Key {
        self.id.into()
    }
}

#[derive(PartialEq)]
struct Handlers {
    view: Callback<Rc<User>>,
    edit: Callback<Rc<User>>,
    delete: Callback<Rc<User>>,
}

#[hook]
fn use_data(scene: Scene) -> (Rc<Vec<Rc<User>>>, Rc<Handlers>) {
    let user = |id: u32| {
        let (name, mail) = (format!("User {id}").into(), format!("{id}@example.com").into());
        Rc::new(User { id, name, mail })
    };
    let users = use_memo(scene.size, |&size| (0..size).map(user).collect());
    let handlers = use_memo(scene.version, |&version| Handlers {
        view: handler(version),
        edit: handler(version),
        delete: handler(version),
    });
    (users, handlers)
}

fn name(user: &User) -> Html {
    count_render();
    user.name.clone().into()
}

#[component]
pub fn Composed<const HAS_BARS: bool>(scene: &Scene) -> Html {
    let (users, on) = use_data(*scene);
    let columns = vec![
        Column::new("Name", name),
        Column::new("Mail", |user: &User| user.mail.clone().into()),
        if HAS_BARS { Column::action_bar("Actions", 2) } else { Column::actions("Actions") },
    ];
    let render = move |actions: RowActions<User>| {
        actions.defaults(on.view.clone(), on.edit.clone(), on.delete.clone())
    };
    html! {
        <TableActionsProvider<User> {render}>
            <Table<User> {columns} rows={users.to_vec()} />
        </TableActionsProvider<User>>
    }
}

#[derive(PartialEq, Properties)]
pub struct RowProps {
    user: Rc<User>,
    on: Rc<Handlers>,
}

impl RowProps {
    fn call<T>(&self, handler: &Callback<Rc<User>>) -> Callback<T> {
        let user = self.user.clone();
        handler.reform(move |_| user.clone())
    }

    fn row(&self, actions: Html) -> Html {
        html! { <tr><td>{ name(&self.user) }</td><td>{ &self.user.mail }</td><td>{ actions }</td></tr> }
    }
}

#[component]
pub fn ByHand<Row: BaseComponent<Properties = RowProps>>(scene: &Scene) -> Html {
    let (users, on) = use_data(*scene);
    html! {
        <table>
            <thead><tr>for title in ["Name", "Mail", "Actions"] { <th scope="col">{ title }</th> }</tr></thead>
            <tbody>for user in users.iter() { <Row key={user.id} {user} on={&on} /> }</tbody>
        </table>
    }
}

pub type Bare = ByHand<BareRow>;
pub type Drilled = ByHand<DrilledRow>;
pub type Patternfly = ByHand<PatternflyRow>;

#[component]
pub fn BareRow(props: &RowProps) -> Html {
    let onclick = props.call(&props.on.view);
    props.row(html! { <button type="button" aria-label={LABEL} {onclick}>{ "⋮" }</button> })
}

/// The cheapest menu that one could write: a flag in the row, and items only while it is set.
#[component]
pub fn DrilledRow(props: &RowProps) -> Html {
    let is_open = use_state(|| false);
    let (on, was_open) = (&props.on, *is_open);
    props.row(html! {
        <>
            <button type="button" aria-label={LABEL} aria-haspopup="menu"
                aria-expanded={if was_open { "true" } else { "false" }}
                onclick={move |_| is_open.set(!was_open)}>{ "⋮" }</button>
            if was_open {
                <div role="menu">
                    for (label, handler) in [("View", &on.view), ("Edit", &on.edit), ("Delete", &on.delete)] {
                        <div role="menuitem" onclick={props.call(handler)}>{ label }</div>
                    }
                </div>
            }
        </>
    })
}

/// Two buttons and that menu, with no keys.
#[component]
pub fn BarRow(props: &RowProps) -> Html {
    let is_open = use_state(|| false);
    let (on, was_open) = (&props.on, *is_open);
    props.row(html! {
        <div role="toolbar" aria-label={LABEL} class="bar">
            <button type="button" onclick={props.call(&on.view)}>{ "View" }</button>
            <button type="button" onclick={props.call(&on.edit)}>{ "Edit" }</button>
            <button type="button" aria-label="More" aria-haspopup="menu"
                aria-expanded={if was_open { "true" } else { "false" }}
                onclick={move |_| is_open.set(!was_open)}>{ "⋮" }</button>
            if was_open {
                <div role="menu"><div role="menuitem" onclick={props.call(&on.delete)}>{ "Delete" }</div></div>
            }
        </div>
    })
}

#[component]
pub fn PatternflyRow(props: &RowProps) -> Html {
    props.row(html! {
        <Dropdown icon={html! { "⋮" }} aria_label={LABEL} variant={MenuToggleVariant::Plain}>
            <MenuAction onclick={props.call(&props.on.view)}>{ "View" }</MenuAction>
            <MenuAction onclick={props.call(&props.on.edit)}>{ "Edit" }</MenuAction>
            <MenuAction onclick={props.call(&props.on.delete)} danger=true>{ "Delete" }</MenuAction>
        </Dropdown>
    })
}
