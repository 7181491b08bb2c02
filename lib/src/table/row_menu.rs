use std::rc::Rc;

use yew::prelude::*;

use super::provider::{find_provider, Provider};
use super::store::Store;
use super::TableRow;
use crate::attrs::Attrs;
use crate::menu::action::Reporting;
use crate::menu::popup::{Owner, Popup};
use crate::menu::trigger::{Disclosure, Link, Request, Trigger};
use crate::menu::words::Word;
use crate::menu::{focus_rescue, Align};
use crate::placeholder::placeholder;

/// The props of [`RowMenu`].
#[derive(Properties)]
#[non_exhaustive]
pub struct RowMenuProps<T: TableRow> {
    /// The row. Another `Rc` counts as a change, so `T` need not be `PartialEq`.
    pub row: Rc<T>,
    /// What [`RowActions::column`](super::RowActions::column) gives, to tell apart several menus in one row.
    #[prop_or_default]
    pub column: AttrValue,
    /// The trigger's accessible name, in place of the provider's.
    #[prop_or_default]
    pub label: Option<AttrValue>,
    /// What the trigger shows in place of "⋮".
    #[prop_or_default]
    pub trigger: Option<Html>,
    /// Classes for the trigger.
    #[prop_or_default]
    pub class: Classes,
    /// Classes for the popup.
    #[prop_or_default]
    pub popup_class: Classes,
    /// Attributes and listeners for the trigger.
    #[prop_or_default]
    pub attrs: Attrs,
    /// Attributes and listeners for the popup.
    #[prop_or_default]
    pub popup_attrs: Attrs,
}

impl<T: TableRow> PartialEq for RowMenuProps<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.row, &other.row)
            && (&self.column, &self.label, &self.trigger, &self.class, &self.popup_class)
                == (&other.column, &other.label, &other.trigger, &other.class, &other.popup_class)
            && (&self.attrs, &self.popup_attrs) == (&other.attrs, &other.popup_attrs)
    }
}

/// One row's menu, for a table, list or cards of your own. The nearest
/// [`TableActionsProvider`](super::TableActionsProvider) for `T` decides its items.
///
/// ```
/// use std::rc::Rc;
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// fn line<T: TableRow>(row: &Rc<T>) -> Html {
///     html! { <li key={row.key()}><RowMenu<T> {row} /></li> }
/// }
/// ```
///
/// The server renders its button.
pub struct RowMenu<T: TableRow> {
    provider: Provider<T>,
    /// Its place among the provider's menus.
    place: usize,
    disclosure: Disclosure,
    /// `None` while the row has no trigger.
    name: Option<Name>,
}

#[derive(PartialEq)]
struct Name {
    text: AttrValue,
    /// It gives way to the words that the trigger shows.
    is_default: bool,
}

impl<T: TableRow> RowMenu<T> {
    /// Asks the provider about the trigger again, and says whether the answer is new.
    fn refresh(&mut self, props: &RowMenuProps<T>) -> bool {
        let Some(settings) = self.provider.store().map(|it| it.settings.borrow()) else {
            return false;
        };
        let name = settings.has_actions(&props.row).then(|| {
            let given = props.label.clone().or_else(|| settings.row_label(&props.row));
            let is_default = given.is_none();
            Name { text: given.unwrap_or_else(|| settings.word(Word::RowActions)), is_default }
        });
        if name.is_none() && self.name.is_some() {
            self.disclosure.discard();
            focus_rescue::trigger_leaves(&self.disclosure.anchor);
        }
        std::mem::replace(&mut self.name, name) != self.name
    }

    fn trigger<'a>(&self, props: &'a RowMenuProps<T>) -> Option<Trigger<'a>> {
        let Name { text, is_default } = self.name.as_ref()?;
        Some(Trigger {
            id: None,
            label: (!is_default).then(|| text.clone()),
            default_label: text.clone(),
            class: &props.class,
            attrs: &props.attrs,
            disabled: false,
            content: props.trigger.as_ref(),
        })
    }
}

fn popup<T: TableRow>(props: &RowMenuProps<T>, store: &Rc<Store<T>>, link: Link) -> Html {
    let children = store.render(&props.row, &props.column, &link.send.reform(|()| Request::Close));
    let empty_label = store.settings.borrow().labels.0.given(Word::Empty);
    let owner = Owner::Menu { reporting: Reporting::default(), empty_label };
    let (class, attrs) = (&props.popup_class, &props.popup_attrs);
    html! { <Popup {link} {owner} {class} {attrs} align={Align::End} {children} /> }
}

impl<T: TableRow> Component for RowMenu<T> {
    type Message = Request;
    type Properties = RowMenuProps<T>;

    fn create(ctx: &Context<Self>) -> Self {
        let provider = find_provider::<T>(&ctx.link().clone().into());
        let disclosure = Disclosure::new(ctx.link().callback(std::convert::identity));
        let send = disclosure.send.clone();
        let place = provider.store().map_or(0, |store| store.users.menus.borrow_mut().insert(send));
        let mut menu = Self { provider, place, disclosure, name: None };
        menu.refresh(ctx.props());
        menu
    }

    fn update(&mut self, ctx: &Context<Self>, request: Request) -> bool {
        if matches!(request, Request::Refresh) {
            return self.refresh(ctx.props()) || self.disclosure.is_mounted();
        }
        let has_changed = self.disclosure.apply(request);
        if let Some(mut mounted) = self.provider.store().map(|it| it.users.mounted.borrow_mut()) {
            mounted.retain(|place| *place != self.place);
            mounted.extend(self.disclosure.is_mounted().then_some(self.place));
        }
        focus_rescue::note_neighbours(&self.disclosure.anchor, self.disclosure.is_open());
        has_changed
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &Self::Properties) -> bool {
        // A list without keys hands this menu another row. It must not act on that one.
        if self.disclosure.is_mounted() && ctx.props().row.key() != old.row.key() {
            self.disclosure.discard();
        }
        self.refresh(ctx.props());
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let Some((store, trigger)) = self.provider.store().zip(self.trigger(ctx.props())) else {
            return placeholder();
        };
        let popup = self.disclosure.link().map(|link| popup(ctx.props(), store, link));
        trigger.view(&self.disclosure, popup)
    }

    fn rendered(&mut self, ctx: &Context<Self>, _: bool) {
        self.trigger(ctx.props())
            .into_iter()
            .for_each(|trigger| trigger.rendered(&self.disclosure));
    }

    fn destroy(&mut self, _: &Context<Self>) {
        if let Some(store) = self.provider.store() {
            store.users.menus.borrow_mut().try_remove(self.place);
            focus_rescue::trigger_leaves(&self.disclosure.anchor);
        }
    }
}
