//! Measures the builds in the folder that it is given, and prints the tables of `docs/benchmarks.md`.
//! `scripts/bench` makes those builds and runs this.

mod chart;
mod comparisons;
mod growth;
mod page;
mod report;
mod samples;
mod sizes;

use std::env;
use std::path::PathBuf;

use comparisons::{Comparison, ALTERNATIVES, GROWTH};
use page::Page;
use samples::Sample;

fn main() {
    let mut arguments = env::args().skip(1);
    let builds = PathBuf::from(arguments.next().expect("the folder of the builds"));
    let filter = arguments.next().unwrap_or_default();
    if filter == "chart" {
        return chart::write();
    }
    let rounds: usize = env::var("ROUNDS").map_or(15, |rounds| {
        rounds.parse().ok().filter(|&rounds| rounds > 0).expect("ROUNDS is a number from 1 up")
    });

    let is_chosen = |comparison: &&Comparison| comparison.work.contains(&filter);
    let tables =
        [ALTERNATIVES, GROWTH].map(|table| table.iter().filter(is_chosen).collect::<Vec<_>>());
    if filter != "size" {
        assert!(!tables.iter().all(Vec::is_empty), "no work is called `{filter}`");
        let page = Page::open(&builds.join("speed"));
        println!("{}", page.browser_version());
        for table in tables.iter().filter(|table| !table.is_empty()) {
            println!("{}", report::HEAD);
            for comparison in table {
                report::print(comparison, &interleave(comparison, &page, rounds));
            }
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
