use std::{env, fs};

use crate::Browser;

/// A menu or dialog that is still fading in would seem to have too little contrast.
const AUDIT: &str = "
    const fading = document.getAnimations().filter(it => it.animationName === 'yc-menu-open');
    await Promise.allSettled(fading.map(it => it.finished));
    const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
    const { violations } = await axe.run(document, { runOnly: tags, resultTypes: ['violations'] });
    return violations.flatMap(({ id, nodes }) =>
        nodes.map(node => `${id} at ${node.target}: ${node.failureSummary}`));";

impl Browser {
    /// What axe-core finds against WCAG A and AA in the page as it is now, one entry per element.
    #[track_caller]
    pub fn axe_violations(&self) -> Vec<String> {
        if self.eval("'axe' in window") == false {
            self.execute(&axe_script(), &[]);
        }
        serde_json::from_value(self.execute(AUDIT, &[])).expect("a list of strings")
    }

    #[track_caller]
    pub fn assert_accessible(&self) {
        let violations = self.axe_violations();
        let url = self.eval("location.href");
        assert!(violations.is_empty(), "axe-core on {url}:\n{}", violations.join("\n"));
    }
}

#[track_caller]
fn axe_script() -> String {
    let Ok(path) = env::var("AXE_SCRIPT") else {
        panic!("AXE_SCRIPT is not set. Run this through scripts/test, or name axe.min.js in it");
    };
    fs::read_to_string(&path).unwrap_or_else(|error| panic!("cannot read {path}: {error}"))
}
