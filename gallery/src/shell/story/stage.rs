use gloo::events::EventListener;
use gloo::utils::window;
use yew::prelude::*;
use yew_composition::prelude::*;
use yew_router::history::{AnyHistory, MemoryHistory};
use yew_router::Router;

use super::run::Mount;
use super::stage_look;
use crate::kit::{ControlValues, Probe, Version, Viewport};

#[derive(PartialEq, Properties)]
pub struct StageProps {
    pub version: &'static Version,
    pub mount: Mount,
    pub values: ControlValues,
    pub width: Option<u32>,
    pub direction: String,
}

/// Runs one version with outlets, router history and a recorder of its own.
#[component]
pub fn Stage(props: &StageProps) -> Html {
    let history = use_memo((), |()| AnyHistory::from(MemoryHistory::new()));
    let update = use_force_update();
    use_memo((), |()| EventListener::new(&window(), "resize", move |_| update.force_update()));

    let contexts = providers![
        props.mount.inspector_scope.clone(),
        <OutletScope />,
        <Router history={(*history).clone()} />,
        Probe::root(props.mount.recorder.clone()),
        props.values.clone(),
        Viewport(props.width.unwrap_or_else(window_width)),
    ];
    let style = props.width.map(|width| format!("width: {width}px; justify-self: safe center"));
    html! {
        <div class={classes!("stage", stage_look::style())} {style} dir={props.direction.clone()}
            ref={&props.mount.stage}>
            <ContextComposer {contexts}>{ (props.version.render)() }</ContextComposer>
        </div>
    }
}

fn window_width() -> u32 {
    window().inner_width().ok().and_then(|width| width.as_f64()).unwrap_or_default() as u32
}
