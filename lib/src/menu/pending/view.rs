//! The library's own dialog for a pending action.

use std::rc::Rc;

use yew::prelude::*;

use super::action::{callback, Pending};
use super::progress::{Step, Surface};
use crate::menu::dialog::{Answers, Modal};
use crate::menu::words::Word;

pub(super) fn view(action: &Rc<Pending>) -> Html {
    let (Pending { id, choice, theme, .. }, progress) = (&**action, action.progress());
    let Some(menu) = action.menu().filter(|_| progress.surface == Some(Surface::Dialog)) else {
        return html! { <key={id.as_str()}></> };
    };
    let (question, error) = (choice.item.confirm.question(), progress.error());
    // The error of a task that asked nothing stands under the item's name.
    let title = question.map_or(&choice.label, |question| &question.title);
    let description = question.and_then(|question| question.description.as_ref());
    let description_id = description.map(|_| format!("{id}-description"));
    let error_id = error.map(|_| format!("{id}-error"));
    let ids = description_id.iter().chain(&error_id).cloned();
    let described_by = ids.reduce(|one, other| format!("{one} {other}"));
    let is_busy = action.is_running() || action.item().is_some_and(|item| item.is_busy());
    let confirm_label = error.map_or_else(|| choice.label.clone(), |_| theme.word(Word::Retry));
    let on = |method| callback(&Rc::downgrade(action), method);
    html! {
        <Modal key={id.as_str()} {id} {menu} element={&action.dialog} {title} {described_by} is_alert=true
            onclose={on(|it| leave_dialog(it, Step::Dismiss))} onhidden={on(|it| leave_dialog(it, Step::Withdraw))}>
            if let Some(description) = description {
                <p id={description_id} class="yc-menu-dialog-description">{ description }</p>
            }
            if let Some(error) = error {
                <p id={error_id} class="yc-menu-dialog-error" role="alert">{ error }</p>
            }
            <Answers cancel_label={theme.word(Word::Cancel)} {confirm_label} renderer={theme.renderer()}
                is_destructive={action.handlers.spec.destructive} {is_busy} is_disabled={!is_busy && !action.can_confirm()}
                oncancel={on(|it| it.step(Step::Dismiss))} onconfirm={on(Pending::confirm)} />
        </Modal>
    }
}

/// The element's `close` event may come after the action has left the dialog.
fn leave_dialog(action: &Rc<Pending>, step: Step) {
    if action.progress().surface == Some(Surface::Dialog) {
        action.step(step);
    }
}
