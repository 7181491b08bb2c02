use std::collections::HashSet;
use std::path::Path;

use super::ALL;
use crate::kit::{Action, Story};

include!(concat!(env!("OUT_DIR"), "/earlier.rs"));

fn is_url_word(name: &str) -> bool {
    !name.is_empty() && name.chars().all(|c| c.is_ascii_lowercase() || c == '-')
}

#[test]
fn each_story_has_an_id_and_a_place_of_its_own() {
    let ids: HashSet<_> = ALL.iter().map(|story| story.id).collect();
    let places: HashSet<_> = ALL.iter().map(|story| (story.pattern.id(), story.position)).collect();
    assert_eq!([ids.len(), places.len()], [ALL.len(); 2]);
    assert!(ids.into_iter().all(is_url_word));
}

#[test]
fn each_control_has_a_plain_name_and_accepts_its_default() {
    for control in ALL.iter().flat_map(|story| story.controls) {
        assert!(is_url_word(control.name), "{}", control.name);
        assert!(control.accepts(&control.default_value()), "{}", control.name);
    }
}

#[test]
fn each_step_expects_something_and_sets_only_accepted_values() {
    for Story { id, steps, controls, .. } in ALL {
        assert!(steps.len() > 1, "{id} has no script");
        for step in *steps {
            assert!(step.shows.or(step.hides).or(step.logs).is_some(), "{id}: {}", step.action);
            if let Action::Set { control: name, value } = step.action {
                let accepts = controls.iter().any(|c| c.name == name && c.accepts(value));
                assert!(accepts || name.starts_with("view."), "{id}: {}", step.action);
            }
        }
    }
}

#[test]
fn each_file_on_show_exists() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/stories");
    for story in ALL {
        let shared = story.shared.iter().map(|file| file.to_string());
        for file in story.versions.iter().flat_map(|version| version.files()).chain(shared) {
            assert!(folder.join(&file).is_file(), "{file}");
        }
    }
}

#[test]
fn each_file_of_a_version_is_counted() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/stories");
    for version in ALL.iter().flat_map(|story| story.versions) {
        let on_disk = folder.join(version.path()).read_dir().map_or(0, Iterator::count);
        assert_eq!(version.inner.len(), on_disk, "{}", version.module);
    }
}

#[test]
fn each_version_compiles_without_each_addition() {
    let expected = ALL.iter().map(|story| story.versions.len() * story.additions.len());
    assert_eq!(EARLIER.len(), expected.sum::<usize>());
}
