//! The subjects that are mounted now.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use yew::html::{AnyScope, ImplicitClone};
use yew::Callback;

use super::report::Subject;

/// A context that marks one part of an app, so that an
/// [`InspectorPanel`](crate::inspector::InspectorPanel) can list that part alone.
///
/// Each `default()` is a new scope, and clones are equal. A component belongs to the nearest scope
/// that was provided above it when it mounted.
#[derive(Clone, Debug, Default)]
pub struct InspectorScope(Rc<()>);

impl InspectorScope {
    pub(crate) fn around(component: &AnyScope) -> Option<Self> {
        component.context(Callback::noop()).map(|(scope, _)| scope)
    }
}

impl PartialEq for InspectorScope {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl ImplicitClone for InspectorScope {}

/// Never used twice, so the id of an unmounted subject finds nothing.
pub(crate) type SubjectId = u64;

struct Registered {
    id: SubjectId,
    scope: Option<InspectorScope>,
    subject: Rc<dyn Subject>,
}

thread_local! {
    /// Sorted by id. `BTreeMap`s here would add several KB to the inspector's download.
    static SUBJECTS: RefCell<Vec<Registered>> = const { RefCell::new(Vec::new()) };
    static NEXT_ID: Cell<SubjectId> = const { Cell::new(0) };
}

/// Keeps a subject in the inspector's list until it is dropped.
///
/// Make one only after a component has rendered, which never happens on a server.
pub(crate) struct Registration(SubjectId);

impl Registration {
    pub fn new(scope: Option<InspectorScope>, subject: Rc<dyn Subject>) -> Self {
        let id = NEXT_ID.replace(NEXT_ID.get() + 1);
        SUBJECTS.with_borrow_mut(|subjects| subjects.push(Registered { id, scope, subject }));
        Self(id)
    }
}

impl Drop for Registration {
    fn drop(&mut self) {
        // The subject is dropped after the borrow ends, as it may own other registrations.
        let _subject =
            SUBJECTS.with_borrow_mut(|subjects| Some(subjects.remove(index_of(subjects, self.0)?)));
    }
}

/// The subjects in `scope`, or all of them, oldest first.
pub(crate) fn subjects(scope: &Option<InspectorScope>) -> Vec<(SubjectId, Rc<dyn Subject>)> {
    SUBJECTS.with_borrow(|subjects| {
        subjects
            .iter()
            .filter(|registered| scope.is_none() || registered.scope == *scope)
            .map(|registered| (registered.id, registered.subject.clone()))
            .collect()
    })
}

pub(crate) fn subject(id: SubjectId) -> Option<Rc<dyn Subject>> {
    SUBJECTS.with_borrow(|subjects| Some(subjects[index_of(subjects, id)?].subject.clone()))
}

fn index_of(subjects: &[Registered], id: SubjectId) -> Option<usize> {
    subjects.binary_search_by_key(&id, |registered| registered.id).ok()
}
