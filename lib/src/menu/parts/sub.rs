use std::rc::Rc;

use yew::prelude::*;
use yew::virtual_dom::VList;

use crate::attrs::Attrs;
use crate::menu::action::{face_props, Around, Kind, Offer, Seat, Surface};
use crate::menu::popup::{Owner, Popup};
use crate::menu::trigger::{name_if_wordless, Disclosure, Request};
use crate::placeholder::{is_empty, placeholder};

face_props! {
    /// The props of [`Sub`].
    pub struct SubProps {
        /// The text of the item, and the accessible name of its submenu.
        pub label: AttrValue,
        /// What the item shows in place of `label`.
        #[prop_or_default]
        pub trigger: Html,
        /// Classes for the submenu.
        #[prop_or_default]
        pub popup_class: Classes,
        /// Attributes and listeners for the submenu.
        #[prop_or_default]
        pub popup_attrs: Attrs,
        /// The submenu's items.
        #[prop_or_default]
        pub children: Html,
    }
}

/// An item that opens a submenu. In a bar it is a menu button.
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
    surface: Option<Rc<dyn Surface>>,
    seat: Rc<Seat>,
    disclosure: Disclosure,
}

impl Component for Sub {
    type Message = Request;
    type Properties = SubProps;

    fn create(ctx: &Context<Self>) -> Self {
        let disclosure = Disclosure::new(ctx.link().callback(std::convert::identity));
        let seat = Rc::new(Seat {
            node: disclosure.anchor.clone(),
            rerender: disclosure.send.reform(|()| Request::Refresh),
            is_confirmed: false.into(),
        });
        Self { surface: Around::surface_of(&ctx.link().clone().into(), "Sub"), seat, disclosure }
    }

    fn update(&mut self, ctx: &Context<Self>, request: Request) -> bool {
        let opens = matches!(request, Request::Open(_) | Request::Toggle(_));
        !(opens && (ctx.props().disabled || ctx.props().busy)) && self.disclosure.apply(request)
    }

    fn changed(&mut self, ctx: &Context<Self>, _: &SubProps) -> bool {
        if ctx.props().disabled {
            self.disclosure.apply(Request::Close);
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let (Some(surface), props) = (self.surface.clone(), ctx.props()) else {
            return placeholder();
        };
        let SubProps { label, trigger, popup_class, popup_attrs, children, .. } = props;
        let kind = Kind::Submenu {
            popup_id: self.disclosure.popup_id(),
            send: self.disclosure.send.clone(),
            part: html! { <Sub ..props.clone() /> },
        };
        let content = if is_empty(trigger) { label.clone().into() } else { trigger.clone() };
        let offer = Offer { text: Some(label.clone()), ..Offer::new(kind, props.face(), content) };
        let popup = self.disclosure.link().map(|link| {
            html! {
                <Popup {link} owner={Owner::Sub} label={label.clone()} class={popup_class}
                    attrs={popup_attrs} children={children.clone()} />
            }
        });
        VList::with_children(vec![surface.show(&self.seat, offer), popup.unwrap_or_default()], None)
            .into()
    }

    fn rendered(&mut self, ctx: &Context<Self>, _: bool) {
        if !is_empty(&ctx.props().trigger) {
            name_if_wordless(&self.seat.node, &ctx.props().attrs, &ctx.props().label);
        }
    }

    fn destroy(&mut self, _: &Context<Self>) {
        self.surface.take().into_iter().for_each(|surface| surface.leave(&self.seat));
    }
}
