use yew::prelude::*;
use yew_composition::prelude::*;

use super::shared::*;
use super::STARS;
use crate::kit::{component, use_control};

#[component]
pub fn App() -> Html {
    html! { <div class="page"><div class="columns"><News /><Weather /></div></div> }
}

#[component]
fn News() -> Html {
    let (entries, onaction) = use_entries(NEWS);
    let items = news_items(use_control(STARS));
    html! { <CardList title="News" {entries} {items} {onaction} /> }
}

#[component]
fn Weather() -> Html {
    let (entries, onaction) = use_entries(WEATHER);
    html! { <CardList title="Weather" {entries} items={weather_items()} {onaction} /> }
}

#[derive(PartialEq, Properties)]
struct CardListProps {
    title: AttrValue,
    entries: Vec<Entry>,
    items: Vec<Menu::Action>,
    onaction: Callback<Menu::Event>,
}

#[component]
fn CardList(props: &CardListProps) -> Html {
    let explain = use_logger();
    let card = |entry: &Entry| match entry.is_advert() {
        true => html! {
            <Card key={entry.title} entry={entry.clone()}
                items={advert_items()} onaction={&explain} />
        },
        false => html! {
            <Card key={entry.title} entry={entry.clone()}
                items={props.items.clone()} onaction={&props.onaction} />
        },
    };
    html! {
        <div class="cards">
            <h3>{ &props.title }</h3>
            <>{ for props.entries.iter().map(card) }</>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct CardProps {
    entry: Entry,
    items: Vec<Menu::Action>,
    onaction: Callback<Menu::Event>,
}

#[component]
fn Card(props: &CardProps) -> Html {
    let title = props.entry.title;
    html! {
        <div class="card">
            { props.entry.text() }
            <Menu::Root label={title} subject={title}
                items={props.items.clone()} onaction={&props.onaction} />
        </div>
    }
}
