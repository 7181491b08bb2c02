//! What the library adds to an app's download.

use std::fs;
use std::io::Write;
use std::path::Path;

use flate2::write::GzEncoder;
use flate2::Compression;

use crate::report::verdict;

/// What an app uses, the folders of its builds with and without the library, and the kilobytes that
/// the library may add.
const APPS: [(&str, [&str; 2], f64); 3] = [
    ("Outlets and the composer", ["with-core", "without-core"], 10.0),
    ("Every feature but `styled`", ["with-menus", "without-menus"], 50.0),
    ("Every feature", ["with-styled", "without-menus"], 50.0),
];

pub fn print(builds: &Path) {
    let size = |app: &str| gzipped_kilobytes(&builds.join(app).join("app_bg.wasm"));
    println!(
        "\n| The app uses | With | Without | Added | Target | Met |\n|---|---|---|---|---|---|"
    );
    for (uses, builds, budget) in APPS {
        let [with, without] = builds.map(size);
        let (added, is_met) = (with - without, verdict(with - without <= budget));
        println!(
            "| {uses} | {with:.1} KB | {without:.1} KB | {added:.1} KB | at most {budget} KB | {is_met} |"
        );
    }
}

fn gzipped_kilobytes(file: &Path) -> f64 {
    let bytes = fs::read(file).unwrap_or_else(|error| panic!("{}: {error}", file.display()));
    let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
    let gzipped = encoder.write_all(&bytes).and_then(|()| encoder.finish());
    gzipped.expect("writing to memory cannot fail").len() as f64 / 1000.0
}
