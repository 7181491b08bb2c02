//! The app's data, and the values of its six contexts.

use std::rc::Rc;

use yew::prelude::*;
use yew_composition::prelude::*;
use yew_router::prelude::*;

use crate::kit::{use_control, use_log, Control};

pub const THEME: Control<String> = Control::choice("theme", "Theme", &["plain", "sepia", "ocean"]);
pub const IS_OWNER: Control<bool> = Control::boolean("owner", "Signed in as an owner", true);

#[derive(Clone, PartialEq, Routable)]
pub enum Route {
    #[at("/billing")]
    Billing,
    /// This page has nested routes.
    #[not_found]
    #[at("/")]
    Team,
}

#[derive(Clone, PartialEq, Routable)]
pub enum TeamRoute {
    #[not_found]
    #[at("/")]
    Members,
    #[at("/invitations")]
    Invitations,
    #[at("/members/:id")]
    Edit { id: u32 },
}

#[derive(Clone, PartialEq)]
pub struct Member {
    pub id: u32,
    pub name: AttrValue,
    pub role: &'static str,
}

impl TableRow for Member {
    fn key(&self) -> Key {
        self.id.into()
    }
}

pub enum Change {
    Rename(String),
    Promote,
    Remove,
}

#[derive(PartialEq)]
pub struct Members(pub Vec<Rc<Member>>);

impl Reducible for Members {
    type Action = (u32, Change);

    fn reduce(self: Rc<Self>, (id, change): Self::Action) -> Rc<Self> {
        let changed = |member: &Rc<Member>| match (&change, (**member).clone()) {
            _ if member.id != id => Some(member.clone()),
            (Change::Rename(name), old) => Some(Member { name: name.clone().into(), ..old }.into()),
            (Change::Promote, old) => Some(Member { role: "Owner", ..old }.into()),
            (Change::Remove, _) => None,
        };
        Rc::new(Self(self.0.iter().filter_map(changed).collect()))
    }
}

pub type Store = UseReducerHandle<Members>;

#[derive(Clone, PartialEq)]
pub struct Session {
    pub is_owner: bool,
}

#[derive(Clone, PartialEq)]
pub struct Theme(pub String);

#[derive(Clone, PartialEq)]
pub struct Plan {
    pub seats: usize,
}

#[derive(Clone, PartialEq)]
pub struct Toast(pub UseStateHandle<Option<&'static str>>);

#[derive(Clone, PartialEq)]
pub struct Analytics(pub Callback<String>);

#[hook]
pub fn use_services() -> (Store, Session, Theme, Plan, Toast, Analytics) {
    let store = use_reducer(|| {
        let people = [
            (1, "Alex Sample", "Owner"),
            (2, "Sam Example", "Editor"),
            (3, "Kim Placeholder", "Guest"),
        ];
        Members(
            people.map(|(id, name, role)| Rc::new(Member { id, name: name.into(), role })).into(),
        )
    });
    let (session, theme) = (Session { is_owner: use_control(IS_OWNER) }, Theme(use_control(THEME)));
    (store, session, theme, Plan { seats: 5 }, Toast(use_state(|| None)), Analytics(use_log()))
}

#[hook]
pub fn use_service<T: Clone + PartialEq + 'static>() -> T {
    use_context().expect("the app provides it")
}

pub type Handler = Callback<Rc<Member>>;

/// A handler that makes `change` to a member.
#[hook]
pub fn use_change(change: fn() -> Change) -> Handler {
    let store = use_service::<Store>();
    use_callback(store.dispatcher(), move |member: Rc<Member>, store| {
        store.dispatch((member.id, change()))
    })
}

#[hook]
pub fn use_edit() -> Handler {
    let navigator = use_navigator().expect("the app has a router");
    use_callback(navigator, |member: Rc<Member>, to| to.push(&TeamRoute::Edit { id: member.id }))
}

pub fn copy_link(analytics: &Analytics) -> Handler {
    analytics.0.reform(|member: Rc<Member>| format!("copy link {}", member.id))
}

/// The ids of the pinned members, and the handler that pins one.
#[hook]
pub fn use_pins() -> (UseStateHandle<Vec<u32>>, Handler) {
    let pins = use_state(Vec::new);
    let pin = use_callback(pins.clone(), |member: Rc<Member>, pins| {
        pins.set([&pins[..], &[member.id]].concat())
    });
    (pins, pin)
}

/// The edit form's submit handler, which saves and returns to the list.
#[hook]
pub fn use_save(id: u32) -> Callback<SubmitEvent> {
    let (store, Toast(toast)) = (use_service::<Store>(), use_service());
    let navigator = use_navigator().expect("the app has a router");
    Callback::from(move |event: SubmitEvent| {
        event.prevent_default();
        let name = crate::stories::forms::submitted(&event, "Name").unwrap_or_default();
        store.dispatch((id, Change::Rename(name)));
        toast.set(Some("Saved."));
        navigator.push(&TeamRoute::Members);
    })
}
