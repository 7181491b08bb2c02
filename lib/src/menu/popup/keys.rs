//! What each key means in an open menu, after the WAI-ARIA Menu pattern.

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Step {
    Next,
    Previous,
    First,
    Last,
}

impl Step {
    /// The item that this step reaches from `current`, among `count`. The ends wrap round.
    pub fn apply(self, current: Option<usize>, count: usize) -> Option<usize> {
        let last = count.checked_sub(1)?;
        Some(match (self, current) {
            (Self::Next, Some(current)) if current < last => current + 1,
            (Self::Previous, Some(current)) if current > 0 => current - 1,
            (Self::Next | Self::First, _) => 0,
            (Self::Previous | Self::Last, _) => last,
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Command {
    Move(Step),
    Choose,
    Space,
    EnterSubmenu,
    LeaveSubmenu,
    Escape,
    Tab,
    Type,
}

pub(super) fn command(key: &str, is_right_to_left: bool) -> Option<Command> {
    Some(match key {
        "ArrowDown" => Command::Move(Step::Next),
        "ArrowUp" => Command::Move(Step::Previous),
        "Home" | "PageUp" => Command::Move(Step::First),
        "End" | "PageDown" => Command::Move(Step::Last),
        "ArrowRight" | "ArrowLeft" if (key == "ArrowLeft") == is_right_to_left => {
            Command::EnterSubmenu
        }
        "ArrowRight" | "ArrowLeft" => Command::LeaveSubmenu,
        "Enter" => Command::Choose,
        " " => Command::Space,
        "Escape" => Command::Escape,
        "Tab" => Command::Tab,
        // The names of all other special keys are ASCII words.
        _ if key.len() == 1 || !key.is_ascii() => Command::Type,
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn steps_wrap_at_both_ends() {
        assert_eq!(Step::Next.apply(Some(1), 3), Some(2));
        assert_eq!(Step::Next.apply(Some(2), 3), Some(0));
        assert_eq!(Step::Previous.apply(Some(1), 3), Some(0));
        assert_eq!(Step::Previous.apply(Some(0), 3), Some(2));
    }

    #[test]
    fn steps_from_no_item_start_at_an_end() {
        assert_eq!(Step::Next.apply(None, 3), Some(0));
        assert_eq!(Step::Previous.apply(None, 3), Some(2));
        assert_eq!(Step::Last.apply(None, 0), None);
    }

    #[test]
    fn side_arrows_mirror() {
        assert_eq!(command("ArrowRight", false), Some(Command::EnterSubmenu));
        assert_eq!(command("ArrowLeft", false), Some(Command::LeaveSubmenu));
        assert_eq!(command("ArrowRight", true), Some(Command::LeaveSubmenu));
        assert_eq!(command("ArrowLeft", true), Some(Command::EnterSubmenu));
    }

    #[test]
    fn characters_of_any_script_type_and_named_keys_do_not() {
        for key in ["a", "7", "Ж", "क्ष", "😀"] {
            assert_eq!(command(key, false), Some(Command::Type), "{key}");
        }
        for key in ["Shift", "F5", "Dead", ""] {
            assert_eq!(command(key, false), None, "{key}");
        }
    }
}
