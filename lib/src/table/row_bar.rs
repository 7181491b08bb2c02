use std::rc::Rc;

use yew::prelude::*;
use yew::virtual_dom::VComp;

use super::provider::{find_provider, Provider};
use super::TableRow;
use crate::attrs::Attrs;
use crate::menu::bar::Toolbar;
use crate::menu::trigger::Request;
use crate::menu::words::Word;
use crate::menu::{Align, RootProps};
use crate::placeholder::{or_placeholder, placeholder};

/// The props of [`RowBar`].
#[derive(Properties)]
#[non_exhaustive]
pub struct RowBarProps<T: TableRow> {
    /// The row. Another `Rc` counts as a change, so `T` need not be `PartialEq`.
    pub row: Rc<T>,
    /// The most buttons to show. The other actions are in its menu.
    pub max: usize,
    /// What [`RowActions::column`](super::RowActions::column) gives.
    #[prop_or_default]
    pub column: AttrValue,
    /// The bar's accessible name, in place of the provider's.
    #[prop_or_default]
    pub label: Option<AttrValue>,
    /// Classes for the bar.
    #[prop_or_default]
    pub class: Classes,
    /// Classes for the popup.
    #[prop_or_default]
    pub popup_class: Classes,
    /// Attributes and listeners for the bar.
    #[prop_or_default]
    pub attrs: Attrs,
    /// Attributes and listeners for the popup.
    #[prop_or_default]
    pub popup_attrs: Attrs,
}

impl<T: TableRow> PartialEq for RowBarProps<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.row, &other.row)
            && (self.max, &self.column, &self.label) == (other.max, &other.column, &other.label)
            && (&self.class, &self.popup_class) == (&other.class, &other.popup_class)
            && (&self.attrs, &self.popup_attrs) == (&other.attrs, &other.popup_attrs)
    }
}

/// One row's actions as up to `max` buttons, with the rest in a menu. It measures nothing. The
/// nearest [`TableActionsProvider`](super::TableActionsProvider) for `T` decides the actions, and
/// its `render` runs for every bar.
///
/// ```
/// use std::rc::Rc;
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// fn line<T: TableRow>(row: &Rc<T>) -> Html {
///     html! { <li key={row.key()}><RowBar<T> {row} max={2} /></li> }
/// }
/// ```
///
/// The server renders the buttons.
pub struct RowBar<T: TableRow> {
    provider: Provider<T>,
    place: usize,
    close: Callback<()>,
    /// Its menu is controlled from here only for the render that closes it.
    is_closing: bool,
}

impl<T: TableRow> Component for RowBar<T> {
    type Message = Request;
    type Properties = RowBarProps<T>;

    fn create(ctx: &Context<Self>) -> Self {
        let provider = find_provider::<T>(&ctx.link().clone().into());
        let send = ctx.link().callback(std::convert::identity);
        let close = send.reform(|()| Request::Close);
        let place = provider.store().map_or(0, |it| it.users.constant.borrow_mut().insert(send));
        Self { provider, place, close, is_closing: false }
    }

    fn update(&mut self, _: &Context<Self>, request: Request) -> bool {
        self.is_closing |= matches!(request, Request::Close);
        true
    }

    fn rendered(&mut self, ctx: &Context<Self>, _: bool) {
        if std::mem::take(&mut self.is_closing) {
            ctx.link().send_message(Request::Refresh);
        }
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let RowBarProps { row, max, column, label, class, popup_class, attrs, popup_attrs } =
            ctx.props();
        let Some(store) = self.provider.store().filter(|it| it.settings.borrow().has_actions(row))
        else {
            return placeholder();
        };
        let settings = store.settings.borrow();
        let label = label.clone().or_else(|| settings.row_label(row));
        let props = RootProps {
            label: label.or_else(|| Some(settings.word(Word::RowActions))),
            max: Some(*max),
            open: self.is_closing.then_some(false),
            align: Align::End,
            class: class.clone(),
            popup_class: popup_class.clone(),
            attrs: attrs.clone(),
            popup_attrs: popup_attrs.clone(),
            children: or_placeholder(store.render(row, column, &self.close)),
            ..yew::props!(RootProps {})
        };
        // A list without keys hands this bar another row. An open dialog must not act on that one.
        VComp::new::<Toolbar<true>>(Rc::new(props), Some(row.key())).into()
    }

    fn destroy(&mut self, _: &Context<Self>) {
        self.provider.store().map(|store| store.users.constant.borrow_mut().try_remove(self.place));
    }
}
