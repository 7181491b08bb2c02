use std::rc::Rc;

use yew::html::ImplicitClone;
use yew::AttrValue;

/// Translations of every word that the library shows. Provide them as a context, once, above all
/// menus and tables. A prop that names a word, such as `label`, still comes first.
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let german = Menu::Words::default().actions("Aktionen").more("Mehr").cancel("Abbrechen");
/// let app = html! { <ContextComposer contexts={providers![german]}>{ "…" }</ContextComposer> };
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Words(Option<Rc<[Option<AttrValue>; ENGLISH.len()]>>);

impl ImplicitClone for Words {}

macro_rules! words {
    ($($word:ident $method:ident $english:literal $place:literal,)+) => {
        #[derive(Clone, Copy)]
        pub(crate) enum Word {
            $($word,)+
        }

        const ENGLISH: &[&str] = &[$($english),+];

        impl Words {$(
            #[doc = concat!("Replaces \"", $english, "\", ", $place, ".")]
            #[must_use]
            pub fn $method(self, text: impl Into<AttrValue>) -> Self {
                self.with(Word::$word, text.into())
            }
        )+}
    };
}

words! {
    Actions actions "Actions" "the name of a menu or bar that has no other",
    Empty empty "No actions" "which an open menu says if it turns out empty",
    More more "More" "the name of a bar's menu",
    Cancel cancel "Cancel" "the button that declines a `confirm`",
    Retry retry "Try again" "the button that starts a failed task again",
    RowActions row_actions "Row actions" "the name of a row's menu or bar that has no other",
    View view "View" "a row's ready-made item",
    Edit edit "Edit" "a row's ready-made item",
    Delete delete "Delete" "a row's ready-made item",
    NoRows no_rows "No rows" "which an empty table says",
}

impl Word {
    pub(crate) fn english(self) -> AttrValue {
        AttrValue::Static(ENGLISH[self as usize])
    }
}

impl Words {
    pub(crate) fn given(&self, word: Word) -> Option<AttrValue> {
        self.0.as_ref()?[word as usize].clone()
    }

    pub(crate) fn get(&self, word: Word) -> AttrValue {
        self.given(word).unwrap_or_else(|| word.english())
    }

    fn with(self, word: Word, text: AttrValue) -> Self {
        let mut words = self.0.unwrap_or_default();
        Rc::make_mut(&mut words)[word as usize] = Some(text);
        Self(Some(words))
    }
}
