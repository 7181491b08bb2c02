//! What the library adds to an app's download.

use std::fs;
use std::io::Write;
use std::path::Path;

use flate2::write::GzEncoder;
use flate2::Compression;

use crate::report::verdict;

/// Each build's folder, what it uses, and the kilobytes that it may add.
const APPS: [(&str, &str, f64); 3] = [
    ("core", "outlets and the composer", 10.0),
    ("unstyled", "every feature but `styled`", 50.0),
    ("full", "every feature", 50.0),
];

pub fn print(builds: &Path) {
    let size = |app: &str| gzipped_kilobytes(&builds.join(app).join("app_bg.wasm"));
    let without = size("without");
    println!("\n| App | Gzipped wasm | Added | Target | Met |\n|---|---|---|---|---|");
    println!("| Without the library | {without:.1} KB | | | |");
    for (app, uses, budget) in APPS {
        let (with, added) = (size(app), size(app) - without);
        let is_met = verdict(added <= budget);
        println!("| With {uses} | {with:.1} KB | {added:.1} KB | at most {budget} KB | {is_met} |");
    }
}

fn gzipped_kilobytes(file: &Path) -> f64 {
    let bytes = fs::read(file).unwrap_or_else(|error| panic!("{}: {error}", file.display()));
    let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
    let gzipped = encoder.write_all(&bytes).and_then(|()| encoder.finish());
    gzipped.expect("writing to memory cannot fail").len() as f64 / 1000.0
}
