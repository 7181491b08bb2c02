//! Decides what each outlet shows, by the rules that hold in the browser.

use std::collections::BTreeMap;

use super::regions::{ancestors, Region};
use crate::outlet::prerender::{OutletPart, Part};
use crate::outlet::{Address, Placement, SourceSettings};

/// Contents are given as the indices of their regions, in order.
pub(super) struct Routes<'a> {
    /// For each region that is an outlet, the contents that it shows.
    pub shown: Vec<Vec<usize>>,
    /// The contents that are sent to each address.
    pub sent: BTreeMap<&'a Address, Vec<usize>>,
}

pub(super) fn route<'a>(regions: &[Region<'a>]) -> Routes<'a> {
    let mut is_mounted = vec![true; regions.len()];
    loop {
        let routes = route_mounted(regions, &is_mounted);
        // A browser unmounts the fallback of an outlet with content, and all that is written in it.
        let mut has_changed = false;
        for (index, region) in regions.iter().enumerate() {
            let is_gone = region
                .parent
                .is_some_and(|parent| !is_mounted[parent] || !routes.shown[parent].is_empty());
            if is_gone && is_mounted[index] {
                is_mounted[index] = false;
                has_changed = true;
            }
        }
        if !has_changed {
            return routes;
        }
    }
}

fn route_mounted<'a>(regions: &[Region<'a>], is_mounted: &[bool]) -> Routes<'a> {
    let mut sent = BTreeMap::<&Address, Vec<usize>>::new();
    let mut outlets = BTreeMap::<&Address, (usize, &OutletPart)>::new();
    for (index, region) in regions.iter().enumerate().filter(|(index, _)| is_mounted[*index]) {
        if let Some(settings) = sent_with(region) {
            sent.entry(&settings.address).or_default().push(index);
        } else if let Part::Outlet(outlet) = region.part {
            let is_in_own_content = ancestors(regions, index)
                .filter_map(|outer| sent_with(&regions[outer]))
                .any(|settings| settings.address == outlet.address);
            // The newest outlet is used. Yew mounts level by level, and siblings from last to first.
            let is_newer =
                outlets.get(&outlet.address).is_none_or(|(_, used)| outlet.depth > used.depth);
            if is_newer && !is_in_own_content {
                outlets.insert(&outlet.address, (index, outlet));
            }
        }
    }
    let mut shown = vec![Vec::new(); regions.len()];
    for (address, contents) in &mut sent {
        contents.sort_by_key(|&index| sent_with(&regions[index]).map(|settings| settings.order));
        if let Some((index, outlet)) = outlets.get(address) {
            shown[*index] = outlet.mode.select(contents).to_vec();
        }
    }
    Routes { shown, sent }
}

/// The settings of a content that is neither inline nor behind a closed gate.
fn sent_with<'a>(region: &Region<'a>) -> Option<&'a SourceSettings> {
    let content = region.content()?;
    let is_sent = content.gates_are_open && content.settings.placement != Placement::Inline;
    is_sent.then_some(&content.settings)
}
