//! Opens a menu by a right click, a long press or the Menu key.
//!
//! The listeners find the area and its menu in the page. So they hold no state, and one set on a
//! `<tbody>` serves all its rows.

use std::cell::Cell;
use std::iter::successors;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;
use yew_composition_macros::props_table;

use super::accessible_name::{name_of_record, RECORD};
use super::dialog::is_menu_seen;
use super::gesture::{ignore_release, ignore_repeats};
use super::handle::MenuHandle;
use crate::attrs::Attrs;
use crate::dom::{
    checked_tag, closest, document_order, is_selected, matches, set_style, WindowListener,
    TEXT_FIELD,
};

const AREA: &str = "[data-yc-area]";
/// In milliseconds.
const LONG_PRESS_TIME: u32 = 500;
/// A finger that moves further, in pixels, is scrolling.
const LONG_PRESS_DISTANCE: i32 = 10;
/// These keep the browser from selecting the word under the finger.
const NO_SELECTION: [&str; 3] = ["user-select", "-webkit-user-select", "-webkit-touch-callout"];

/// The props of [`Area`].
#[props_table]
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct AreaProps {
    /// The tag name of the area's element. The default is `div`.
    #[prop_or_default]
    pub tag: Option<AttrValue>,
    /// Classes for the area's element.
    #[prop_or_default]
    pub class: Classes,
    /// Attributes and listeners for the area's element.
    #[prop_or_default]
    pub attrs: Attrs,
    /// The content of the area, with a menu or a bar somewhere inside.
    #[prop_or_default]
    pub children: Html,
}

/// An element that opens the first menu inside it as a context menu.
///
/// A right click, a long press, the Menu key and Shift+F10 open the menu. For a
/// [`Bar`](super::Bar), the context menu lists all the bar's items. The menu's button stays
/// visible, because many users never try a right click.
///
/// Text fields, links and selected text keep the browser's own context menu. If areas are nested,
/// the innermost one opens its menu. A menu of another row, list item or `subject` than the one
/// under the pointer is passed over.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let card = html! {
///     <Menu::Area tag="article" class="card">
///         <h2>{ "Notes" }</h2>
///         <Menu::Root><Menu::Item>{ "Pin" }</Menu::Item></Menu::Root>
///     </Menu::Area>
/// };
/// ```
///
/// # Server rendering
///
/// The HTML has the element and its children. Until hydration, a right click opens the browser's
/// own menu.
#[doc = area_props_table!()]
#[component]
pub fn Area(props: &AreaProps) -> Html {
    let tag = use_memo(props.tag.clone(), checked_tag);
    let AreaListeners { oncontextmenu, onkeydown, onpointerdown } = AreaListeners::new();
    props.attrs.apply_to_part(html! {
        <@{(*tag).clone().unwrap_or("div".into()).to_string()} class={props.class.clone()}
            data-yc-area="" {oncontextmenu} {onkeydown} {onpointerdown}>
            { props.children.clone() }
        </@>
    })
}

/// The listeners for an area's element, or for an ancestor of several areas.
#[derive(Default)]
pub(crate) struct AreaListeners {
    pub oncontextmenu: Option<Callback<MouseEvent>>,
    pub onkeydown: Option<Callback<KeyboardEvent>>,
    pub onpointerdown: Option<Callback<PointerEvent>>,
}

impl AreaListeners {
    pub fn new() -> Self {
        Self {
            oncontextmenu: Some(on_contextmenu.into()),
            onkeydown: Some(on_keydown.into()),
            onpointerdown: Some(on_pointerdown.into()),
        }
    }
}

thread_local! {
    /// Whether the last press was on selected text. On macOS a right click selects a word by itself.
    static WAS_ON_SELECTION: Cell<Option<bool>> = const { Cell::new(None) };
    static LONG_PRESS: Cell<Option<LongPress>> = const { Cell::new(None) };
}

fn on_pointerdown(press: PointerEvent) {
    let is_on_selection = is_selected(&press.target_unchecked_into());
    WAS_ON_SELECTION.set(Some(is_on_selection));
    if press.pointer_type() == "mouse" || !press.is_primary() || is_on_selection {
        return;
    }
    if let Some((area, menu)) = menu_for(&press) {
        LONG_PRESS.take();
        LONG_PRESS.set(Some(LongPress::new(area, menu, (press.client_x(), press.client_y()))));
    }
}

fn on_contextmenu(event: MouseEvent) {
    if WAS_ON_SELECTION.get().unwrap_or_else(|| is_selected(&event.target_unchecked_into())) {
        return;
    }
    let Some((_, menu)) = menu_for(&event) else { return };
    event.prevent_default();
    menu.open_as_context_menu(Some((event.client_x(), event.client_y())));
    // Android sends this for a long press, at a time of its own.
    if LongPress::cancel_timer() || event.buttons() != 0 {
        ignore_release();
    }
}

fn on_keydown(event: KeyboardEvent) {
    WAS_ON_SELECTION.set(None);
    let is_menu_key = event.key() == "ContextMenu" || event.key() == "F10" && event.shift_key();
    if !is_menu_key || is_selected(&event.target_unchecked_into()) {
        return;
    }
    let Some((_, menu)) = menu_for(&event) else { return };
    event.prevent_default();
    menu.open_as_context_menu(None);
    // Windows opens the browser's menu when the key is let go.
    ignore_repeats(&event);
}

