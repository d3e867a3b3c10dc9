//! Gives each node its place in metres.

use rustc_hash::FxHashMap;

use super::document::Node;
use crate::geometry::Vector;
use crate::road::Origin;

/// What UTM adds to the northings of the southern hemisphere, in metres.
const FALSE_NORTHING: f64 = 1e7;
/// Projected coordinates are rounded to a hundredth of a millimetre, so that the last bits of the
/// platform's sine and cosine, which the projection uses, do not show in any result.
const STEPS_PER_METRE: f64 = 1e5;

/// The position of each node that has coordinates, and whether they were projected. A given
/// origin goes before the local coordinates of a map that has both kinds.
pub fn positions(nodes: &[Node], origin: Option<Origin>) -> (FxHashMap<i64, Vector>, bool) {
    let is_placed = |node: &Node| node.geodetic.is_some() || local(node).is_none();
    // Some editors write one latitude and longitude for all nodes, beside the local coordinates.
    let mut angles = nodes.iter().filter_map(|node| node.geodetic);
    let has_angles = angles
        .next()
        .is_some_and(|first| angles.any(|other| other != first));
    match origin {
        Some(origin) if has_angles && nodes.iter().all(is_placed) => (about(nodes, origin), true),
        _ if nodes.iter().all(|node| local(node).is_some()) => {
            let placed = |node: &Node| Some((node.id, local(node)?));
            (nodes.iter().filter_map(placed).collect(), false)
        }
        _ => {
            let has_local = nodes.iter().any(|node| local(node).is_some());
            (about_own_origin(nodes), !has_local)
        }
    }
}

fn local(node: &Node) -> Option<Vector> {
    Some(Vector::new(node.local[0]?, node.local[1]?))
}

fn round(metres: f64) -> f64 {
    (metres * STEPS_PER_METRE).round() / STEPS_PER_METRE
}

/// UTM in the origin's zone, less the origin's own, as Lanelet2's `UtmProjector` has it.
fn about(nodes: &[Node], Origin(origin): Origin) -> FxHashMap<i64, Vector> {
    let zone = utm::lat_lon_to_zone_number(origin[0], origin[1]);
    let shift = project(origin, zone);
    let placed = |node: &Node| Some((node.id, (project(node.geodetic?, zone) - shift).map(round)));
    nodes.iter().filter_map(placed).collect()
}

fn about_own_origin(nodes: &[Node]) -> FxHashMap<i64, Vector> {
    let origin = nodes
        .iter()
        .position(|node| node.geodetic.is_some() && node.tags.flag("origin") == Some(true));
    let zone = zone(origin.map_or(nodes, |index| &nodes[index..=index]));
    let projected: Vec<_> = nodes
        .iter()
        .map(|node| node.geodetic.map(|angles| project(angles, zone)))
        .collect();

    // Where some nodes have local coordinates, the others join them in that frame.
    let both = nodes.iter().zip(&projected);
    let shift = mean(
        both.clone()
            .filter_map(|(node, &point)| Some(point? - local(node)?)),
    )
    .or_else(|| projected[origin?])
    .or_else(|| mean(projected.iter().flatten().copied()))
    .unwrap_or_default();
    let placed = both.filter_map(|(node, &point)| {
        let position = local(node).or_else(|| Some((point? - shift).map(round)))?;
        Some((node.id, position))
    });
    placed.collect()
}

/// The zone of the node of median longitude, which a stray node does not move.
fn zone(nodes: &[Node]) -> u8 {
    let mut angles: Vec<_> = nodes.iter().filter_map(|node| node.geodetic).collect();
    if angles.is_empty() {
        return 1;
    }
    let middle = angles.len() / 2;
    let [latitude, longitude] = *angles
        .select_nth_unstable_by(middle, |a, b| a[1].total_cmp(&b[1]))
        .1;
    utm::lat_lon_to_zone_number(latitude, longitude)
}

/// Continuous across the equator and the date line.
fn project([latitude, longitude]: [f64; 2], zone: u8) -> Vector {
    let meridian = f64::from(zone) * 6.0 - 183.0;
    let longitude = meridian + libm::remainder(longitude - meridian, 360.0);
    let (northing, easting, _) = utm::to_utm_wgs84(latitude, longitude, zone);
    let false_northing = if latitude > 0.0 { 0.0 } else { FALSE_NORTHING };
    Vector::new(easting, northing - false_northing)
}

fn mean(points: impl Iterator<Item = Vector>) -> Option<Vector> {
    let mut points = points.peekable();
    let first = *points.peek()?;
    // Summing differences keeps the digits that sums of millions of metres would lose.
    let add = |(sum, count): (Vector, f64), point: Vector| (sum + (point - first), count + 1.0);
    let (sum, count) = points.fold((Vector::zeros(), 0.0), add);
    Some(first + sum / count)
}
