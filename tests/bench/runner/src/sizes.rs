//! What the library adds to an app's download.

use std::path::Path;

use e2e::gzipped_size;

use crate::report::verdict;

/// What an app uses, the folders of its builds with and without the library, and the kilobytes that
/// the library may add.
const APPS: [(&str, [&str; 2], f64); 3] = [
    ("Outlets and the composer", ["with-core", "without-core"], 10.0),
    ("Every feature but `styled`", ["with-menus", "without-menus"], 50.0),
    ("Every feature", ["with-styled", "without-menus"], 50.0),
];

pub fn print(builds: &Path) {
    let size = |app: &str| gzipped_size(&builds.join(app).join("app_bg.wasm")) as f64 / 1000.0;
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
