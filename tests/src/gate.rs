use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;
use yew::suspense::{Suspension, SuspensionHandle};

/// Suspends wherever its view stands, until the test opens it.
#[derive(Clone)]
pub struct Gate {
    suspension: Suspension,
    handle: Rc<RefCell<Option<SuspensionHandle>>>,
}

impl Gate {
    pub fn closed() -> Self {
        let (suspension, handle) = Suspension::new();
        Self { suspension, handle: Rc::new(RefCell::new(Some(handle))) }
    }

    pub fn open(&self) {
        self.handle.take().unwrap().resume();
    }

    pub fn is_open(&self) -> bool {
        self.suspension.resumed()
    }

    pub fn view(&self) -> Html {
        html! { <Waiting suspension={self.suspension.clone()} /> }
    }
}

#[derive(PartialEq, Properties)]
struct WaitingProps {
    suspension: Suspension,
}

#[component]
fn Waiting(WaitingProps { suspension }: &WaitingProps) -> HtmlResult {
    if suspension.resumed() {
        Ok(html! { <wbr /> })
    } else {
        Err(suspension.clone().into())
    }
}
