//! Decides what each outlet shows, by the rules that hold in the browser.

use std::collections::BTreeMap;

use super::regions::{outwards, Region};
use crate::outlet::prerender::{select, Address, OutletMode, Part};

/// For each region that is an outlet, its contents in order.
pub(super) fn contents_of_outlets(regions: &[Region]) -> Vec<Vec<usize>> {
    let mut is_mounted = vec![true; regions.len()];
    loop {
        let shown = route(regions, &is_mounted);
        // A browser unmounts the fallback of an outlet with content, and all that is written in it.
        let mut has_changed = false;
        for (index, region) in regions.iter().enumerate() {
            let is_gone = region.parent.is_some_and(|at| !is_mounted[at] || !shown[at].is_empty());
            has_changed |= is_gone && std::mem::take(&mut is_mounted[index]);
        }
        if !has_changed {
            return shown;
        }
    }
}

#[derive(Default)]
struct Channel {
    /// Its region, mode and depth.
    outlet: Option<(usize, OutletMode, usize)>,
    /// The order and the region of each.
    contents: Vec<(i32, usize)>,
}

fn route(regions: &[Region], is_mounted: &[bool]) -> Vec<Vec<usize>> {
    let mut channels = BTreeMap::<&Address, Channel>::new();
    for (index, region) in regions.iter().enumerate().filter(|(index, _)| is_mounted[*index]) {
        if let Some((address, order)) = destination(region) {
            channels.entry(address).or_default().contents.push((order, index));
        } else if let Part::Outlet { address, mode, depth } = region.part {
            let is_own = |at: usize| destination(&regions[at]).is_some_and(|it| it.0 == address);
            let outlet = &mut channels.entry(address).or_default().outlet;
            // The newest outlet is used. Yew mounts level by level, and siblings from last to first.
            if outlet.is_none_or(|used| *depth > used.2) && !outwards(regions, index).any(is_own) {
                *outlet = Some((index, *mode, *depth));
            }
        }
    }
    let mut shown = vec![Vec::new(); regions.len()];
    for Channel { outlet, mut contents } in channels.into_values() {
        if let Some((outlet, mode, _)) = outlet {
            // `select` would sort too, but takes quadratic time for many that are out of order.
            contents.sort_unstable();
            select(&mut contents, mode, |a, b| a < b);
            shown[outlet] = contents.into_iter().map(|(_, index)| index).collect();
        }
    }
    shown
}

/// The address and order of a content that is meant for an outlet.
fn destination<'a>(region: &Region<'a>) -> Option<(&'a Address, i32)> {
    match region.part {
        Part::Content { address, order, inline: false, is_admitted: true } => {
            Some((address, *order))
        }
        _ => None,
    }
}
