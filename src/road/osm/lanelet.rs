//! Makes a lane of a relation: finds its bounds, turns them the right way, and lays its centre.

use rustc_hash::FxHashMap;

use super::document::{Document, Relation, Tags};
use super::rules;
use crate::geometry::{Polyline, Vector, edges};
use crate::input::text::excerpt;
use crate::road::{Bound, Lane, Side};

/// Lanelet2's role, then the two of the SML dialect.
const LEFT_ROLES: [&str; 3] = ["left", "left_lane_marking", "left_road_marking"];
const RIGHT_ROLES: [&str; 3] = ["right", "right_lane_marking", "right_road_marking"];
/// A way of more metres than this has a stray node.
const MAX_LENGTH: f64 = 100_000.0;
/// The centreline has no two points closer than this many metres.
const LEAST_PIECE: f64 = 0.05;

/// A way, in the order in which a lane passes its nodes.
#[derive(Clone)]
pub struct Chain<'a> {
    pub nodes: Vec<i64>,
    line: Polyline,
    tags: &'a Tags,
    is_reversed: bool,
}

impl Chain<'_> {
    fn reverse(&mut self) {
        let points: Vec<_> = self.line.points().collect();
        if let Some(line) = Polyline::through(points.into_iter().rev()) {
            self.line = line;
        }
        self.nodes.reverse();
        self.is_reversed ^= true;
    }

    fn at_share(&self, share: f64) -> Vector {
        self.line.at(share * self.line.length()).0
    }

    /// Turns it to run the way that `other` does.
    fn align_with(&mut self, other: &Self) {
        let apart = |own: f64, others: f64| (self.at_share(own) - other.at_share(others)).norm();
        // The inner shares decide for a ring, whose ends are the same either way.
        let gain =
            [0.0, 0.25, 0.75, 1.0].map(|share| apart(share, share) - apart(1.0 - share, share));
        if gain.iter().sum::<f64>() > 0.0 {
            self.reverse();
        }
    }

    fn bound(&self, side: Side) -> Bound {
        let toward = match (side, self.is_reversed) {
            (Side::Left, false) | (Side::Right, true) => Side::Left,
            _ => Side::Right,
        };
        Bound {
            line: self.line.clone(),
            marking: rules::marking(self.tags),
            crossable: rules::is_crossable(self.tags, toward),
            neighbour: None,
        }
    }
}

#[derive(Clone)]
pub struct Lanelet<'a> {
    pub left: Chain<'a>,
    pub right: Chain<'a>,
    centre: Option<Chain<'a>>,
    /// In the SML dialect, the right bound alone gives the direction and the successors.
    pub is_sml: bool,
    tags: &'a Tags,
}

/// Whether a relation is meant as a lanelet. SML maps do not always say so.
pub fn is_lanelet(relation: &Relation) -> bool {
    let is_marking =
        |role: &str| LEFT_ROLES[1..].contains(&role) || RIGHT_ROLES[1..].contains(&role);
    match relation.tags.get("type") {
        Some(kind) => kind == "lanelet",
        None => relation.ways.iter().any(|(role, _)| is_marking(role)),
    }
}

impl<'a> Lanelet<'a> {
    /// The error says what is broken.
    pub fn new(
        relation: &'a Relation,
        document: &'a Document,
        positions: &FxHashMap<i64, Vector>,
    ) -> Result<Self, String> {
        let member = |roles: &[&str]| {
            let mut members = (relation.ways.iter()).filter(|(role, _)| roles.contains(&&**role));
            match (members.next(), members.next()) {
                (Some((role, way)), None) => chain(way, document, positions)
                    .map(|chain| (chain, role != roles[0]))
                    .map_err(|cause| format!("its {} way {} {cause}", roles[0], excerpt(way))),
                (None, _) => Err(format!("it has no {} way", roles[0])),
                _ => Err(format!("it has more than one {} way", roles[0])),
            }
        };
        let ((mut left, _), (mut right, is_sml)) = (member(&LEFT_ROLES)?, member(&RIGHT_ROLES)?);
        left.align_with(&right);
        let mut outline: Vec<_> = left.line.points().collect();
        outline.reverse();
        outline.extend(right.line.points());
        let origin = outline[0];
        let area: f64 = edges(&outline)
            .map(|(a, b)| (a - origin).perp(&(b - origin)))
            .sum();
        if area.abs() < 1e-6 {
            return Err("its bounds enclose no area".to_owned());
        }
        if area < 0.0 && !is_sml {
            left.reverse();
            right.reverse();
        }
        let mut centre = member(&["centerline"]).ok().map(|(centre, _)| centre);
        centre
            .iter_mut()
            .for_each(|centre| centre.align_with(&right));
        Ok(Self {
            left,
            right,
            centre,
            is_sml,
            tags: &relation.tags,
        })
    }

    /// The same lanelet in the other direction.
    pub fn reversed(&self) -> Self {
        let mut other = self.clone();
        std::mem::swap(&mut other.left, &mut other.right);
        let chains = [&mut other.left, &mut other.right].into_iter();
        chains.chain(&mut other.centre).for_each(Chain::reverse);
        other
    }

    pub fn lane(&self, id: i64, reversed: bool) -> Result<Lane, String> {
        let given = self.centre.as_ref().map(|centre| centre.line.clone());
        let centre = given.or_else(|| self.middle()).ok_or("it has no length")?;
        Ok(Lane {
            id,
            reversed,
            centre,
            left: self.left.bound(Side::Left),
            right: self.right.bound(Side::Right),
            successors: Vec::new(),
            predecessors: Vec::new(),
            speed_limit: rules::speed_limit(self.tags),
            precipitation: None,
        })
    }

    /// Midway between the points that are the same share along each bound.
    fn middle(&self) -> Option<Polyline> {
        let lines = [&self.left.line, &self.right.line];
        let mut shares: Vec<_> = lines
            .iter()
            .flat_map(|line| {
                line.pieces()
                    .iter()
                    .map(|piece| piece.station / line.length())
            })
            .collect();
        let least = LEAST_PIECE / lines[0].length().max(lines[1].length());
        shares.sort_by(f64::total_cmp);
        shares.dedup_by(|later, earlier| *later - *earlier < least);
        shares.retain(|&share| share == 0.0 || share < 1.0 - least);
        let midway = |share: f64| (self.left.at_share(share) + self.right.at_share(share)) / 2.0;
        Polyline::through(shares.into_iter().chain([1.0]).map(midway))
    }
}

/// The error continues a sentence about the way.
fn chain<'a>(
    reference: &str,
    document: &'a Document,
    positions: &FxHashMap<i64, Vector>,
) -> Result<Chain<'a>, String> {
    let way = reference
        .trim()
        .parse()
        .ok()
        .and_then(|id| document.ways.get(&id));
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
    Ok(Chain {
        nodes,
        line,
        tags: &way.tags,
        is_reversed: false,
    })
}
