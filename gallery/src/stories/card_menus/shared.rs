use std::rc::Rc;

use yew::prelude::*;
use yew_composition::prelude::*;

use crate::kit::use_log;

#[derive(Clone, PartialEq)]
pub struct Entry {
    pub title: &'static str,
    pub starred: bool,
}

impl Entry {
    pub fn is_advert(&self) -> bool {
        self.title.starts_with("Advert")
    }

    pub fn text(&self) -> String {
        format!("{}{}", if self.starred { "★ " } else { "" }, self.title)
    }
}

struct Entries(Vec<Entry>);

impl Reducible for Entries {
    type Action = Menu::Event;

    fn reduce(self: Rc<Self>, event: Menu::Event) -> Rc<Self> {
        let mut entries = self.0.clone();
        entries.retain_mut(|entry| {
            let is_subject = entry.title == event.subject();
            entry.starred ^= is_subject && event.action() == "star";
            !(is_subject && event.action() == "remove")
        });
        Rc::new(Self(entries))
    }
}

pub const NEWS: &[&str] = &["Library opens late", "Advert: socks", "Bridge reopens"];
pub const WEATHER: &[&str] = &["Lisbon, 17°", "Oslo, 4°"];

/// A list's entries, and the handler that changes them.
#[hook]
pub fn use_entries(titles: &'static [&'static str]) -> (Vec<Entry>, Callback<Menu::Event>) {
    let entries = use_reducer(|| {
        Entries(titles.iter().map(|title| Entry { title, starred: false }).collect())
    });
    let log = use_logger();
    let onaction =
        use_callback((log, entries.dispatcher()), |event: Menu::Event, (log, entries)| {
            log.emit(event.clone());
            entries.dispatch(event);
        });
    (entries.0.clone(), onaction)
}

#[hook]
pub fn use_logger() -> Callback<Menu::Event> {
    let log = use_log();
    use_callback(log, |event: Menu::Event, log| {
        log.emit(format!("{} {}", event.action(), event.subject()));
    })
}

pub fn news_items(can_star: bool) -> Vec<Menu::Action> {
    let star = can_star.then(|| Menu::Action::new("star", "Star"));
    star.into_iter().chain([Menu::Action::new("remove", "Remove").destructive(true)]).collect()
}

pub fn weather_items() -> Vec<Menu::Action> {
    vec![Menu::Action::new("remove", "Remove location").destructive(true)]
}

pub fn advert_items() -> Vec<Menu::Action> {
    vec![Menu::Action::new("why", "Why this advert?")]
}
