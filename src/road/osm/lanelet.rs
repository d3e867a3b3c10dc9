//! Makes a lane of a relation: finds its bounds, turns them the right way, and lays its centre.

use rustc_hash::FxHashMap;

use super::chain::Chain;
use super::document::{Document, Relation};
use crate::geometry::{Polyline, Vector, edges};
use crate::road::{Lane, Side};

/// Lanelet2's role, then the two of the SML dialect.
const LEFT_ROLES: [&str; 3] = ["left", "left_lane_marking", "left_road_marking"];
const RIGHT_ROLES: [&str; 3] = ["right", "right_lane_marking", "right_road_marking"];
/// The centreline has no two points closer than this many metres.
const LEAST_PIECE: f64 = 0.05;

#[derive(Clone)]
pub struct Lanelet<'a> {
    pub left: Chain<'a>,
    pub right: Chain<'a>,
    centre: Option<Chain<'a>>,
    /// In the SML dialect, the right bound alone gives the direction and the successors.
    pub is_sml: bool,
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
            let members = (relation.ways.iter()).filter(|(role, _)| roles.contains(&&**role));
            let Some((role, _)) = members.clone().next() else {
                return Err(format!("it has no {} way", roles[0]));
            };
            let ways: Vec<_> = members.map(|(_, way)| way.trim()).collect();
            Chain::join(&ways, document, positions)
                .map(|chain| (chain, role != roles[0]))
                .map_err(|cause| format!("its {} {cause}", roles[0]))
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

    pub fn lane(&self, id: i64, reversed: bool, speed_limit: f64) -> Result<Lane, String> {
        let given = self.centre.as_ref().map(|centre| centre.line.clone());
        let centre = given.or_else(|| self.middle()).ok_or("it has no length")?;
        let bounds = [
            self.left.bound(Side::Left, &centre),
            self.right.bound(Side::Right, &centre),
        ];
        let limits = [(0.0, speed_limit)].into_iter().collect();
        Ok(Lane {
            reversed,
            ..Lane::new(id, centre, bounds, limits)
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
