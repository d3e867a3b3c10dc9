//! A lanelet's bound or centreline: one way, or several that are joined end to end.

use rustc_hash::FxHashMap;

use super::document::{Document, Tags};
use super::rules;
use crate::geometry::{Polyline, Vector};
use crate::input::text::excerpt;
use crate::road::lane::Paint;
use crate::road::steps::Steps;
use crate::road::{Bound, Side};

/// A way of more metres than this has a stray node.
const MAX_LENGTH: f64 = 100_000.0;
/// Two ways join where their ends are within this many metres.
const SAME_END: f64 = 0.05;
/// Bounds the work of joining.
const MAX_WAYS: usize = 1000;

/// One of a chain's ways.
#[derive(Clone)]
struct Part<'a> {
    tags: &'a Tags,
    /// Whether the chain passes its nodes backward.
    is_reversed: bool,
    /// In the order of the chain.
    ends: [Vector; 2],
}

/// Ways, in the order in which a lane passes their nodes.
#[derive(Clone)]
pub struct Chain<'a> {
    pub nodes: Vec<i64>,
    pub line: Polyline,
    parts: Vec<Part<'a>>,
}

impl<'a> Chain<'a> {
    /// Of the ways with these ids, in any order and direction. It runs as the first of them does.
    /// An error continues a sentence that begins with "its left", for example.
    pub fn join(
        references: &[&str],
        document: &'a Document,
        positions: &FxHashMap<i64, Vector>,
    ) -> Result<Self, String> {
        if references.len() > MAX_WAYS {
            return Err(format!("bound has more than {MAX_WAYS} ways"));
        }
        let mut loose = Vec::new();
        for (place, &id) in references.iter().enumerate() {
            if !references[..place].contains(&id) {
                let way = Self::of_way(id, document, positions);
                loose.push((
                    id,
                    way.map_err(|cause| format!("way {} {cause}", excerpt(id)))?,
                ));
            }
        }
        let (_, mut chain) = loose.remove(0);
        // It grows at its end, and then at its start.
        for _ in 0..2 * usize::from(!loose.is_empty()) {
            while let Some(place) = loose.iter().position(|(_, way)| chain.leads_to(way)) {
                chain.append(loose.remove(place).1);
            }
            chain.reverse();
        }
        match loose.first() {
            None => Ok(chain),
            Some((id, _)) => Err(format!("way {} does not join the others", excerpt(id))),
        }
    }

    /// The error continues a sentence about the way.
    fn of_way(
        reference: &str,
        document: &'a Document,
        positions: &FxHashMap<i64, Vector>,
    ) -> Result<Self, String> {
        let id = reference.trim().parse().ok();
        let way = id.and_then(|id| document.ways.get(&id));
        let way = way.ok_or("is not in the file")?;
        let nodes: Option<Vec<i64>> = way.nodes.iter().copied().collect();
        let nodes = nodes.ok_or("has a node reference that is not a number")?;
        if let Some(node) = nodes.iter().find(|node| !positions.contains_key(node)) {
            return Err(format!(
                "has the node {node}, which is missing or has no usable coordinates"
            ));
        }
        let line = Polyline::through(nodes.iter().map(|node| positions[node]));
        let line = line.ok_or("has fewer than two distinct points")?;
        if line.length() > MAX_LENGTH {
            return Err(format!("is {:.0} km long", line.length() / 1000.0));
        }
        let part = Part {
            tags: &way.tags,
            is_reversed: false,
            ends: [0, nodes.len() - 1].map(|place| positions[&nodes[place]]),
        };
        Ok(Self {
            nodes,
            line,
            parts: vec![part],
        })
    }

    fn ends_at(&self, point: Vector) -> bool {
        (self.parts[self.parts.len() - 1].ends[1] - point).norm() <= SAME_END
    }

    fn leads_to(&self, way: &Self) -> bool {
        way.parts[0].ends.into_iter().any(|end| self.ends_at(end))
    }

    /// Adds a single way that it leads to.
    fn append(&mut self, mut way: Self) {
        if !self.ends_at(way.parts[0].ends[0]) {
            way.reverse();
        }
        if let Some(line) = Polyline::through(self.line.points().chain(way.line.points().skip(1))) {
            self.line = line;
        }
        self.nodes.extend(&way.nodes[1..]);
        self.parts.append(&mut way.parts);
    }

    pub fn reverse(&mut self) {
        let points: Vec<_> = self.line.points().collect();
        if let Some(line) = Polyline::through(points.into_iter().rev()) {
            self.line = line;
        }
        self.nodes.reverse();
        self.parts.reverse();
        for part in &mut self.parts {
            part.is_reversed ^= true;
            part.ends.reverse();
        }
    }

    pub fn at_share(&self, share: f64) -> Vector {
        self.line.at(share * self.line.length()).0
    }

    /// Turns it to run the way that `other` does.
    pub fn align_with(&mut self, other: &Self) {
        let apart = |own: f64, others: f64| (self.at_share(own) - other.at_share(others)).norm();
        // The inner shares decide for a ring, whose ends are the same either way.
        let gain =
            [0.0, 0.25, 0.75, 1.0].map(|share| apart(share, share) - apart(1.0 - share, share));
        if gain.iter().sum::<f64>() > 0.0 {
            self.reverse();
        }
    }

    /// As the bound on `side` of the lane with this centreline.
    pub fn bound(&self, side: Side, centre: &Polyline) -> Bound {
        let paint = |part: &Part| {
            let toward = match (side, part.is_reversed) {
                (Side::Left, false) | (Side::Right, true) => Side::Left,
                _ => Side::Right,
            };
            Paint {
                marking: rules::marking(part.tags),
                crossable: rules::is_crossable(part.tags, toward),
            }
        };
        let later = self.parts[1..].iter();
        let later = later.map(|part| (centre.station_of(part.ends[0]), paint(part)));
        let paints = Steps::from_iter([(0.0, paint(&self.parts[0]))].into_iter().chain(later));
        Bound::painted(self.line.clone(), paints.merged(), centre.length())
    }
}
