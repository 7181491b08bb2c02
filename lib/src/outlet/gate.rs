use std::cell::Cell;
use std::iter::successors;
use std::rc::Rc;

use yew::html::AnyScope;
use yew::prelude::*;

use super::entries::Gates;
use super::registry;
use crate::dom::after_current_changes;
use crate::placeholder::or_placeholder;

/// The props of [`OutletGate`].
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct OutletGateProps {
    /// Whether the contents below it reach their outlets.
    pub open: bool,
    /// The panel.
    #[prop_or_default]
    pub children: Html,
}

/// Holds back the contents of a panel that stays mounted while it is hidden. They keep their state.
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
/// Gates nest. It adds no element, in the browser or on the server.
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
