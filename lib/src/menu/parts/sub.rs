use std::rc::Rc;

use yew::prelude::*;

use super::choice::{level_of, ITEM_CLASS};
use crate::menu::popup::{Entry, Level, Popup};
use crate::menu::trigger::{is_virtual, Disclosure, Request};
use crate::placeholder::{is_empty, placeholder};

/// The props of [`Sub`].
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct SubProps {
    /// The text of the item, and the accessible name of its submenu.
    pub label: AttrValue,
    /// What the item shows in place of `label`.
    #[prop_or_default]
    pub trigger: Html,
    /// A disabled item takes the focus and does not open.
    #[prop_or_default]
    pub disabled: bool,
    /// Classes for the item.
    #[prop_or_default]
    pub class: Classes,
    /// Classes for the submenu.
    #[prop_or_default]
    pub popup_class: Classes,
    /// The submenu's items.
    #[prop_or_default]
    pub children: Html,
}

/// An item that opens a submenu.
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let menu = html! {
///     <Menu::Root>
///         <Menu::Sub label="Share"><Menu::Item action="mail">{ "Mail" }</Menu::Item></Menu::Sub>
///     </Menu::Root>
/// };
/// ```
pub struct Sub {
    level: Option<Rc<Level>>,
    disclosure: Disclosure,
}

impl Component for Sub {
    type Message = Request;
    type Properties = SubProps;

    fn create(ctx: &Context<Self>) -> Self {
        let level = level_of(ctx.link().clone().into(), "Sub");
        let disclosure = Disclosure::new(ctx.link().callback(std::convert::identity));
        if let Some(level) = &level {
            level.submenus.borrow_mut().push((disclosure.anchor.clone(), disclosure.send.clone()));
        }
        Self { level, disclosure }
    }

    fn update(&mut self, ctx: &Context<Self>, request: Request) -> bool {
        self.disclosure.apply(if ctx.props().disabled { Request::Close } else { request })
    }

    fn changed(&mut self, ctx: &Context<Self>, _: &SubProps) -> bool {
        if ctx.props().disabled {
            self.disclosure.apply(Request::Close);
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let Some(level) = self.level.clone() else { return placeholder() };
        let SubProps { label, trigger, disabled, class, popup_class, children } = ctx.props();
        let (controls, expanded) = self.disclosure.aria();
        let (send, is_open) = (self.disclosure.send.clone(), self.disclosure.is_open());
        let onclick = move |event: MouseEvent| {
            level.highlight(level.item_at(&event).as_ref());
            if is_virtual(&event) {
                send.emit(Request::Open(Entry::First));
            } else if !is_open {
                send.emit(Request::Open(Entry::Stay));
            }
        };
        html! {
            <>
                <div
                    ref={&self.disclosure.anchor}
                    class={classes!(ITEM_CLASS, class.clone())}
                    role="menuitem"
                    tabindex="-1"
                    aria-haspopup="menu"
                    aria-expanded={expanded}
                    aria-controls={controls}
                    aria-disabled={disabled.then_some("true")}
                    data-text={label}
                    {onclick}
                >
                    { if is_empty(trigger) { label.clone().into() } else { trigger.clone() } }
                </div>
                if let Some(link) = self.disclosure.link() {
                    <Popup {link} label={label.clone()} class={popup_class}>{ children.clone() }</Popup>
                }
            </>
        }
    }

    fn destroy(&mut self, _: &Context<Self>) {
        if let Some(level) = &self.level {
            level.submenus.borrow_mut().retain(|(_, send)| *send != self.disclosure.send);
        }
    }
}
