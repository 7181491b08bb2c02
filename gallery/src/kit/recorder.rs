use std::cell::{Ref, RefCell};
use std::rc::Rc;

use yew::Callback;

use super::render_tree::RenderTree;

/// What a version has done since it was mounted.
#[derive(Default)]
pub struct Recording {
    pub tree: RenderTree,
    pub actions: Vec<String>,
}

/// A shared [`Recording`]. It is no component's state, so writing to it renders no story.
#[derive(Clone, Default)]
pub struct Recorder(Rc<Shared>);

#[derive(Default)]
struct Shared {
    recording: RefCell<Recording>,
    watcher: RefCell<Option<Callback<()>>>,
}

impl Recorder {
    pub fn read(&self) -> Ref<'_, Recording> {
        self.0.recording.borrow()
    }

    pub fn write<R>(&self, change: impl FnOnce(&mut Recording) -> R) -> R {
        let result = change(&mut self.0.recording.borrow_mut());
        if let Some(watcher) = &*self.0.watcher.borrow() {
            watcher.emit(());
        }
        result
    }

    /// Sets the one callback that is told of every write.
    pub fn watch(&self, watcher: Option<Callback<()>>) {
        self.0.watcher.replace(watcher);
    }
}

impl PartialEq for Recorder {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}
