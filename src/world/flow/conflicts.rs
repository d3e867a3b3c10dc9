//! The stretches of lanes that two vehicles cannot use at once: crossings, merges, and roads too
//! narrow to pass on. They are found from the geometry, so a map needs no junction tags.

use std::collections::BTreeMap;

use super::roadway::{Mark, Roadway};

/// Metres that vehicles keep between their sides.
pub const SIDE_MARGIN: f64 = 0.2;
/// Marks within this many metres along the road are in one file.
const FILE_LENGTH: f64 = 15.0;
/// Branches may overlap for this many metres after their fork.
const FORK_LENGTH: f64 = 100.0;

#[derive(Clone, Copy, Debug)]
pub struct Conflict {
    pub lane: usize,
    pub from: f64,
    pub to: f64,
    /// The place in the list of the stretch that it excludes.
    pub rival: usize,
}

/// Ordered by lane, then by station.
pub fn find(roadway: &Roadway) -> Vec<Conflict> {
    let mut stretches = BTreeMap::new();
    for mark in roadway.marks.items() {
        let range = 2.0 * roadway.half_width + SIDE_MARGIN + mark.sweep;
        for other in roadway.marks.within(mark.point, range) {
            // Following settles who goes first in a file and at a fork.
            if leads_to(roadway, mark, other)
                || leads_to(roadway, other, mark)
                || forks(roadway, mark, other)
            {
                continue;
            }
            for (own, rival) in [(mark, other), (other, mark)] {
                let (from, to) = stretches
                    .entry((own.lane, rival.lane))
                    .or_insert((own.station, own.station));
                (*from, *to) = (own.station.min(*from), own.station.max(*to));
            }
        }
    }
    let mut ordered: Vec<_> = stretches.into_iter().collect();
    ordered
        .sort_by(|(a, (a_from, _)), (b, (b_from, _))| a.0.cmp(&b.0).then(a_from.total_cmp(b_from)));
    let places: BTreeMap<_, _> = ordered.iter().map(|&(pair, _)| pair).zip(0..).collect();
    let conflict = |((lane, rival), (from, to))| Conflict {
        lane,
        from,
        to,
        rival: places[&(rival, lane)],
    };
    ordered.into_iter().map(conflict).collect()
}

fn leads_to(roadway: &Roadway, first: &Mark, second: &Mark) -> bool {
    if first.lane == second.lane && (second.station - first.station).abs() < FILE_LENGTH {
        return true;
    }
    let outside = roadway.lane(first.lane).length() - first.station + second.station;
    let mut upstream = roadway.guides[second.lane].upstream.iter();
    upstream.any(|&(lane, between)| lane == first.lane && outside + between < FILE_LENGTH)
}

/// Whether the marks are on branches that are parting from a common lane.
fn forks(roadway: &Roadway, one: &Mark, two: &Mark) -> bool {
    let converge = (two.forward - one.forward).dot(&(two.point - one.point)) < -0.3;
    let [ones, twos] = [one, two].map(|mark| {
        let upstream = roadway.guides[mark.lane].upstream.iter();
        let from_fork = upstream.map(|&(lane, between)| (lane, between + mark.station));
        from_fork.take_while(|&(_, distance)| distance < FORK_LENGTH)
    });
    let is_shared = |(lane, distance): (usize, f64)| {
        let is_abreast = |other: f64| (other - distance).abs() < FILE_LENGTH / 2.0;
        twos.clone()
            .any(|(known, other)| known == lane && is_abreast(other))
    };
    !converge && ones.clone().any(is_shared)
}
