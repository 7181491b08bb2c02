//! `concat`.

use std::rc::Rc;

use yew::html::ChildrenRenderer;
use yew::virtual_dom::VList;
use yew::Html;

use super::values::Values;
use crate::placeholder::is_empty;

/// A collection that can be taken apart and put together.
#[diagnostic::on_unimplemented(
    message = "the rule `concat` does not fit `{Self}`",
    label = "needs a list, `Classes`, `Html` or `Children`",
    note = "for text use `join = \"…\"`; for anything else, `with = your_function`"
)]
pub trait List: Sized {
    /// The items of all `lists`, in order.
    fn concat(lists: Values<Self>) -> Self;
}

#[diagnostic::do_not_recommend]
impl<L: IntoIterator + FromIterator<L::Item>> List for L {
    fn concat(lists: Values<Self>) -> Self {
        lists.into_values().flatten().collect()
    }
}

/// Lists that need no special treatment.
pub trait AnyLists<T> {
    /// Their items, in order.
    fn concat(self) -> T
    where
        T: List;
}

impl<T> AnyLists<T> for Values<T> {
    fn concat(self) -> T
    where
        T: List,
    {
        self.join_several(T::concat)
    }
}

impl Values<Html> {
    /// A fragment with a slot for every link, even one that gives nothing.
    ///
    /// Yew pairs unkeyed nodes by position, so without the slots the own children would lose their
    /// state whenever a provider began or ceased to give some.
    pub fn concat(self) -> Html {
        if self.link_count == 1 {
            return self.nearest();
        }
        let mut slots = vec![Html::default(); self.link_count];
        for (position, html) in self.into_positioned() {
            // In a fragment of its own, a key cannot clash with that of another link.
            slots[position] = fragment(vec![html]);
        }
        if slots.iter().all(is_empty) {
            Html::default()
        } else {
            fragment(slots)
        }
    }
}

fn fragment(nodes: Vec<Html>) -> Html {
    VList::with_children(nodes, None).into()
}

impl<T: Clone> Values<ChildrenRenderer<T>> {
    /// The children in one flat list, as a component that takes `Children` counts and wraps them.
    pub fn concat(self) -> ChildrenRenderer<T> {
        self.join_several(|lists| ChildrenRenderer::new(lists.into_values().flatten().collect()))
    }
}

impl<T: Clone> Values<Rc<[T]>> {
    /// Their items, in order.
    pub fn concat(self) -> Rc<[T]> {
        self.join_several(|lists| lists.map(|list| list.to_vec()).concat().into())
    }
}

impl<T: Clone> Values<Rc<Vec<T>>> {
    /// Their items, in order.
    pub fn concat(self) -> Rc<Vec<T>> {
        self.join_several(|lists| lists.map(|list| list.to_vec()).concat().into())
    }
}

#[cfg(test)]
mod tests {
    use implicit_clone::unsync::IArray;
    use yew::prelude::*;

    use super::super::values::values;
    use super::*;

    #[test]
    fn lists_keep_order_and_repeats() {
        let lists = || [vec![1, 2], vec![], vec![2, 3]];
        assert_eq!(values(lists()).concat(), [1, 2, 2, 3]);
        assert_eq!(*values(lists().map(Rc::new)).concat(), [1, 2, 2, 3]);
        assert_eq!(*values(lists().map(Rc::<[u8]>::from)).concat(), [1, 2, 2, 3]);
        assert_eq!(*values(lists().map(IArray::<u8>::from)).concat(), [1, 2, 2, 3]);
    }

    #[test]
    fn a_class_appears_once() {
        assert_eq!(values(["a b", "b c"].map(Classes::from)).concat().to_string(), "a b c");
    }

    #[test]
    fn children_stay_flat() {
        let children = |count| Children::new(vec![html! { <hr /> }; count]);
        assert_eq!(values([2, 0, 3].map(children)).concat().len(), 5);
    }

    #[test]
    fn html_without_content_equals_the_default() {
        assert_eq!(values([html! {}, html! { <></> }]).concat(), Html::default());
    }
}
