/// What `#[component]` reads from a component's source.
pub struct Traced {
    pub name: &'static str,
    /// Each prop that it only hands on, with the name of the component that receives it.
    pub passed_on: &'static [(&'static str, &'static str)],
}

pub type BranchId = usize;

/// All instances of one component under one parent, so that 10,000 rows are one line.
pub struct Branch {
    pub component: &'static Traced,
    pub mounted: usize,
    pub renders: usize,
    parent: Option<BranchId>,
}

/// The components that a version has mounted so far, and how often each has rendered.
#[derive(Default)]
pub struct RenderTree {
    branches: Vec<Branch>,
}

impl RenderTree {
    pub fn mount(&mut self, parent: Option<BranchId>, component: &'static Traced) -> BranchId {
        let existing = self.children(parent).find(|(_, b)| b.component.name == component.name);
        let id = existing.map_or(self.branches.len(), |(id, _)| id);
        if id == self.branches.len() {
            self.branches.push(Branch { component, mounted: 0, renders: 0, parent });
        }
        self.branches[id].mounted += 1;
        id
    }

    pub fn unmount(&mut self, id: BranchId) {
        self.branches[id].mounted -= 1;
    }

    pub fn count_render(&mut self, id: BranchId) {
        self.branches[id].renders += 1;
    }

    pub fn reset_counts(&mut self) {
        self.branches.iter_mut().for_each(|branch| branch.renders = 0);
    }

    pub fn total_renders(&self) -> usize {
        self.branches.iter().map(|branch| branch.renders).sum()
    }

    /// In the order in which they are written, as Yew mounts siblings from last to first.
    pub fn children(&self, parent: Option<BranchId>) -> impl Iterator<Item = (BranchId, &Branch)> {
        self.branches.iter().enumerate().rev().filter(move |(_, branch)| branch.parent == parent)
    }

    /// The props that `branch` only carries to another component of the story. Giving one to a
    /// component of a library is using it.
    pub fn drilled_props(&self, branch: &Branch) -> Vec<&'static str> {
        let is_in_story = |name| self.branches.iter().any(|other| other.component.name == name);
        let passed_on = branch.component.passed_on.iter();
        let mut props: Vec<_> =
            passed_on.filter(|(_, to)| is_in_story(*to)).map(|(prop, _)| *prop).collect();
        props.dedup();
        props
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const LIST: Traced =
        Traced { name: "List", passed_on: &[("on_edit", "Row"), ("title", "LibraryHeading")] };
    const ROW: Traced = Traced { name: "Row", passed_on: &[] };

    #[test]
    fn siblings_share_a_branch_that_outlives_them() {
        let mut tree = RenderTree::default();
        let list = Some(tree.mount(None, &LIST));
        let rows = [tree.mount(list, &ROW), tree.mount(list, &ROW)];
        assert_ne!(tree.mount(None, &ROW), rows[0]);
        rows.iter().for_each(|&row| tree.count_render(row));
        tree.unmount(rows[1]);

        let counts: Vec<_> = tree.children(list).map(|(_, b)| (b.mounted, b.renders)).collect();
        assert_eq!(counts, [(1, 2)]);
        tree.reset_counts();
        assert_eq!(tree.total_renders(), 0);
    }

    #[test]
    fn the_sibling_that_mounted_last_stands_first() {
        let mut tree = RenderTree::default();
        tree.mount(None, &ROW);
        tree.mount(None, &LIST);
        let names: Vec<_> = tree.children(None).map(|(_, b)| b.component.name).collect();
        assert_eq!(names, ["List", "Row"]);
    }

    #[test]
    fn only_props_for_the_storys_own_components_are_drilled() {
        let mut tree = RenderTree::default();
        let list = tree.mount(None, &LIST);
        tree.mount(Some(list), &ROW);
        assert_eq!(tree.drilled_props(&tree.branches[list]), ["on_edit"]);
    }
}
