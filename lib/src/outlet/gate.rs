use std::cell::Cell;
use std::iter::successors;
use std::rc::Rc;

use yew::html::AnyScope;
use yew::prelude::*;
use yew_composition_macros::props_table;

use super::entries::Gates;
use super::registry;
use crate::dom::after_current_changes;
use crate::placeholder::or_placeholder;

/// The props of [`OutletGate`].
#[props_table]
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct OutletGateProps {
    /// Whether the contents inside the gate are shown in their outlets.
    pub open: bool,
    /// The panel whose contents the gate controls.
    #[prop_or_default]
    pub children: Html,
}

/// Keeps the contents of a hidden panel out of their outlets.
///
/// A tab panel that stays mounted while it is hidden would otherwise go on showing its buttons in
/// the header. Inside a closed gate, a [`Content`](super::Content) is not shown or counted, and
/// keeps its state. A closed gate also holds back [`Publish`](crate::Publish),
/// [`PageTitle`](crate::PageTitle) and [`HeadContent`](crate::HeadContent).
///
/// Gates can be nested, and a content is shown only if every gate around it is open. A gate adds no
/// element.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let tab = 0;
/// let panel = html! {
///     <OutletGate open={tab == 1}>
///         <section hidden={tab != 1}><HeaderContent>{ "Pay" }</HeaderContent></section>
///     </OutletGate>
/// };
/// ```
///
/// # Server rendering
///
/// The renderers in [`server`](crate::server) leave out the contents of a closed gate, as the
/// browser does.
#[doc = outlet_gate_props_table!()]
pub struct OutletGate {
    is_open: Rc<Cell<bool>>,
}

/// The gates around `component`.
pub(super) fn gates_around(component: &AnyScope) -> Gates {
    let gates = successors(Some(component), |scope| scope.get_parent())
        .filter_map(AnyScope::try_downcast::<OutletGate>);
    Gates(gates.filter_map(|gate| Some(gate.get_component()?.is_open.clone())).collect())
}

impl Component for OutletGate {
    type Message = ();
    type Properties = OutletGateProps;

    fn create(ctx: &Context<Self>) -> Self {
        Self { is_open: Rc::new(Cell::new(ctx.props().open)) }
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &OutletGateProps) -> bool {
        if self.is_open.replace(ctx.props().open) != ctx.props().open {
            registry::invalidate_all();
            after_current_changes(registry::update_all);
        }
        ctx.props().children != old.children
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        or_placeholder(ctx.props().children.clone())
    }
}
