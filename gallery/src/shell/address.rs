use super::catalog::Catalog;
use crate::kit::{Pattern, Story};

/// A place in the gallery: the URL's fragment, as in `#/stories/row-actions?view.dir=rtl`. A file
/// server never sees a fragment, so deep links work on any of them.
#[derive(Clone, Debug, PartialEq)]
pub struct Address {
    pub path: String,
    query: Vec<(String, String)>,
}

pub enum Page {
    Overview,
    Guide(Pattern),
    Story(&'static Story),
    Unknown,
}

pub const OVERVIEW_HREF: &str = "#/";

pub fn story_href(story: &Story) -> String {
    format!("#/stories/{}", story.id)
}

pub fn guide_href(pattern: Pattern) -> String {
    format!("#/guides/{}", pattern.id())
}

impl Address {
    pub fn parse(fragment: &str) -> Self {
        let fragment = fragment.trim_start_matches('#');
        let (path, query) = fragment.split_once('?').unwrap_or((fragment, ""));
        Self {
            path: path.trim_matches('/').to_owned(),
            query: form_urlencoded::parse(query.as_bytes()).into_owned().collect(),
        }
    }

    pub fn page(&self, catalog: &Catalog) -> Page {
        let page = match self.path.split_once('/') {
            None if self.path.is_empty() => Some(Page::Overview),
            Some(("guides", id)) => {
                let mut guides = Pattern::ALL.into_iter().filter(|pattern| pattern.has_guide());
                guides.find(|pattern| pattern.id() == id).map(Page::Guide)
            }
            Some(("stories", id)) => catalog.stories().find(|s| s.id == id).map(Page::Story),
            _ => None,
        };
        page.unwrap_or(Page::Unknown)
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.query.iter().find(|(key, _)| key == name).map(|(_, value)| value.as_str())
    }

    /// Sets a parameter, or removes it.
    pub fn set(&mut self, name: &str, value: Option<String>) {
        self.query.retain(|(key, _)| key != name);
        self.query.extend(value.map(|value| (name.to_owned(), value)));
    }

    pub fn href(&self) -> String {
        let query =
            form_urlencoded::Serializer::new(String::new()).extend_pairs(&self.query).finish();
        format!("#/{}{}{query}", self.path, if query.is_empty() { "" } else { "?" })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_text_survives_a_round_trip() {
        let mut address = Address::parse("#/stories/a");
        address.set("name", Some("a&b=c #?% <é>+".into()));
        assert_eq!(Address::parse(&address.href()), address);
        address.set("name", None);
        assert_eq!(address.href(), "#/stories/a");
    }

    #[test]
    fn a_malformed_fragment_still_gives_an_address() {
        let address = Address::parse("#stories/a/?x=%&&=&y&x=2&z=%FF");
        assert_eq!(address.path, "stories/a");
        assert_eq!(["x", "y", "z"].map(|name| address.get(name)), ["%", "", "\u{fffd}"].map(Some));
        assert_eq!(Address::parse("").href(), OVERVIEW_HREF);
    }
}
