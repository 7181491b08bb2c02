//! Tells a click on a row from one that only happens to end there.

use web_sys::{Element, Event};
use yew::TargetCast;

use crate::dom::{closest, is_selected};
use crate::menu::gesture::dismissed_a_menu;

/// What a cell may hold that takes clicks of its own, or lies over the page.
const NOT_THE_ROW: &str = "a[href],audio,button,dialog,input,label,select,summary,textarea,\
    video[controls],[contenteditable]:read-write,[popover],[role=alertdialog],[role=button],\
    [role=checkbox],[role=combobox],[role=dialog],[role=link],[role=listbox],[role=menu],\
    [role=radio],[role=slider],[role=switch],[role=tab]";

pub(super) fn is_on_row(click: &Event, row: &Element) -> bool {
    let target: Element = click.target_unchecked_into();
    // Yew also brings the clicks from a cell's portals here.
    row.contains(Some(&target))
        && !closest(&target, NOT_THE_ROW).is_some_and(|own| own != *row && row.contains(Some(&own)))
        && !is_selected(row)
        && !dismissed_a_menu(click)
}
