//! Calling every handler of a chain, and `results`.

use yew::{Callback, CallbackRef, CallbackRefMut};

use super::values::Values;

/// An argument of which each handler can have a copy.
#[diagnostic::on_unimplemented(
    message = "every handler is called, so `{Self}` must be `Clone`",
    label = "the argument of this callback is not `Clone`",
    note = "derive `Clone` for it, or call one handler only with `#[compose(nearest)]` or \
            `#[compose(outermost)]`"
)]
pub trait SharedArgument: Clone {}

#[diagnostic::do_not_recommend]
impl<T: Clone> SharedArgument for T {}

/// One of Yew's kinds of callback.
#[diagnostic::on_unimplemented(
    message = "the rule `results` does not fit `{Self}`",
    label = "needs a `Callback`",
    note = "to merge the values themselves, write the rule without `results =`"
)]
pub trait Handler: Sized {
    /// What it returns.
    type Output;

    /// A callback that calls `handlers` in order and returns what `merge` makes of their results.
    fn joined(handlers: Values<Self>, merge: fn(Values<Self::Output>) -> Self::Output) -> Self;
}

impl<T: SharedArgument + 'static, R: 'static> Handler for Callback<T, R> {
    type Output = R;

    fn joined(handlers: Values<Self>, merge: fn(Values<R>) -> R) -> Self {
        Self::from(move |value: T| merge(handlers.map(|handler| handler.emit(value.clone()))))
    }
}

impl<T: 'static, R: 'static> Handler for CallbackRef<T, R> {
    type Output = R;

    fn joined(handlers: Values<Self>, merge: fn(Values<R>) -> R) -> Self {
        Self::from(move |value: &T| merge(handlers.map(|handler| handler.emit(value))))
    }
}

impl<T: 'static, R: 'static> Handler for CallbackRefMut<T, R> {
    type Output = R;

    fn joined(handlers: Values<Self>, merge: fn(Values<R>) -> R) -> Self {
        Self::from(move |value: &mut T| merge(handlers.map(|handler| handler.emit(value))))
    }
}

impl<T> Values<T> {
    /// A callback that calls them all and merges their results.
    pub fn results<R>(self, merge: fn(Values<R>) -> R) -> T
    where
        T: Handler<Output = R>,
    {
        T::joined(self, merge)
    }

    pub(super) fn call_all(self) -> T
    where
        T: Handler<Output = ()>,
    {
        self.join_several(|handlers| handlers.results(drop))
    }
}

#[cfg(test)]
mod tests {
    use super::super::values::values;
    use super::*;

    #[test]
    fn handlers_are_called_in_order() {
        let append = |letter| CallbackRefMut::from(move |text: &mut String| text.push(letter));
        let mut text = String::new();
        values(['a', 'b', 'c'].map(append)).call_all().emit(&mut text);
        assert_eq!(text, "abc");
    }

    #[test]
    fn a_lone_handler_is_passed_on_as_it_is() {
        let handler = Callback::<u8>::noop();
        assert_eq!(values([handler.clone()]).call_all(), handler);
    }

    #[test]
    fn results_are_merged() {
        let times = |factor| Callback::from(move |value: i32| value * factor);
        assert_eq!(values([1, 10, 100].map(times)).results(Values::sum).emit(2), 222);
    }
}
