//! Traces a highway's left edge through straights, arcs and clothoids.

use crate::geometry::{Vector, direction};

/// A piece is at most this many metres long, and turns by at most this many radians.
const MAX_PIECE: f64 = 10.0;
const MAX_TURN: f64 = 0.02;
/// Arcs of this many metres stand for a clothoid to within a tenth of a millimetre.
const CLOTHOID_PIECE: f64 = 1.0;

/// A point of the edge.
#[derive(Clone, Copy)]
pub struct Post {
    pub point: Vector,
    /// Not wrapped, so that differences are turns.
    pub heading: f64,
    pub curvature: f64,
    /// From the start of the highway.
    pub station: f64,
}

/// The posts of a segment that starts at `start`, without that one.
pub fn trace(start: Post, length: f64, [first, last]: [f64; 2]) -> impl Iterator<Item = Post> {
    let longest = if first == last {
        MAX_PIECE
    } else {
        CLOTHOID_PIECE
    };
    let count = (length / longest.min(MAX_TURN / first.abs().max(last.abs()))).ceil();
    let (step, rate) = (length / count, (last - first) / length);
    let heading = move |along: f64| start.heading + along * (first + rate * along / 2.0);
    let mut point = start.point;
    (1..=count as u32).map(move |k| {
        let along = step * f64::from(k);
        // Three-point Gauss quadrature, which over so slight a turn is exact to rounding.
        let spread = 0.6_f64.sqrt() / 2.0;
        for (share, weight) in [(0.5 - spread, 5.0), (0.5, 8.0), (0.5 + spread, 5.0)] {
            point += direction(heading(along - share * step)) * (weight * step / 18.0);
        }
        if first == 0.0 && last == 0.0 {
            point = start.point + direction(start.heading) * along;
        }
        Post {
            point,
            heading: heading(along),
            curvature: first + rate * along,
            station: start.station + along,
        }
    })
}
