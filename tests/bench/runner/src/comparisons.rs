//! What is measured against what.

use crate::growth::{hydrate, mount_bars, resize_bar, reverse_contents, type_unmatched_letter};
use crate::page::Page;
use crate::report::Figure;
use crate::samples::{
    change_handlers, click_header, mount, mount_and_weigh, open_menu, update, Sample, Side,
};

pub struct Comparison {
    pub work: &'static str,
    pub against: &'static str,
    pub sample: fn(&Page, Side) -> Sample,
    pub ours: Side,
    pub theirs: Side,
    pub figures: &'static [Figure],
}

const fn side(variant: &'static str, size: u32, repeats: u32) -> Side {
    Side { variant, size, repeats }
}

const fn against_bare_buttons(work: &'static str, rows: u32) -> Comparison {
    Comparison {
        work,
        against: "a bare button per row",
        sample: mount_and_weigh,
        ours: side("table", rows, 1),
        theirs: side("bare table", rows, 1),
        figures: &[Figure::Time, Figure::Memory],
    }
}

const fn against_patternfly(work: &'static str, rows: u32) -> Comparison {
    Comparison {
        against: "a patternfly-yew dropdown per row",
        sample: mount,
        theirs: side("patternfly table", rows, 1),
        figures: &[Figure::Time, Figure::ScriptTime],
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
        figures: &[Figure::Time],
    }
}

const fn ten_times_the_cards(work: &'static str, variant: &'static str) -> Comparison {
    Comparison {
        work,
        against: "1,000 cards",
        sample: mount,
        ours: side(variant, 10_000, 1),
        theirs: side(variant, 1_000, 5),
        figures: &[Figure::Time],
    }
}

/// `size` of something against a tenth of that.
const fn growth(
    [work, against]: [&'static str; 2],
    sample: fn(&Page, Side) -> Sample,
    variant: &'static str,
    size: u32,
    figures: &'static [Figure],
) -> Comparison {
    let (ours, theirs) = (side(variant, size, 1), side(variant, size / 10, 1));
    Comparison { work, against, sample, ours, theirs, figures }
}

const TIME: &[Figure] = &[Figure::Time];
const TIME_AND_LAYOUTS: &[Figure] = &[Figure::Time, Figure::Layouts];

/// The library against another way to do the same.
pub const ALTERNATIVES: &[Comparison] = &[
    against_bare_buttons("Mount 1,000 rows with menus", 1_000),
    against_bare_buttons("Mount 10,000 rows with menus", 10_000),
    Comparison {
        against: "the same by hand",
        ours: side("bar table", 1_000, 1),
        theirs: side("bar table by hand", 1_000, 1),
        ..against_bare_buttons("Mount 1,000 rows with two buttons and a menu", 1_000)
    },
    against_patternfly("Mount 1,000 rows with menus", 1_000),
    against_patternfly("Mount 10,000 rows with menus", 10_000),
    Comparison {
        work: "Change the handlers of 10,000 rows",
        against: "drilled",
        sample: change_handlers,
        ours: side("table", 10_000, 50),
        theirs: side("drilled table", 10_000, 5),
        figures: &[Figure::Time, Figure::Renders],
    },
    Comparison {
        work: "Change a provider's handler above 1,000 cards, 10 levels deep",
        against: "drilled",
        sample: change_handlers,
        ours: side("cards", 1_000, 1_000),
        theirs: side("drilled cards", 1_000, 20),
        figures: &[Figure::Time],
    },
    against_nesting("Mount 50 composed providers, 10 copies", mount),
    against_nesting("Update 50 composed providers, 10 copies", update),
];

/// The library on a large page against itself on a small one.
pub const GROWTH: &[Comparison] = &[
    Comparison {
        work: "Open and close a menu among 10,000 rows",
        against: "among 100 rows",
        sample: open_menu,
        ours: side("table", 10_000, 100),
        theirs: side("table", 100, 100),
        figures: &[Figure::ScriptTime, Figure::Time],
    },
    Comparison {
        work: "Mount 1,000 contents into one outlet",
        against: "100 contents",
        sample: mount,
        ours: side("contents", 1_000, 10),
        theirs: side("contents", 100, 100),
        figures: &[Figure::Time],
    },
    ten_times_the_cards("Mount 10,000 cards with an outlet each, by scope", "cards by scope"),
    ten_times_the_cards("Mount 10,000 cards with an outlet each, by name", "cards by name"),
    Comparison {
        work: "One content comes or goes among 4,000 outlets",
        against: "among 40",
        sample: update,
        ours: side("one among many", 4_000, 500),
        theirs: side("one among many", 40, 500),
        figures: &[Figure::ScriptTime, Figure::Time],
    },
    Comparison {
        work: "Click in the header after 10,000 navigations",
        against: "after one",
        sample: click_header,
        ours: side("pages", 10_000, 20_000),
        theirs: side("pages", 1, 20_000),
        figures: &[Figure::Time],
    },
    Comparison {
        work: "Mount 1,000 publishers",
        against: "100 publishers",
        sample: mount,
        ours: side("publishers", 1_000, 10),
        theirs: side("publishers", 100, 100),
        figures: &[Figure::Time],
    },
    Comparison {
        work: "Change one of 1,000 publishers",
        against: "one of 100",
        sample: update,
        ours: side("publishers", 1_000, 100),
        theirs: side("publishers", 100, 100),
        figures: &[Figure::Time, Figure::Renders],
    },
    growth(
        ["Mount 1,000 bars that overflow", "100 bars"],
        mount_bars,
        "overflowing bars",
        1_000,
        TIME_AND_LAYOUTS,
    ),
    growth(
        ["Narrow and widen a bar of 500 items", "50 items"],
        resize_bar,
        "long bar",
        500,
        TIME_AND_LAYOUTS,
    ),
    growth(
        ["Reverse 1,000 contents", "100 contents"],
        reverse_contents,
        "reversing contents",
        1_000,
        TIME_AND_LAYOUTS,
    ),
    growth(["Hydrate a content with 1,000 fields", "100 fields"], hydrate, "fields", 1_000, TIME),
    growth(
        ["Hydrate a content with 1,000 options", "100 options"],
        hydrate,
        "options",
        1_000,
        TIME,
    ),
    growth(
        ["Type a letter that none of 500 items begins with", "50 items"],
        type_unmatched_letter,
        "long menu",
        500,
        TIME,
    ),
];
