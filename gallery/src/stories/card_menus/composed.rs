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
    html! {
        <Menu::Provider {items} {onaction}>
            <CardList title="News" {entries} />
        </Menu::Provider>
    }
}

#[component]
fn Weather() -> Html {
    let (entries, onaction) = use_entries(WEATHER);
    html! {
        <Menu::Provider items={weather_items()} {onaction}>
            <CardList title="Weather" {entries} />
        </Menu::Provider>
    }
}

#[derive(PartialEq, Properties)]
struct CardListProps {
    title: AttrValue,
    entries: Vec<Entry>,
}

#[component]
fn CardList(props: &CardListProps) -> Html {
    let explain = use_logger();
    let card = |entry: &Entry| match entry.is_advert() {
        true => html! {
            <Menu::Scoped key={entry.title} items={advert_items()} onaction={&explain}>
                <Card entry={entry.clone()} />
            </Menu::Scoped>
        },
        false => html! { <Card key={entry.title} entry={entry.clone()} /> },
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
}

#[component]
fn Card(props: &CardProps) -> Html {
    let title = props.entry.title;
    html! {
        <div class="card">
            { props.entry.text() }
            <Menu::Root label={title} subject={title} />
        </div>
    }
}
