//! What is measured against what, and the targets.

use crate::page::Page;
use crate::report::{Figure, Target};
use crate::samples::{change_handlers, click_header, mount, open_menu, update, Sample, Side};

pub struct Comparison {
    pub work: &'static str,
    pub against: &'static str,
    pub sample: fn(&Page, Side) -> Sample,
    pub ours: Side,
    pub theirs: Side,
    pub figures: &'static [(Figure, Target)],
}

const fn side(variant: &'static str, size: u32, repeats: u32) -> Side {
    Side { variant, size, repeats }
}

const fn against_bare_buttons(work: &'static str, rows: u32) -> Comparison {
    Comparison {
        work,
        against: "a bare button per row",
        sample: mount,
        ours: side("table", rows, 1),
        theirs: side("bare table", rows, 1),
        figures: &[(Figure::Time, Target::AtMost(1.3)), (Figure::Memory, Target::AtMost(1.3))],
    }
}

const fn against_patternfly(work: &'static str, rows: u32) -> Comparison {
    Comparison {
        against: "a patternfly-yew dropdown per row",
        theirs: side("patternfly table", rows, 1),
        figures: &[(Figure::Time, Target::Faster(3.0)), (Figure::ScriptTime, Target::Faster(3.0))],
        ..against_bare_buttons(work, rows)
    }
}

const fn against_nesting(work: &'static str, sample: fn(&Page, Side) -> Sample) -> Comparison {
    Comparison {
        work,
        against: "nested by hand",
        sample,
        ours: side("providers", 10, 300),
        theirs: side("nested providers", 10, 300),
        figures: &[(Figure::Time, Target::AtMost(1.1))],
    }
}

pub const COMPARISONS: &[Comparison] = &[
    against_bare_buttons("Mount 1,000 rows with menus", 1_000),
    against_bare_buttons("Mount 10,000 rows with menus", 10_000),
    against_patternfly("Mount 1,000 rows with menus", 1_000),
    against_patternfly("Mount 10,000 rows with menus", 10_000),
    Comparison {
        work: "Change the handlers of 10,000 rows",
        against: "drilled",
        sample: change_handlers,
        ours: side("table", 10_000, 50),
        theirs: side("drilled table", 10_000, 5),
        figures: &[(Figure::Time, Target::Faster(20.0)), (Figure::Renders, Target::AtMost(0.0))],
    },
    Comparison {
        work: "Open and close a menu among 10,000 rows",
        against: "among 100 rows",
        sample: open_menu,
        ours: side("table", 10_000, 100),
        theirs: side("table", 100, 100),
        figures: &[(Figure::ScriptTime, Target::AtMost(1.5)), (Figure::Time, Target::None)],
    },
    Comparison {
        work: "Change a provider's handler above 1,000 cards, 10 levels deep",
        against: "drilled",
        sample: change_handlers,
        ours: side("cards", 1_000, 1_000),
        theirs: side("drilled cards", 1_000, 20),
        figures: &[(Figure::Time, Target::Faster(5.0))],
    },
    against_nesting("Mount 50 composed providers, 10 copies", mount),
    against_nesting("Update 50 composed providers, 10 copies", update),
    Comparison {
        work: "Mount 1,000 contents into one outlet",
        against: "100 contents",
        sample: mount,
        ours: side("contents", 1_000, 10),
        theirs: side("contents", 100, 100),
        figures: &[(Figure::Time, Target::AtMost(12.0))],
    },
    Comparison {
        work: "Click in the header after 10,000 navigations",
        against: "after one",
        sample: click_header,
        ours: side("pages", 10_000, 20_000),
        theirs: side("pages", 1, 20_000),
        figures: &[(Figure::Time, Target::AtMost(1.2))],
    },
];
