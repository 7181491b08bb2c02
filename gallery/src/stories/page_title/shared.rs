use web_sys::HtmlInputElement;
use yew::prelude::*;
use yew_router::prelude::*;

#[derive(Clone, Copy, PartialEq, Routable)]
pub enum Route {
    #[at("/")]
    Projects,
    #[at("/project")]
    Project,
    #[at("/project/tasks")]
    Tasks,
}

#[derive(Clone, PartialEq)]
pub struct Title {
    text: AttrValue,
    route: Route,
}

impl Title {
    pub fn new(text: &str, route: Route) -> Self {
        let text = if text.trim().is_empty() { "Untitled" } else { text };
        Self { text: text.to_owned().into(), route }
    }
}

pub fn heading(title: Option<Title>) -> Html {
    html! { <h3>{ title.map(|title| title.text) }</h3> }
}

pub fn breadcrumbs(mut titles: Vec<Title>) -> Html {
    let current = titles.pop();
    html! {
        <header><ol class="crumbs" aria-label="Breadcrumbs">
            for title in titles { <li>{ link(title.route, &title.text) }</li> }
            if let Some(title) = current { <li aria-current="page">{ title.text }</li> }
        </ol></header>
    }
}

pub fn link(to: Route, text: &str) -> Html {
    html! { <Link<Route> {to}>{ text }</Link<Route>> }
}

pub fn project_form(name: UseStateHandle<String>) -> Html {
    let value = (*name).clone();
    let oninput = move |event: InputEvent| {
        name.set(event.target_unchecked_into::<HtmlInputElement>().value());
    };
    html! {
        <>
            <label>{ "Name" }<input name="Name" {value} {oninput} /></label>
            <p>{ link(Route::Tasks, "Open its tasks") }</p>
        </>
    }
}
