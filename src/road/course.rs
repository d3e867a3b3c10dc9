//! Where a vehicle goes that takes the straightest way at every fork.

use rustc_hash::FxHashMap;

use super::{Lane, Network};

/// A chain of lanes that either ends, or runs into a loop.
#[derive(Clone, Debug)]
pub(crate) struct Course {
    pub lanes: Vec<usize>,
    /// The distance to each lane's start, and to the last one's end.
    starts: Vec<f64>,
    /// The place in `lanes` of the one that follows the last.
    pub loops_to: Option<usize>,
}

impl Course {
    /// Straight on from the start of `first`. Distances add up what `length_of` gives.
    pub fn new(network: &Network, first: usize, length_of: impl Fn(&Lane) -> f64) -> Self {
        let all = network.lanes();
        let (mut lanes, mut starts, mut places) = (Vec::new(), vec![0.0], FxHashMap::default());
        let mut next = Some(first);
        while let Some(index) = next.filter(|index| !places.contains_key(index)) {
            let lane = &all[index];
            places.insert(index, lanes.len());
            starts.push(starts[lanes.len()] + length_of(lane));
            lanes.push(index);
            let (end, forward) = lane.centre.at(lane.length());
            let straightness = |&successor: &usize| {
                let centre = &all[successor].centre;
                let chord = centre.at(centre.length().min(30.0)).0 - end;
                chord.dot(&forward) / chord.norm()
            };
            let successors = lane.successors.iter().copied();
            next = successors.max_by(|a, b| straightness(a).total_cmp(&straightness(b)));
        }
        Self {
            loops_to: next.map(|index| places[&index]),
            lanes,
            starts,
        }
    }

    /// To the end of the last lane.
    pub fn length(&self) -> f64 {
        self.starts[self.lanes.len()]
    }

    /// Whether the course is over before `distance`.
    pub fn ends_before(&self, distance: f64) -> bool {
        self.loops_to.is_none() && distance > self.length()
    }

    /// The lane at `distance`, and the station on it, which at the course's ends may be beyond it.
    pub fn at(&self, mut distance: f64) -> (usize, f64) {
        if let Some(place) = self.loops_to {
            let entry = self.starts[place];
            if distance > entry || place == 0 {
                distance = entry + (distance - entry).rem_euclid(self.length() - entry);
            }
        }
        let after = self.starts.partition_point(|&start| start <= distance);
        let place = after.clamp(1, self.lanes.len()) - 1;
        (self.lanes[place], distance - self.starts[place])
    }
}
