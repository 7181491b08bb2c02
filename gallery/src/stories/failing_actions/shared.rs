use std::cell::RefCell;
use std::rc::Rc;

use gloo::timers::future::TimeoutFuture;
use yew::prelude::*;

use crate::kit::use_log;

pub type Invoice = &'static str;

const DRAFT: Invoice = "Draft invoice";
const SENT: Invoice = "Sent invoice";
const PAID: Invoice = "Paid invoice";

struct Invoices(Vec<Invoice>);

impl Reducible for Invoices {
    /// The invoice to remove.
    type Action = Invoice;

    fn reduce(self: Rc<Self>, deleted: Invoice) -> Rc<Self> {
        Rc::new(Self(self.0.iter().copied().filter(|&invoice| invoice != deleted).collect()))
    }
}

/// Simulates a slow server.
#[derive(Clone, PartialEq)]
pub struct Server {
    invoices: UseReducerDispatcher<Invoices>,
    is_busy: Rc<RefCell<bool>>,
    log: Callback<String>,
}

impl Server {
    pub async fn delete(&self, invoice: Invoice) -> Result<(), &'static str> {
        TimeoutFuture::new(700).await;
        let result = match invoice {
            PAID => Err("A paid invoice must be kept."),
            SENT if self.is_busy.replace(false) => Err("The server is busy."),
            _ => Ok(()),
        };
        if result.is_ok() {
            self.invoices.dispatch(invoice);
        }
        self.log.emit(format!("{} {invoice}", if result.is_ok() { "deleted" } else { "refused" }));
        result
    }
}

#[hook]
pub fn use_invoices() -> (Vec<Invoice>, Server) {
    let invoices = use_reducer(|| Invoices(vec![DRAFT, SENT, PAID]));
    let (is_busy, log) = (use_mut_ref(|| true), use_log());
    (invoices.0.clone(), Server { invoices: invoices.dispatcher(), is_busy, log })
}

#[derive(Clone, PartialEq, Properties)]
pub struct CardProps {
    pub invoice: Invoice,
    pub server: Server,
}
