//! Measures the builds in the folder that it is given, and prints the table of `docs/benchmarks.md`.
//! `scripts/bench` makes those builds and runs this.

mod comparisons;
mod growth;
mod page;
mod report;
mod samples;
mod sizes;

use std::env;
use std::path::PathBuf;

use comparisons::{Comparison, COMPARISONS};
use page::Page;
use samples::Sample;

fn main() {
    let mut arguments = env::args().skip(1);
    let builds = PathBuf::from(arguments.next().expect("the folder of the builds"));
    let filter = arguments.next().unwrap_or_default();
    let rounds: usize = env::var("ROUNDS").map_or(15, |rounds| {
        rounds.parse().ok().filter(|&rounds| rounds > 0).expect("ROUNDS is a number from 1 up")
    });

    let chosen: Vec<&Comparison> =
        COMPARISONS.iter().filter(|comparison| comparison.work.contains(&filter)).collect();
    assert!(!chosen.is_empty() || filter == "size", "no work is called `{filter}`");
    if !chosen.is_empty() {
        let page = Page::open(&builds.join("speed"));
        println!("{}\n{}", page.browser_version(), report::HEAD);
        for comparison in chosen {
            report::print(comparison, &interleave(comparison, &page, rounds));
        }
    }
    if ["", "size"].contains(&filter.as_str()) {
        sizes::print(&builds);
    }
}

/// A pair of samples per round. The two sides take turns to go first.
fn interleave(comparison: &Comparison, page: &Page, rounds: usize) -> Vec<[Sample; 2]> {
    let round = |number: usize| {
        let mut sides = [comparison.ours, comparison.theirs];
        sides.rotate_left(number % 2);
        let mut samples = sides.map(|side| {
            page.reload();
            (comparison.sample)(page, side)
        });
        samples.rotate_left(number % 2);
        if comparison.ours.size == comparison.theirs.size {
            assert!(samples[0].text == samples[1].text, "{}: the sides differ", comparison.work);
        }
        samples
    };
    (0..rounds).map(round).collect()
}
