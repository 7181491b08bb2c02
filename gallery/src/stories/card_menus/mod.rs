mod composed;
mod drilled;
mod shared;

use crate::kit::{version, Control, Pattern, Step, Story};

const STARS: Control<bool> = Control::boolean("stars", "News can be starred", true);

pub static STORY: Story = Story {
    id: "card-menus",
    pattern: Pattern::CompositionProviders,
    position: 1,
    title: "Card menus",
    summary: "News and weather share one card list, card and menu. Each list supplies its own \
        actions and handler, and the advert is cut off from both.",
    verdict: "Two levels deep it saves no lines. It does free the list and the card from carrying \
        actions, and from rendering when those change. But a card no longer shows where they come from.",
    versions: &[
        version!(drilled, "Prop drilling", "The items and the handler pass through the list."),
        version!(
            composed,
            "With Menu::Provider",
            "They go straight to every menu below. The advert stands in Menu::Scoped.",
        ),
    ],
    shared: &["card_menus/shared.rs"],
    additions: &[],
    controls: &[STARS.spec],
    steps: &[
        Step::choose("Library opens late", &["Star"]).shows("★ Library opens late"),
        Step::choose("Bridge reopens", &["Remove"]).hides("Bridge").logs("remove Bridge reopens"),
        Step::choose("Oslo, 4°", &["Remove location"]).hides("Oslo").logs("remove Oslo, 4°"),
        Step::choose("Advert: socks", &["Why this advert?"]).logs("why Advert: socks"),
        Step::set("stars", "false").shows("Library opens late"),
        Step::choose("Library opens late", &["Remove"]).hides("Library"),
    ],
};