/// The innermost area around the event's target, and its menu.
fn menu_for(event: &Event) -> Option<(Element, Rc<MenuHandle>)> {
    // An area inside this one, or the app, may have handled the event.
    let target = event.target_dyn_into::<Element>().filter(|_| !event.default_prevented())?;
    let area = closest(&target, AREA)?;
    let has_browser_menu = closest(&target, &format!("a[href],dialog,{TEXT_FIELD}"));
    if has_browser_menu.is_some_and(|own| own != area && area.contains(Some(&own))) {
        return None;
    }
    let boundary = format!("dialog,[popover],{AREA}");
    let in_area = |menu: Rc<MenuHandle>| {
        let element = menu.root_element().filter(|element| area.contains(Some(element)))?;
        let is_own = closest(&element, &boundary)? == area && !matches(&element, "[hidden]");
        (is_own && is_menu_seen(&menu)).then_some((element, menu))
    };
    let mut menus: Vec<_> = MenuHandle::all().into_iter().filter_map(in_area).collect();
    menus.sort_by(|one, other| document_order(&one.0, &other.0));
    let (element, menu) = menu_of_record(menus, &area, &target)?;
    let is_disabled = menu.options().disabled || matches(&element, ":disabled");
    (!is_disabled).then_some((area, menu))
}

type PlacedMenu = (Element, Rc<MenuHandle>);

/// The first of `menus` that is about the record at `target`. An area may hold several records.
fn menu_of_record(
    mut menus: Vec<PlacedMenu>,
    area: &Element,
    target: &Element,
) -> Option<PlacedMenu> {
    let (is_alone, is_for_row) = (menus.len() == 1, |it: &PlacedMenu| it.1.options().is_for_row);
    let record_of =
        |element: &Element| closest(element, RECORD).filter(|it| area.contains(Some(it)));
    let around_target: Vec<_> =
        successors(record_of(target), |it| record_of(&it.parent_element()?)).collect();
    // The target's own record of each kind, such as the innermost of nested list items.
    let own_record =
        |kind: &Element| around_target.iter().find(|it| it.local_name() == kind.local_name());
    menus.retain(|menu| {
        record_of(&menu.0).is_none_or(|record| match own_record(&record) {
            Some(own) => *own == record,
            // A card's only menu may stand in a list of tools, whose item says nothing else.
            None => is_alone && !is_for_row(menu) && name_of_record(&menu.0).is_none(),
        })
    });
    // A row's cells may have menus of their own, such as one for its status.
    if matches(area, RECORD) && menus.iter().any(is_for_row) {
        menus.retain(is_for_row);
    }
    let subject = |menu: &PlacedMenu| menu.1.options().subject.clone();
    let depth =
        |menu: &PlacedMenu| successors(menu.0.parent_element(), |it| it.parent_element()).count();
    let is_about_one_record = menus.iter().all(|menu| subject(menu) == subject(&menus[0]));
    if !is_about_one_record {
        let nearest = successors(Some(target.clone()), |it| it.parent_element())
            .find(|around| menus.iter().any(|menu| around.contains(Some(&menu.0))))?;
        menus.retain(|menu| nearest.contains(Some(&menu.0)));
    }
    // The first menu is about the area as a whole only if those of other subjects lie deeper in it.
    let first = menus.first()?;
    let is_rival = |other: &PlacedMenu| {
        ![subject(first), AttrValue::default()].contains(&subject(other))
            && depth(other) <= depth(first)
    };
    (subject(first).is_empty() || !menus.iter().any(is_rival)).then(|| first.clone())
}

/// A touch that may become a long press. Safari on iOS sends no `contextmenu` event for one.
struct LongPress {
    area: Element,
    timer: Option<Timeout>,
    _listener: WindowListener,
}

impl LongPress {
    /// Opens `menu` unless the finger moves or lifts, or a second one comes, before the time is up.
    fn new(area: Element, menu: Rc<MenuHandle>, (x, y): (i32, i32)) -> Self {
        for property in NO_SELECTION {
            set_style(&area, property, "none");
        }
        let timer = Timeout::new(LONG_PRESS_TIME, move || {
            menu.open_as_context_menu(Some((x, y)));
            ignore_release();
        });
        let on_pointer = move |event: &Event| {
            let finger: &MouseEvent = event.unchecked_ref();
            let distance = (finger.client_x() - x).abs().max((finger.client_y() - y).abs());
            if event.type_() != "pointermove" || distance > LONG_PRESS_DISTANCE {
                LONG_PRESS.take();
            }
        };
        let events = &["pointermove", "pointerup", "pointercancel", "pointerdown"];
        Self {
            area,
            timer: Some(timer),
            _listener: WindowListener::new(events, Rc::new(on_pointer)),
        }
    }

    /// Returns `true` if a finger is down. Text selection stays off until the finger lifts.
    fn cancel_timer() -> bool {
        let Some(mut press) = LONG_PRESS.take() else { return false };
        press.timer = None;
        LONG_PRESS.set(Some(press));
        true
    }
}

impl Drop for LongPress {
    fn drop(&mut self) {
        for property in NO_SELECTION {
            set_style(&self.area, property, "");
        }
    }
}
