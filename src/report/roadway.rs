//! A road as it is drawn: surfaces and painted lines.

use std::collections::HashSet;

use super::probe::Probe;
use crate::formats::osi::road::{Lane, Road, foot};
use crate::geometry::{Vector, Vector3};
use crate::road::{Marking, Network, Side};

/// OSI's types of lane boundary that are dashes or dots, and the one that cannot be seen.
const OSI_DASHED: [i32; 2] = [4, 5];
const OSI_NO_LINE: i32 = 2;
/// In metres: the longest gap between two dashes.
const LONGEST_GAP: f64 = 20.0;

#[derive(Default)]
pub struct Roadway {
    /// The outline of each lane.
    pub lanes: Vec<Vec<Vector>>,
    pub solid: Vec<Vec<Vector>>,
    pub dashed: Vec<Vec<Vector>>,
}

impl Roadway {
    pub fn of(network: &Network) -> Self {
        let (mut roadway, mut drawn) = (Self::default(), HashSet::new());
        for lane in network.lanes().iter().filter(|lane| !lane.reversed) {
            let [left, right] =
                [&lane.left, &lane.right].map(|bound| bound.line.points().collect::<Vec<_>>());
            roadway
                .lanes
                .push(left.iter().chain(right.iter().rev()).copied().collect());
            let parts = [Side::Left, Side::Right].map(|side| lane.markings(side));
            for (line, marking) in parts.into_iter().flatten() {
                let line: Vec<_> = line.points().collect();
                // Two lanes share a line. Drawn from both ends, its dashes would close their gaps.
                let mean = line.iter().sum::<Vector>() / line.len() as f64;
                let key = (
                    [mean.x, mean.y].map(|place| (100.0 * place).round() as i64),
                    line.len(),
                );
                match marking {
                    Marking::Solid | Marking::Border => roadway.solid.push(line),
                    Marking::Dashed if drawn.insert(key) => roadway.dashed.push(line),
                    _ => {}
                }
            }
        }
        roadway
    }

    /// The lanes and boundaries of `road` that `before` did not have.
    pub fn of_osi(road: &Road, before: &Road) -> Self {
        let is_new = |id: &u64| road.boundaries.get(id) != before.boundaries.get(id);
        let mut roadway = Self::default();
        for (id, lane) in road.lanes.iter().filter(|lane| lane.1.for_driving) {
            if before.lanes.contains_key(id) && !lane.left.iter().chain(&lane.right).any(is_new) {
                continue;
            }
            let [left, mut right] = [&lane.left, &lane.right].map(|ids| edge(road, lane, ids));
            if let (Some(end), [first, .., last]) = (left.last(), &right[..]) {
                if (last - end).norm() < (first - end).norm() {
                    right.reverse();
                }
                let outline = left.iter().chain(&right).map(|point| point.xy());
                roadway.lanes.push(outline.collect());
            }
        }
        for (_, boundary) in road.boundaries.iter().filter(|entry| is_new(entry.0)) {
            let line: Vec<_> = boundary.points.iter().map(|point| point.0.xy()).collect();
            match boundary.code {
                code if code == OSI_NO_LINE || line.len() < 2 => {}
                code if OSI_DASHED.contains(&code) => roadway.dashed.push(line),
                _ => roadway.solid.push(line),
            }
        }
        roadway
    }

    /// Of the first FMU that uses a map.
    pub fn read(probes: &mut [Probe]) -> Option<Self> {
        let network = probes.iter_mut().find_map(|probe| {
            let choice = ["source", "guide"]
                .into_iter()
                .find_map(|name| probe.word(name));
            let map = probe
                .word("map")
                .filter(|_| choice.is_none_or(|choice| choice == "route"))?;
            let origin = probe.word("mapOrigin").and_then(|text| text.parse().ok());
            let embedded = Network::embedded_text(map.trim()).map(str::to_owned);
            let text = embedded.or_else(|| probe.bulk("map")).unwrap_or(map);
            Network::parse_about(&text, origin).ok()
        })?;
        Some(Self::of(&network))
    }
}

/// One side of a lane's surface, made of the boundaries with these ids. OSI ends a dashed line with
/// its last dash, so such a side is continued beside the centre line to the lane's ends.
fn edge(road: &Road, lane: &Lane, ids: &[u64]) -> Vec<Vector3> {
    let mut side = road.side(ids);
    let mut boundaries = ids.iter().filter_map(|id| road.boundaries.get(id));
    if !boundaries.any(|boundary| OSI_DASHED.contains(&boundary.code)) {
        return side;
    }
    let centre = road.centre(lane);
    let continued = |end: &Vector3| {
        let beside = foot(&centre, end.xy())?.point;
        let gaps = [centre.first()?, centre.last()?].map(|lane_end| lane_end - beside);
        let gap = (gaps.into_iter()).min_by(|a, b| a.norm().total_cmp(&b.norm()))?;
        (gap.norm() > 0.0 && gap.norm() < LONGEST_GAP).then_some(end + gap)
    };
    // Each end in turn is the last one.
    for _ in 0..2 {
        side.extend(side.last().and_then(continued));
        side.reverse();
    }
    side
}
