use std::rc::Rc;

use crate::kit::{Pattern, Story};

/// The stories, in the order of the sidebar.
#[derive(Clone, PartialEq)]
pub struct Catalog(Rc<[&'static Story]>);

impl Catalog {
    pub fn new(stories: &[&'static Story]) -> Self {
        let place = |story: &Story| (story.pattern, story.position);
        // Inserting in order keeps the standard library's large sort out of the download.
        let mut sorted: Vec<&Story> = Vec::new();
        for &story in stories {
            sorted.insert(sorted.partition_point(|other| place(other) <= place(story)), story);
        }
        Self(sorted.into())
    }

    pub fn stories(&self) -> impl Iterator<Item = &'static Story> + '_ {
        self.0.iter().copied()
    }

    pub fn of(&self, pattern: Pattern) -> impl Iterator<Item = &'static Story> + '_ {
        self.stories().filter(move |story| story.pattern == pattern)
    }

    /// The stories before and after `story`.
    pub fn neighbours(&self, story: &Story) -> [Option<&'static Story>; 2] {
        let before = self.stories().take_while(|other| *other != story).last();
        [before, self.stories().skip_while(|other| *other != story).nth(1)]
    }
}
