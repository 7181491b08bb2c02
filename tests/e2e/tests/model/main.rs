//! Random runs of real input mixed with changes by the app, on the fixture's page `changing`.
//!
//! [`steps`] picks what happens next from what can be seen, and [`model`] judges the result.
//! `SEEDS=7` replays one run, and `SEEDS=100..200` tries others.

mod model;
mod observation;
#[allow(dead_code)]
#[path = "../library/page.rs"]
mod page;
mod steps;
mod tasks;

use std::ops::Range;
use std::sync::Mutex;
use std::{env, thread};

use e2e::Engine;
use fastrand::Rng;
use model::{Coverage, Fault, Model};
use observation::Observation;
use page::Page;
use steps::Step;

const DEFAULT_SEEDS: Range<u64> = 0..12;
const STEPS_PER_RUN: usize = 50;
/// Who draws the buttons. The seeds take these in turn.
const BUTTONS: [&str; 4] = ["ours", "wrapped", "ours", "disabling"];

/// What the app shows itself, and what the `Root` stands in.
const SHOWS: [&str; 5] = ["", "all", "", "errors", ""];
const AROUND: [&str; 3] = ["", "summary", "hover"];

fn seeds_from_env() -> Option<Range<u64>> {
    let text = env::var("SEEDS").ok()?;
    let number = |digits: &str| -> u64 {
        digits.parse().unwrap_or_else(|_| panic!("SEEDS is '{text}'. Write it as 7 or as 100..200"))
    };
    let seeds = match text.split_once("..") {
        Some((start, end)) => number(start)..number(end),
        None => number(&text)..number(&text) + 1,
    };
    assert!(!seeds.is_empty(), "SEEDS is '{text}', which holds no seed");
    Some(seeds)
}

/// Runs one seed, and gives the first fault against each invariant. If there is one, it prints the
/// steps, with each fault after its step.
fn run(page: &Page, seed: u64, coverage: &Mutex<Coverage>) -> Vec<Fault> {
    let buttons = BUTTONS[seed as usize % BUTTONS.len()];
    page.load("styled", &format!("changing&buttons={buttons}"));
    page.command(&format!("items={}", steps::ITEMS[0]));
    let (shows, around) =
        (SHOWS[seed as usize % SHOWS.len()], AROUND[seed as usize % AROUND.len()]);
    for setting in [format!("shows={shows}"), format!("around={around}"), "extras=yes".into()] {
        page.command(&setting);
    }
    if seed % 7 == 3 {
        page.style(".yc-menu-bar > :first-child { display: none !important }");
    }
    observation::install(page);
    let (mut random, mut model) = (Rng::with_seed(seed), Model::default());
    model.app_shows_errors = !shows.is_empty();
    let (mut history, mut faults) = (Vec::new(), Vec::<Fault>::new());
    let mut before = Observation::take(page, false);
    for number in 1..=STEPS_PER_RUN {
        let step = Step::pick(&mut random, &before, model.is_hidden);
        history.push(format!("{number:>4}. {step}"));
        step.perform(page);
        let after = Observation::take(page, model::must_keep_focus(&step, &before));
        coverage.lock().unwrap().count(&step, &before, &after);
        for fault in model.check(&step, &before, &after) {
            if faults.iter().all(|earlier| earlier.invariant != fault.invariant) {
                history.push(format!("      {fault}"));
                faults.push(fault);
            }
        }
        if faults.iter().any(Fault::ends_the_run) {
            break;
        }
        before = after;
    }
    if !faults.is_empty() {
        eprintln!(
            "SEEDS={seed} fails in {:?}, with buttons={buttons} shows={shows} around={around}:\n{}\n",
            page.engine(),
            history.join("\n")
        );
    }
    faults
}

#[test]
fn no_mix_of_input_and_changes_breaks_an_invariant() {
    let chosen_seeds = seeds_from_env();
    let seeds = Mutex::new(chosen_seeds.clone().unwrap_or(DEFAULT_SEEDS));
    let next_seed = || seeds.lock().unwrap().next();
    let (coverage, failures) = (Mutex::default(), Mutex::new(Vec::new()));
    thread::scope(|scope| {
        for _ in 0..thread::available_parallelism().unwrap().get() {
            scope.spawn(|| {
                while let Some(seed) = next_seed() {
                    let faults = run(&Page::start(Engine::from_env()), seed, &coverage);
                    let lines = faults.iter().map(|fault| format!("SEEDS={seed} {fault}"));
                    failures.lock().unwrap().extend(lines);
                }
            });
        }
    });
    let (coverage, failures) = (coverage.into_inner().unwrap(), failures.into_inner().unwrap());
    println!("{coverage:?}");
    assert!(failures.is_empty(), "{}", failures.join("\n"));
    if chosen_seeds.is_none() {
        coverage.assert_enough();
    }
}
