use yew::prelude::*;

use super::render_tree::BranchId;
use super::{Recorder, Traced};

/// A place in a version's component tree. As a context it never changes, so it renders nothing.
#[derive(Clone, PartialEq)]
pub struct Probe {
    recorder: Recorder,
    branch: Option<BranchId>,
}

impl Probe {
    pub fn root(recorder: Recorder) -> Self {
        Self { recorder, branch: None }
    }

    /// Makes this the parent of the components in `view`.
    pub fn adopt(self, view: Html) -> Html {
        html! { <ContextProvider<Probe> context={self}>{ view }</ContextProvider<Probe>> }
    }
}

struct Mounted {
    recorder: Recorder,
    branch: BranchId,
}

impl Drop for Mounted {
    fn drop(&mut self) {
        self.recorder.write(|recording| recording.tree.unmount(self.branch));
    }
}

/// Counts one render. `#[component]` calls it, so that stories do not have to.
#[hook]
pub fn use_probe(component: &'static Traced) -> Probe {
    let Probe { recorder, branch: parent } = use_context().expect("a story runs on a stage");
    let mounted = use_memo((), |()| Mounted {
        branch: recorder.write(|recording| recording.tree.mount(parent, component)),
        recorder: recorder.clone(),
    });
    recorder.write(|recording| recording.tree.count_render(mounted.branch));
    Probe { recorder, branch: Some(mounted.branch) }
}

/// Writes to the version's actions log. The callback stays equal from render to render.
#[hook]
pub fn use_log() -> Callback<String> {
    let Probe { recorder, .. } = use_context().expect("a story runs on a stage");
    use_callback((), move |entry, ()| recorder.write(|recording| recording.actions.push(entry)))
}
