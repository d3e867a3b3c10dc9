//! The stretches of lanes that two vehicles cannot use at once: crossings, merges, and roads too
//! narrow to pass on. They are found from the geometry, so a map needs no junction tags.

use std::collections::BTreeMap;

use super::marks::{Mark, SIDE_MARGIN};
use crate::geometry::Grid;
use crate::road::Lane;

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

/// What the conflicts of a map follow from.
pub struct Layout<'a> {
    pub lanes: &'a [Lane],
    pub marks: &'a Grid<Mark>,
    /// For each lane, those that lead to it, each with the distance from its end to that lane's start.
    pub upstream: Vec<&'a [(usize, f64)]>,
    /// Half the width of the largest vehicle, in metres.
    pub half_width: f64,
}

impl Layout<'_> {
    /// All conflicts, ordered by lane, then by station.
    pub fn conflicts(&self) -> Vec<Conflict> {
        let mut stretches = BTreeMap::new();
        for mark in self.marks.items() {
            let range = 2.0 * self.half_width + SIDE_MARGIN + mark.sweep;
            for other in self.marks.within(mark.point, range) {
                // Following settles who goes first in a file and at a fork.
                if mark.is_apart_from(other.z)
                    || self.leads_to(mark, other)
                    || self.leads_to(other, mark)
                    || self.forks(mark, other)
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
        ordered.sort_by(|(a, (a_from, _)), (b, (b_from, _))| {
            a.0.cmp(&b.0).then(a_from.total_cmp(b_from))
        });
        let places: BTreeMap<_, _> = ordered.iter().map(|&(pair, _)| pair).zip(0..).collect();
        let conflict = |((lane, rival), (from, to))| Conflict {
            lane,
            from,
            to,
            rival: places[&(rival, lane)],
        };
        ordered.into_iter().map(conflict).collect()
    }

    fn leads_to(&self, first: &Mark, second: &Mark) -> bool {
        if first.lane == second.lane && (second.station - first.station).abs() < FILE_LENGTH {
            return true;
        }
        let outside = self.lanes[first.lane].length() - first.station + second.station;
        let mut upstream = self.upstream[second.lane].iter();
        upstream.any(|&(lane, between)| lane == first.lane && outside + between < FILE_LENGTH)
    }

    /// Whether the marks are on branches that are parting from a common lane.
    fn forks(&self, one: &Mark, two: &Mark) -> bool {
        let converge = (two.forward - one.forward).dot(&(two.point - one.point)) < -0.3;
        let [ones, twos] = [one, two].map(|mark| {
            let upstream = self.upstream[mark.lane].iter();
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
}
