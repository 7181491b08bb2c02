use yew::{AttrValue, Callback, NodeRef};

use crate::dom::unique_id;

/// Where the focus goes when a popup opens.
#[derive(Clone, Copy, PartialEq)]
pub enum Entry {
    First,
    Last,
    /// To the popup itself, so that a pointer's user sees no item chosen for them.
    Popup,
    /// To the popup, which stands at this point of the window instead of at its button.
    Pointer(i32, i32),
    /// Nowhere: a submenu that opens under the pointer leaves it on its trigger.
    Stay,
}

/// What is asked of a menu or submenu.
#[derive(Clone, Copy)]
pub enum Request {
    Open(Entry),
    Toggle(Entry),
    Close,
    /// Keeps the items mounted, unseen, while the menu is closed, until a `Release`.
    Hold,
    Release,
    /// The button is being used, and needs all its listeners.
    Arm,
    /// Something that the owner shows has changed, but not its props.
    Refresh,
}

/// One request to open. A second request has another id.
#[derive(Clone, PartialEq)]
pub(crate) struct Opening {
    pub id: AttrValue,
    pub entry: Entry,
}

/// A popup's tie to its trigger.
#[derive(Clone, PartialEq)]
pub(crate) struct Link {
    pub anchor: NodeRef,
    pub opening: Opening,
    pub send: Callback<Request>,
    /// `false` while it is only held.
    pub is_open: bool,
    /// The app decides whether it closes.
    pub is_controlled: bool,
}

/// The state of a trigger and its popup. It is no component, so that one costs its owner little.
pub(crate) struct Disclosure {
    pub anchor: NodeRef,
    pub send: Callback<Request>,
    pub is_armed: bool,
    /// The last, open or not. Boxed, as most menus of a table never have one.
    opening: Option<Box<Opening>>,
    is_open: bool,
    is_controlled: bool,
    /// How the user asked to enter a menu that the app has yet to open.
    asked_entry: Option<Entry>,
    holds: u8,
}

impl Disclosure {
    /// The owner passes what comes to `send` on to [`Self::apply`].
    pub fn new(send: Callback<Request>) -> Self {
        let (anchor, is_armed, opening, is_open, is_controlled, asked_entry, holds) =
            Default::default();
        Self { anchor, send, is_armed, opening, is_open, is_controlled, asked_entry, holds }
    }

    pub fn is_open(&self) -> bool {
        self.is_open
    }

    /// Whether the items exist.
    pub fn is_mounted(&self) -> bool {
        self.opening.is_some() && (self.is_open || self.holds > 0)
    }

    /// Whether the owner has to render.
    pub fn apply(&mut self, request: Request) -> bool {
        let was_mounted = self.is_mounted();
        match request {
            Request::Toggle(_) if self.is_open => self.is_open = false,
            Request::Open(entry) | Request::Toggle(entry) => self.open(entry),
            Request::Close => self.is_open = false,
            Request::Hold => self.holds = self.holds.saturating_add(1),
            Request::Release => self.holds = self.holds.saturating_sub(1),
            Request::Arm => return !std::mem::replace(&mut self.is_armed, true),
            Request::Refresh => return true,
        }
        was_mounted || self.is_mounted()
    }

    /// [`Self::apply`] for a menu with an `onopenchange`, which is only asked if the app decides.
    pub fn apply_and_tell(&mut self, request: Request, onopenchange: &Callback<bool>) -> bool {
        let (wants_open, entry) = match request {
            Request::Open(entry) => (true, Some(entry)),
            Request::Toggle(entry) => (!self.is_open, Some(entry)),
            Request::Close => (false, None),
            _ => (self.is_open, None),
        };
        if wants_open != self.is_open {
            onopenchange.emit(wants_open);
            if self.is_controlled {
                self.asked_entry = entry.filter(|_| wants_open);
                return false;
            }
        }
        self.apply(request)
    }

    /// Takes the app's `open`, and says whether the owner has to render.
    pub fn control(&mut self, open: Option<bool>) -> bool {
        self.is_controlled = open.is_some();
        match open.filter(|open| *open != self.is_open) {
            Some(true) => {
                let entry = self.asked_entry.take().unwrap_or(Entry::First);
                self.apply(Request::Open(entry))
            }
            Some(false) => self.apply(Request::Close),
            None => false,
        }
    }

    /// Closes the menu, and the dialogs of its items with it.
    pub fn discard(&mut self) {
        (self.is_open, self.opening) = (false, None);
    }

    /// What ties the popup to this trigger, while there is one.
    pub fn link(&self) -> Option<Link> {
        Some(Link {
            opening: *self.opening.clone().filter(|_| self.is_mounted())?,
            anchor: self.anchor.clone(),
            send: self.send.clone(),
            is_open: self.is_open,
            is_controlled: self.is_controlled,
        })
    }

    /// The id of the open popup. A closed menu has none, so the server and the browser have none to
    /// disagree on.
    pub fn popup_id(&self) -> Option<AttrValue> {
        Some(self.opening.as_ref().filter(|_| self.is_open)?.id.clone())
    }

    fn open(&mut self, entry: Entry) {
        self.opening = Some(Box::new(Opening { id: unique_id("menu").into(), entry }));
        (self.is_open, self.is_armed) = (true, true);
    }
}
