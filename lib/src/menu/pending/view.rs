//! The library's own dialog or notice for a pending action.

use std::rc::Rc;

use yew::prelude::*;

use super::action::{callback, Pending};
use super::progress::{Stage, Step, Surface};
use crate::menu::dialog::{Answers, Modal, Notice};
use crate::menu::words::Word;

pub(super) fn view(action: &Rc<Pending>) -> Html {
    let (Pending { id, choice, .. }, progress) = (&**action, action.progress());
    let has_failed = matches!(progress.stage, Stage::Failed(_) | Stage::Retrying);
    let is_own = |surface: &Surface| {
        *surface == Surface::Dialog || has_failed && action.provider().is_none()
    };
    let Some((menu, surface)) = action.menu().zip(progress.surface.filter(is_own)) else {
        return html! { <key={id.as_str()}></> };
    };
    let (question, error) = (choice.item.confirm.question(), progress.error());
    // The error of a task that asked nothing stands under the item's name.
    let title = question.map_or(&choice.label, |question| &question.title);
    let description = question.and_then(|question| question.description.as_ref());
    let origin = Some(choice.origin(action.is_current())).filter(|it| has_failed && !it.is_empty());

    let id_of = |part: &str| AttrValue::from(format!("{id}-{part}"));
    let origin_id = origin.as_ref().map(|_| id_of("origin"));
    let (description_id, error_id) =
        (description.map(|_| id_of("description")), error.map(|_| id_of("error")));
    let described_by = join_ids([&description_id, &error_id]);
    let children = html! { <>
        if let Some(origin) = origin {
            <div id={origin_id.clone()} class="yc-menu-dialog-origin">{ origin }</div>
        }
        if let Some(description) = description {
            <p id={description_id} class="yc-menu-dialog-description">{ description }</p>
        }
        if let Some(error) = error {
            <p id={error_id} class="yc-menu-dialog-error" role="alert">{ error }</p>
        }
        { view_answers(action) }
    </> };
    let on = |method| callback(&Rc::downgrade(action), method);
    match surface {
        Surface::Dialog => html! {
            <Modal key={id.as_str()} {id} {menu} element={&action.dialog} {title} subtitle_id={origin_id}
                {described_by} is_alert=true {children} onclose={on(|it| leave_dialog(it, Step::Dismiss))}
                onhidden={on(|it| leave_dialog(it, Step::Withdraw))} />
        },
        Surface::Page => html! {
            <Notice key={id.as_str()} {described_by} onclose={on(|it| it.step(Step::Dismiss))}
                labelled_by={join_ids([&Some(id_of("title")), &origin_id]).unwrap_or_default()}>
                <h2 id={id_of("title")} class="yc-menu-dialog-title">{ title }</h2>
                { children }
            </Notice>
        },
    }
}

fn view_answers(action: &Rc<Pending>) -> Html {
    let (theme, progress) = (&action.theme, action.progress());
    let is_busy = action.is_running() || action.shown_items().iter().any(|item| item.is_busy());
    let cancel_label = theme.word(if action.is_running() { Word::Close } else { Word::Cancel });
    let confirm_label =
        progress.error().map_or_else(|| action.choice.label.clone(), |_| theme.word(Word::Retry));
    let on = |method| callback(&Rc::downgrade(action), method);
    html! {
        <Answers {cancel_label} {confirm_label} renderer={theme.renderer()}
            is_destructive={action.handlers.spec.destructive} {is_busy} is_disabled={!is_busy && !action.can_confirm()}
            oncancel={on(|it| it.step(Step::Dismiss))} onconfirm={on(Pending::confirm)} />
    }
}

fn join_ids(ids: [&Option<AttrValue>; 2]) -> Option<AttrValue> {
    ids.into_iter().flatten().cloned().reduce(|one, other| format!("{one} {other}").into())
}

/// The element's `close` event may come after the action has left the dialog.
fn leave_dialog(action: &Rc<Pending>, step: Step) {
    if action.progress().surface == Some(Surface::Dialog) {
        action.step(step);
    }
}
