//! The lanes of a map, and how they connect.

use std::path::Path;
use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use super::place::Landmarks;
use super::surface::Patch;
use super::{Lane, Side, highway, osm};
use crate::geometry::Grid;
use crate::input::{InputError, json, text};

const EMBEDDED: [(&str, &str); 4] = [
    ("straight", include_str!("maps/straight.json")),
    ("circle", include_str!("maps/circle.json")),
    ("racetrack", include_str!("maps/racetrack.json")),
    ("town", include_str!("maps/town.osm")),
];

/// Why a file or a text is not a map, with the line where there is one to blame.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error(transparent)]
pub struct MapError(pub(crate) InputError);

/// A road network. It has at least one lane.
#[derive(Debug)]
pub struct Network {
    lanes: Vec<Lane>,
    /// The first lane of each lanelet. Its reverse, if it has one, comes next.
    by_id: FxHashMap<i64, usize>,
    pub(super) landmarks: Landmarks,
    warnings: Vec<String>,
    /// Made on first use, since routing has no need of it.
    pub(super) patches: OnceLock<Grid<Patch>>,
}

impl Network {
    /// Reads a map file, in UTF-8, UTF-16 or Windows-1252. Its content tells its format.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, MapError> {
        Self::parse(&text::read(path.as_ref()).map_err(MapError)?)
    }

    /// Reads OSM XML or highway JSON, whichever `text` is.
    pub fn parse(text: &str) -> Result<Self, MapError> {
        let text = text.trim_start_matches('\u{feff}');
        let network = match text.trim_start().chars().next() {
            Some('<') => osm::read(text),
            _ if json::is_json(text) => highway::read(text),
            _ => Err(InputError::at(
                1,
                "this is not a map; expected OSM XML, or a highway as a JSON object",
            )),
        };
        network.map_err(MapError)
    }

    /// The map of one of [`Self::embedded_names`].
    pub fn embedded(name: &str) -> Option<Self> {
        let (_, text) = EMBEDDED.iter().find(|(known, _)| *known == name)?;
        Self::parse(text).ok()
    }

    /// The names of the maps that need no file.
    pub fn embedded_names() -> [&'static str; 4] {
        EMBEDDED.map(|(name, _)| name)
    }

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

    /// A sentence for each broken lanelet that was skipped.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }
}
