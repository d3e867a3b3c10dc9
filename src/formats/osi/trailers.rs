//! Finds the trailers that the host tows, which are part of it and no targets.

use super::body::Body;
use crate::geometry::direction;

/// The front of a towed trailer is at most this many metres from the box of the vehicle before it.
const DRAWBAR: f64 = 2.0;
/// No road train has more trailers than this, so ids that name each other in a circle do no harm.
const MOST_TRAILERS: usize = 8;

/// The trailers behind `host` among the moving bodies, the nearest first.
pub fn towed_by<'a>(host: &'a Body, moving: &'a [Body]) -> impl Iterator<Item = &'a Body> {
    let next = move |tractor: &&'a Body| moving.iter().find(|body| is_coupled(body, tractor));
    std::iter::successors(Some(host), next)
        .skip(1)
        .take(MOST_TRAILERS)
}

/// OSI names a vehicle's trailer, but not every simulator does.
#[inline]
fn is_coupled(trailer: &Body, tractor: &Body) -> bool {
    if trailer.id == tractor.id {
        return false;
    }
    match tractor.trailer {
        Some(id) if id != u64::MAX && id != 0 => trailer.id == id,
        _ => trailer.kind.is_trailer() && hangs_behind(trailer, tractor),
    }
}

fn hangs_behind(trailer: &Body, tractor: &Body) -> bool {
    let forward = direction(trailer.angles.z);
    let hitch = trailer.position.xy() + forward * (trailer.size.x / 2.0);
    let axes = tractor.object().pose.axes();
    // A semi-trailer's front is above the tractor, and that of one in the next lane is beside it.
    let hitch = axes.point_to_local(hitch);
    hitch.y.abs() <= tractor.size.y / 2.0
        && (-tractor.size.x / 2.0 - DRAWBAR..=tractor.size.x / 2.0).contains(&hitch.x)
        && axes.vector_to_local(forward).x > 0.0
        && (trailer.position.z - tractor.position.z).abs()
            <= tractor.size.z.max(trailer.size.z).max(1.0)
}
