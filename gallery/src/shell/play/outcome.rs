use crate::kit::Step;

/// What can be seen of one version after a step.
#[derive(Clone, Default, PartialEq)]
pub struct Outcome {
    /// The visible text, with any white space as one space.
    pub text: String,
    /// Each button's name, classes and state.
    pub buttons: Vec<String>,
    /// The items of the menus that the step opened.
    pub menu_items: Vec<String>,
    pub actions: Vec<String>,
}

impl Outcome {
    /// Says which of the step's expectations this fails.
    pub fn check(&self, step: &Step) -> Result<(), String> {
        if let Some(text) = step.shows.filter(|text| !self.text.contains(text)) {
            return Err(format!("does not show “{text}”"));
        }
        if let Some(text) = step.hides.filter(|text| self.text.contains(text)) {
            return Err(format!("still shows “{text}”"));
        }
        match step.logs {
            Some(entry) if self.actions.last().is_none_or(|last| last != entry) => {
                Err(format!("did not log “{entry}”"))
            }
            _ => Ok(()),
        }
    }

    /// Says how this first differs from `other`.
    pub fn compare(&self, other: &Self) -> Result<(), String> {
        let parts = |outcome: &Self| {
            [
                ("text", outcome.text.clone()),
                ("buttons", outcome.buttons.join(", ")),
                ("menu items", outcome.menu_items.join(", ")),
                ("actions", outcome.actions.join(", ")),
            ]
        };
        for ((part, ours), (_, theirs)) in parts(self).iter().zip(&parts(other)) {
            if ours != theirs {
                let (ours, theirs) = (excerpt(ours, theirs), excerpt(theirs, ours));
                return Err(format!("differs in its {part}: “{ours}” instead of “{theirs}”"));
            }
        }
        Ok(())
    }
}

/// A little of `text` around the place where it parts from `other`.
fn excerpt(text: &str, other: &str) -> String {
    let same = text.chars().zip(other.chars()).take_while(|(a, b)| a == b).count();
    text.chars().skip(same.saturating_sub(20)).take(80).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn saved() -> Outcome {
        Outcome {
            text: "Saved".into(),
            actions: vec!["a".into(), "b".into()],
            ..Outcome::default()
        }
    }

    #[test]
    fn each_expectation_can_fail() {
        let step = Step::click("Save");
        assert_eq!(saved().check(&step.shows("Saved").hides("Busy").logs("b")), Ok(()));
        assert_eq!(saved().check(&step.shows("Busy")).unwrap_err(), "does not show “Busy”");
        assert_eq!(saved().check(&step.hides("Saved")).unwrap_err(), "still shows “Saved”");
        assert_eq!(saved().check(&step.logs("a")).unwrap_err(), "did not log “a”");
    }

    #[test]
    fn a_difference_is_named_and_quoted() {
        assert_eq!(saved().compare(&saved()), Ok(()));
        let other = Outcome { menu_items: vec!["Edit".into()], ..saved() };
        assert_eq!(
            other.compare(&saved()).unwrap_err(),
            "differs in its menu items: “Edit” instead of “”"
        );
    }
}
