//! Where the vehicle is in its lane, from a route or from a path detector.

use crate::geometry::{Curve, Pose, bearing, left_of, wrap};
use crate::scene::usable;

/// How far from its last station, beyond the distance driven, the vehicle is sought, in metres.
const STATION_SLACK: f64 = 5.0;
/// The route's bends ahead are looked at every this many metres, and at most this many times.
const BEND_SPACING: f64 = 2.0;
const MAX_BENDS: u16 = 250;

/// What the driver steers by.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Guide {
    /// A line in the world. The driver slows for its bends, and stops at its end.
    Route(Curve),
    /// The [`LaneReading`] of each step, from a detector this many metres ahead of the rear axle.
    Detector(f64),
    /// Nothing: the wheel stays straight.
    None,
}

/// A path detector's outputs: the lane is y = offset + heading·x + curvature·x²/2 + rate·x³/6.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct LaneReading {
    /// In metres.
    pub offset: f64,
    /// The slope.
    pub heading: f64,
    /// In 1/m.
    pub curvature: f64,
    /// In 1/m².
    pub curvature_rate: f64,
}

/// The rear axle against its lane. All are positive to the left.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Placement {
    pub offset: f64,
    pub heading_error: f64,
    pub curvature: f64,
}

impl LaneReading {
    pub(super) fn is_usable(&self) -> bool {
        usable(&[
            self.offset,
            self.heading,
            self.curvature,
            self.curvature_rate,
        ])
    }

    /// The curvature is that of the parabola through the curve's point `look_ahead` metres on,
    /// since a filter with no heading term puts the heading into both of its curvature terms.
    pub(super) fn placement(&self, mount: f64, look_ahead: f64) -> Placement {
        let (x, rate) = (-mount, self.curvature_rate);
        let y = self.offset + (self.heading + (self.curvature / 2.0 + rate * x / 6.0) * x) * x;
        let angle = libm::atan(self.heading + (self.curvature + rate * x / 2.0) * x);
        Placement {
            offset: -y * libm::cos(angle),
            heading_error: -angle,
            curvature: self.curvature + rate * (x + look_ahead / 3.0),
        }
    }
}

impl Placement {
    pub fn on_line(line: Pose, vehicle: Pose) -> Self {
        let relative = line.axes().pose_to_local(vehicle);
        Self {
            offset: relative.position.y,
            heading_error: relative.yaw,
            curvature: 0.0,
        }
    }

    /// Beyond its ends, a route runs straight on.
    pub fn on_route(route: &Curve, station: f64, vehicle: Pose, look_ahead: f64) -> Self {
        let (foot, along) = route.at(station);
        let away = vehicle.position - foot;
        let is_abreast = away.dot(&along).abs() < 0.5;
        Self {
            offset: away.dot(&left_of(along)),
            heading_error: wrap(vehicle.yaw - bearing(along)),
            curvature: if is_abreast {
                mean_curvature(route, station, look_ahead / 5.0)
            } else {
                0.0
            },
        }
    }
}

/// The station abreast of `vehicle`, which was at `before` and has driven `distance` since.
pub(super) fn station(route: &Curve, vehicle: Pose, before: Option<f64>, distance: f64) -> f64 {
    match before {
        Some(before) => route.locate(vehicle, before, STATION_SLACK + 2.0 * distance.abs()),
        None => route.locate(vehicle, 0.0, f64::INFINITY),
    }
}

/// Distances within `reach`, each with the speed that the route allows there.
pub(super) fn speed_limits(
    route: &Curve,
    station: f64,
    reach: f64,
    lateral_acceleration: f64,
) -> impl Iterator<Item = (f64, f64)> {
    let distances = (0..MAX_BENDS).map(|k| f64::from(k) * BEND_SPACING);
    let bends = distances
        .take_while(move |&ahead| ahead <= reach)
        .map(move |ahead| {
            let curvature = mean_curvature(route, station + ahead, BEND_SPACING);
            (ahead, (lateral_acceleration / curvature.abs()).sqrt())
        });
    bends.chain([(route.remaining(station), 0.0)])
}

/// Over `reach` metres to either side, which smooths the ripple of a surveyed line.
fn mean_curvature(route: &Curve, station: f64, reach: f64) -> f64 {
    let back = reach.min(route.length() / 4.0);
    let (from, to) = if route.remaining(station).is_finite() {
        (route.confine(station - back), route.confine(station + back))
    } else {
        (station - back, station + back)
    };
    wrap(bearing(route.at(to).1) - bearing(route.at(from).1)) / (to - from).max(1e-3)
}
