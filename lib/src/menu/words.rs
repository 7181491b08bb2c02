use std::rc::Rc;

use yew::html::ImplicitClone;
use yew::AttrValue;

/// Translations of every text that the library shows or gives to a screen reader.
///
/// Provide one value as a context, above all menus and tables. A text that you do not replace stays
/// in English. A prop that sets the same text, such as a menu's `label`, takes priority.
///
/// # Example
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
    Actions actions "Actions" "the accessible name of a menu or bar that has no `label`",
    Empty empty "No actions" "the text of an open menu that has no items",
    More more "More" "the accessible name of a bar's overflow menu",
    Cancel cancel "Cancel" "the button that declines a `confirm` question",
    Close close "Close" "the button that closes a dialog and cancels nothing. Without it, a text given to `cancel` is used",
    Retry retry "Try again" "the button that starts a failed task again",
    RowActions row_actions "Row actions" "the accessible name of a row's menu or bar that has no label",
    View view "View" "the text of the item that `RowActions::view` makes",
    Edit edit "Edit" "the text of the item that `RowActions::edit` makes",
    Delete delete "Delete" "the text of the item that `RowActions::delete` makes",
    NoRows no_rows "No rows" "the text of an empty `Table`",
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
        let related = || self.given(Word::Cancel).filter(|_| matches!(word, Word::Close));
        self.given(word).or_else(related).unwrap_or_else(|| word.english())
    }

    fn with(self, word: Word, text: AttrValue) -> Self {
        let mut words = self.0.unwrap_or_default();
        Rc::make_mut(&mut words)[word as usize] = Some(text);
        Self(Some(words))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_app_that_has_translated_only_cancel_keeps_that_word_for_close() {
        let german = Words::default().cancel("Abbrechen");
        let words = [Words::default(), german.clone(), german.close("Schließen")];
        assert_eq!(words.map(|it| it.get(Word::Close)), ["Close", "Abbrechen", "Schließen"]);
    }
}
