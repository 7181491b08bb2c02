use yew::prelude::*;
use yew_router::prelude::*;

#[derive(Clone, PartialEq, Routable)]
pub enum Route {
    #[at("/")]
    List,
    #[at("/cats/:name")]
    Cat { name: String },
}

pub fn layout(bar: Html, page: Html) -> Html {
    html! {
        <>
            <header>{ bar }</header>
            <div class="page"><h3>{ "Cat browser" }</h3>{ page }</div>
        </>
    }
}

/// A page's markup, and the state that the markup was rendered from.
pub struct Parts {
    pub buttons: Html,
    pub body: Html,
    pub state: usize,
}

#[hook]
pub fn use_list() -> Parts {
    let flips = use_state(|| 0);
    let state = *flips;
    let mut cats = ["Miso", "Pixel", "Tofu"];
    if state % 2 == 1 {
        cats.reverse();
    }
    let links = cats.map(|cat| link(Route::Cat { name: cat.into() }, cat));
    Parts {
        buttons: html! { <button onclick={move |_| flips.set(state + 1)}>{ "Reverse" }</button> },
        body: html! { <nav aria-label="Cats">{ for links }</nav> },
        state,
    }
}

#[hook]
pub fn use_cat(name: AttrValue) -> Parts {
    let pets = use_state(|| 0);
    let state = *pets;
    let sound = if state == 0 { "meow".into() } else { vec!["purr"; state].join(" ") };
    let pet = move |_| pets.set(state + 1);
    Parts {
        buttons: html! {
            <>
                <button onclick={pet}>{ format!("Pet {name}") }</button>
                { link(Route::List, "All cats") }
            </>
        },
        body: html! { <p>{ format!("{name} says: {sound}.") }</p> },
        state,
    }
}

fn link(to: Route, text: &str) -> Html {
    html! { <Link<Route> {to}>{ text }</Link<Route>> }
}
