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
    summary: "A news list and a weather list use the same list, card and menu components. Each \
        list supplies its own menu items and callback. The advert card must get neither.",
    verdict: "At two levels deep, a provider saves no lines. The list and the card no longer \
        carry the actions, or re-render when the actions change. The cost is that a card's code \
        no longer shows where its menu items come from.",
    versions: &[
        version!(
            drilled,
            "Prop drilling",
            "The menu items and the callback pass through the list and the card as props.",
        ),
        version!(
            composed,
            "With Menu::Provider",
            "The provider gives the items and the callback to every menu below it. Menu::Scoped \
             keeps both away from the advert.",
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
