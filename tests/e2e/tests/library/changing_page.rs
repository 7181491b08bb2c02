//! Steps on the fixture's page `changing`, which has every kind of menu and bar in one form.

use std::fmt::Debug;
use std::panic::{catch_unwind, AssertUnwindSafe};

use e2e::{json, Engine, Point};

use crate::page::Page;

/// The button that makes a dialog act: the last one, in a question and in the page's own dialogs.
pub const PROCEED: &str = ":modal button:last-child";

/// Where a menu stands. In a list, that is the row whose subject is 2 at first.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Host {
    Root,
    Bar,
    /// The bar, with room for "More" alone.
    NarrowBar,
    KeyedMenus,
    KeyedBars,
    UnkeyedMenus,
    UnkeyedBars,
}

impl Host {
    pub const ALL: [Self; 7] = [
        Self::Root,
        Self::Bar,
        Self::NarrowBar,
        Self::KeyedMenus,
        Self::KeyedBars,
        Self::UnkeyedMenus,
        Self::UnkeyedBars,
    ];

    fn name_and_subject(self) -> (&'static str, u32) {
        match self {
            Self::Root => ("root", 1),
            Self::Bar | Self::NarrowBar => ("bar", 1),
            Self::KeyedMenus => ("keyed-menus", 2),
            Self::KeyedBars => ("keyed-bars", 2),
            Self::UnkeyedMenus => ("unkeyed-menus", 2),
            Self::UnkeyedBars => ("unkeyed-bars", 2),
        }
    }

    /// A selector for the element around the menu.
    pub fn selector(self) -> String {
        let (name, subject) = self.name_and_subject();
        let (host, subject) =
            (format!("[data-host={name}]"), format!("[data-subject='{subject}']"));
        format!(":is({host}{subject}, {host} {subject})")
    }

    /// What the page logs when `action` runs for this menu's first subject.
    pub fn entry(self, action: &str) -> String {
        let (name, subject) = self.name_and_subject();
        format!("{action} {name} {subject}")
    }
}

pub fn pairs<A: Copy, B: Copy>(first: &[A], second: &[B]) -> Vec<(A, B)> {
    first.iter().flat_map(|&a| second.iter().map(move |&b| (a, b))).collect()
}

/// Runs `test` for each case, on a fresh page `name`, and names every case that fails.
pub fn for_each_case<Case: Copy + Debug>(name: &str, cases: &[Case], test: impl Fn(&Page, Case)) {
    let page = Page::start(Engine::from_env());
    let fails = |case: &&Case| {
        eprintln!("case {case:?}");
        page.load("styled", name);
        page.execute(include_str!("seen.js"), &[]);
        let result = catch_unwind(AssertUnwindSafe(|| {
            test(&page, **case);
            page.assert_clean_console();
        }));
        // What a failed case printed must not fail the next one.
        page.take_console();
        result.is_err()
    };
    let failed: Vec<_> = cases.iter().filter(fails).collect();
    assert!(failed.is_empty(), "{} of {} cases failed: {failed:?}", failed.len(), cases.len());
}

impl Page {
    /// Changes a setting, as in `subject=2`, and lets the page show it.
    pub fn change(&self, setting: &str) {
        self.command(setting);
        self.paint();
    }

    pub fn sees(&self, selector: &str) -> bool {
        self.eval(&format!("seen({}).length > 0", json!(selector))) == true
    }

    #[track_caller]
    pub fn expect_seen(&self, selector: &str) {
        self.wait_until(&format!("seen({}).length > 0", json!(selector)));
    }

    /// Clicks the first match that can be seen. A bar may have a hidden one before it.
    #[track_caller]
    pub fn click_seen(&self, selector: &str) {
        self.expect_seen(selector);
        let middle = self.eval(&format!("middleOf(seen({})[0])", json!(selector)));
        let coordinate = |axis| middle[axis].as_i64().expect("a whole number");
        self.click_at(Point { x: coordinate("x"), y: coordinate("y") });
    }

    /// Opens the popups that lead to the item for `action`, and gives a selector for that item.
    #[track_caller]
    pub fn reveal(&self, host: Host, action: &str) -> String {
        if host == Host::NarrowBar {
            self.change("width=60px");
        }
        let within = |selector: &str| format!("{} {selector}", host.selector());
        let is_in_submenu = ["mail", "revoke", "invite"].contains(&action);
        let outermost = within(&format!(".{}", if is_in_submenu { "share" } else { action }));
        if !self.sees(&outermost) {
            self.click_seen(&within(":is(.yc-menu-trigger, .yc-menu-more):not(.share)"));
        }
        if is_in_submenu {
            self.click_seen(&outermost);
        }
        let item = within(&format!(".{action}"));
        self.expect_seen(&item);
        item
    }

    /// Chooses an item that has a dialog, and expects to see that with the focus in it.
    #[track_caller]
    pub fn open_dialog(&self, host: Host, action: &str) {
        self.click_seen(&self.reveal(host, action));
        self.expect_seen(":modal");
        self.expect_focus(":modal *");
    }

    #[track_caller]
    pub fn expect_no_dialog(&self) {
        self.wait_until("!$(':modal') && seen('dialog').length === 0");
    }
}
