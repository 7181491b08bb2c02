use e2e::{json, Browser};

use crate::gallery::{light, Gallery};

/// Yew never frees the two empty elements around a portal, and each content is a portal.
const NODES_PER_VISIT: u64 = 4;

fn tour(gallery: &Gallery, stories: &[String]) {
    for story in stories {
        gallery.visit(&light(story));
        // Leaves a menu open where there is one.
        gallery.eval("document.querySelector('.stage [aria-haspopup=menu]')?.click()");
    }
    gallery.visit("");
}

fn global_listeners(gallery: &Gallery) -> Vec<String> {
    let expression = "Object.entries({ window, document }).flatMap(([name, target]) =>
        Object.values(getEventListeners(target)).flat().map(it => `${name} ${it.type}`)).sort()";
    let options =
        json!({ "expression": expression, "includeCommandLineAPI": true, "returnByValue": true });
    let names = gallery.devtools("Runtime.evaluate", options)["result"]["value"].take();
    serde_json::from_value(names).unwrap()
}

#[test]
fn switching_stories_leaves_nothing_behind() {
    let gallery = Gallery::open_in(Browser::start_for_measuring(), "");
    let stories = gallery.pages("stories/");
    let page = "document.body.innerHTML.replaceAll(/\\s+/g, ' ')";
    let (first_page, mut listeners) = (gallery.eval(page), global_listeners(&gallery));
    // The first menu adds one listener, which all later menus share.
    listeners.push("window focusin".to_owned());
    listeners.sort();

    // The first tour adds each component's style sheet, which later ones reuse.
    tour(&gallery, &stories);
    let (nodes, sheets) = (gallery.nodes_alive(), gallery.eval("document.styleSheets.length"));
    tour(&gallery, &stories);

    assert_eq!(gallery.eval(page), first_page);
    assert_eq!(global_listeners(&gallery), listeners);
    assert_eq!(gallery.eval("document.styleSheets.length"), sheets);
    let kept = gallery.nodes_alive().saturating_sub(nodes);
    println!("{kept} nodes kept by {} visits", stories.len());
    assert!(kept <= NODES_PER_VISIT * stories.len() as u64, "{kept} nodes were kept");
    gallery.assert_clean_console();
}
