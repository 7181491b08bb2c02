//! What the library adds to an app's download.

use std::fs;
use std::path::Path;

use e2e::gzipped_size;

/// What an app adds, to what, and the folders of its builds with and without that.
const APPS: [(&str, &str, [&str; 2]); 14] = [
    ("Outlets and the composer", "A setter and nested providers", ["with-core", "without-core"]),
    ("An outlet", "Three buttons", ["outlet", "buttons"]),
    ("`Publish` and `use_published`", "That outlet", ["published", "outlet"]),
    ("`PageTitle` and `HeadContent`", "That outlet", ["head", "outlet"]),
    ("A styled menu with three items", "Three buttons", ["menu", "buttons"]),
    ("`Bar` in place of `Root`", "That menu", ["bar", "menu"]),
    ("`Area`", "That menu", ["area", "menu"]),
    ("`confirm` and `DialogItem`", "That menu", ["dialogs", "menu"]),
    ("`Task`", "That menu with those dialogs", ["tasks", "dialogs"]),
    ("`ButtonRenderer`", "That menu", ["own-buttons", "menu"]),
    ("`attrs!`", "That menu", ["attributes", "menu"]),
    ("`RouteItem`", "That menu in a routed app", ["route-item", "router"]),
    ("All four patterns, without `styled`", "The same by hand", ["with-menus", "without-menus"]),
    ("All four patterns", "The same by hand", ["with-styled", "without-menus"]),
];

/// A part's build, and a call into the browser that only that part makes.
const SIGNS: [(&str, &str); 4] = [
    ("bar", "ResizeObserver"),
    ("area", "getSelection"),
    ("dialogs", "showModal"),
    ("route-item", "pushState"),
];

pub fn print(builds: &Path) {
    let sizes = |app: &str| {
        ["app_bg.wasm", "app.js"]
            .map(|file| gzipped_size(&builds.join(app).join(file)) as f64 / 1e3)
    };
    println!("\n| Adding | To | Which is | Adds wasm | Adds script | In all |\n|---|---|---|---|---|---|");
    for (added, base, builds) in APPS {
        let [with, without] = builds.map(sizes);
        let (wasm, script) = (with[0] - without[0], with[1] - without[1]);
        let (before, all) = (without[0] + without[1], wasm + script);
        // A few bytes less would be printed as "-0.0".
        let script = if script.abs() < 0.05 { 0.0 } else { script };
        println!(
            "| {added} | {base} | {before:.1} KB | {wasm:.1} KB | {script:.1} KB | {all:.1} KB |"
        );
    }

    let has = |app: &str, sign: &str| {
        fs::read_to_string(builds.join(app).join("app.js")).expect("it is built").contains(sign)
    };
    for (part, sign) in SIGNS {
        assert!(has(part, sign) && !has("menu", sign), "a plain menu links the code of: {part}");
    }
}
