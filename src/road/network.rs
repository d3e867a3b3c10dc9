//! The lanes of a map, and how they connect.

use std::sync::OnceLock;

use rustc_hash::{FxHashMap, FxHashSet};

use super::surface::Patch;
use super::{Lane, Side};
use crate::geometry::{Grid, Vector};

/// What a map has to name places with, beside its lanes' ids.
#[derive(Debug, Default)]
pub(super) struct Landmarks {
    pub nodes: FxHashMap<i64, Vector>,
    /// The node, the key and the value of each tag.
    pub tags: Vec<(i64, String, String)>,
    /// The nodes of each lane's right bound, and of its left.
    pub bounds: Vec<[Vec<i64>; 2]>,
    /// The lanelets that are not for cars.
    pub barred: FxHashSet<i64>,
    /// Whether its metres were worked out from latitudes and longitudes.
    pub is_projected: bool,
}

/// A road network. It has at least one lane.
#[derive(Debug)]
pub struct Network {
    lanes: Vec<Lane>,
    /// The first lane of each lanelet. Its reverse, if it has one, comes next.
    by_id: FxHashMap<i64, usize>,
    pub(super) landmarks: Landmarks,
    pub(super) warnings: Vec<String>,
    /// Whether all lanes are at z = 0.
    pub(crate) is_flat: bool,
    /// Made on first use, since routing has no need of it.
    pub(super) patches: OnceLock<Grid<Patch>>,
}

impl Network {
    /// Takes lanes whose successors and neighbours are set, and adds their predecessors.
    pub(super) fn new(mut lanes: Vec<Lane>, landmarks: Landmarks, warnings: Vec<String>) -> Self {
        let mut by_id = FxHashMap::default();
        for index in 0..lanes.len() {
            by_id.entry(lanes[index].id).or_insert(index);
            for successor in lanes[index].successors.clone() {
                lanes[successor].predecessors.push(index);
            }
        }
        Self {
            is_flat: lanes.iter().all(|lane| lane.relief.is_flat()),
            lanes,
            by_id,
            landmarks,
            warnings,
            patches: OnceLock::new(),
        }
    }

    /// Every lane that a car may drive on, in the map's order.
    pub fn lanes(&self) -> &[Lane] {
        &self.lanes
    }

    /// The lanes of the lanelet `id`: one, both directions of a two-way lanelet, or none.
    pub fn lanes_of(&self, id: i64) -> impl Iterator<Item = usize> {
        let first = self.by_id.get(&id).copied().unwrap_or(self.lanes.len());
        (first..self.lanes.len()).take_while(move |&index| self.lanes[index].id == id)
    }

    /// The lanes on one side of `lane` that run the same way, the nearest first.
    pub fn beside(&self, lane: usize, side: Side) -> impl Iterator<Item = usize> {
        let next = move |&lane: &usize| self.lanes[lane].bound(side).neighbour;
        // A faulty map can make neighbours of a ring of lanes.
        std::iter::successors(next(&lane), next).take(self.lanes.len() - 1)
    }

    /// The lane at the left edge of the road that `lane` is part of.
    pub(crate) fn leftmost(&self, lane: usize) -> usize {
        self.beside(lane, Side::Left).last().unwrap_or(lane)
    }

    /// A sentence for each broken lanelet or road that was skipped, and for what is not read.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }
}
