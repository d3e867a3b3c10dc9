//! How a route is driven: as it is given where it is smooth, and on a faired line where it is rough.

use std::ops::Range;
use std::sync::Arc;

use super::lane::Placement;
use super::settings::DriverSettings;
use super::stretch::Stretch;
use crate::geometry::{Curve, Pose, bearing, left_of, wrap};

/// How far from its last station, beyond the distance driven, the vehicle is sought, in metres.
const STATION_SLACK: f64 = 5.0;
/// A vehicle that starts within this many metres of both ends of a route has it all ahead.
const END_ZONE: f64 = 10.0;
/// The route's bends ahead are looked at every this many metres, and at most this many times.
const BEND_SPACING: f64 = 2.0;
const MAX_BENDS: u16 = 1000;
/// A smooth route is steered by its mean curvature within this share of the look-ahead distance.
const STEERED_SHARE: f64 = 0.2;
/// The route is faired this many metres to either side of a rough place.
const MARGIN: f64 = 50.0;
/// Roughness is judged at the speed that the bend allows, up to this many metres per second.
const TOP_SPEED: f64 = 50.0;
/// The curvature within the first many metres of a place is held against that within the second. The
/// place is a kink if they differ by this much, in 1/m, as at an angle of about 2°.
const KINK_REACH: [f64; 2] = [0.5, 6.0];
const KINK: f64 = 0.03;
/// A place is rough if the curvature that is steered by departs from its mean over the look-ahead
/// distance by this share of the greatest lateral acceleration.
const MAX_RIPPLE: f64 = 0.55;
/// It is also rough if it needs this share of the steering rate, or of the tightest curvature.
const MAX_RATE_SHARE: f64 = 0.7;
const MAX_CURVATURE_SHARE: f64 = 0.5;

/// A route, with the faired lines of its rough stretches. Stations are the route's throughout.
#[derive(Clone, Debug)]
pub(super) struct DrivingLine {
    route: Curve,
    /// Ordered by station.
    stretches: Arc<[Stretch]>,
    max_lateral_acceleration: f64,
}

impl DrivingLine {
    pub fn new(route: Curve, settings: &DriverSettings) -> Self {
        let spans = rough_spans(&route, settings).into_iter();
        Self {
            stretches: (spans.map(|span| Stretch::new(&route, span, settings))).collect(),
            route,
            max_lateral_acceleration: settings.cruise.max_lateral_acceleration,
        }
    }

    /// The station abreast of `vehicle`, which was at `before` and has driven `distance` since.
    pub fn station(&self, vehicle: Pose, before: Option<f64>, distance: f64) -> f64 {
        let route = &self.route;
        if let Some(before) = before {
            return route.locate(vehicle, before, STATION_SLACK + 2.0 * distance.abs());
        }
        let nearest = route.locate(vehicle, 0.0, f64::INFINITY);
        if route.remaining(nearest) < END_ZONE {
            route.locate(vehicle, 0.0, END_ZONE)
        } else {
            nearest
        }
    }

    /// The vehicle against the line to steer by. `stride` is the metres of one step.
    pub fn placement(
        &self,
        station: f64,
        vehicle: Pose,
        look_ahead: f64,
        stride: f64,
    ) -> Placement {
        if let Some(stretch) = self.stretch_at(station) {
            return stretch.placement(station, vehicle, stride);
        }
        let (foot, along) = self.route.at(station);
        let mut at = self.on_route(station, vehicle);
        // Beyond its ends, a route runs straight on.
        if (vehicle.position - foot).dot(&along).abs() < 0.5 {
            at.curvature = self
                .route
                .mean_curvature(station, STEERED_SHARE * look_ahead);
        }
        at
    }

    /// The vehicle against the tangent of the route as it was given.
    pub fn on_route(&self, station: f64, vehicle: Pose) -> Placement {
        let (foot, along) = self.route.at(station);
        Placement {
            offset: (vehicle.position - foot).dot(&left_of(along)),
            heading_error: wrap(vehicle.yaw - bearing(along)),
            curvature: 0.0,
        }
    }

    /// How many metres the vehicle is past the route's end; not above 0 while it is on its way.
    pub fn overrun(&self, station: f64, vehicle: Pose) -> f64 {
        let (foot, along) = self.route.at(station);
        (vehicle.position - foot).dot(&along) - self.route.remaining(station)
    }

    /// Distances within `reach`, each with the speed that the line allows there.
    pub fn speed_limits(&self, station: f64, reach: f64) -> impl Iterator<Item = (f64, f64)> {
        let distances = (0..MAX_BENDS).map(|k| f64::from(k) * BEND_SPACING);
        let bends = distances
            .take_while(move |&ahead| ahead <= reach)
            .map(move |ahead| (ahead, self.speed_limit(station + ahead)));
        bends.chain([(self.route.remaining(station), 0.0)])
    }

    fn speed_limit(&self, station: f64) -> f64 {
        let confined = self.route.confine(station);
        if let Some(stretch) = self.stretch_at(confined) {
            return stretch.speed_limit(confined, BEND_SPACING / 2.0);
        }
        let curvature = self.route.mean_curvature(station, BEND_SPACING);
        (self.max_lateral_acceleration / curvature.abs()).sqrt()
    }

    fn stretch_at(&self, station: f64) -> Option<&Stretch> {
        let passed = (self.stretches).partition_point(|stretch| stretch.span.end < station);
        (self.stretches.get(passed)).filter(|stretch| stretch.span.start <= station)
    }
}

/// The stations to fair. On a closed route they reach into the laps before and after, so that the
/// faired lines agree where one lap meets the next.
fn rough_spans(route: &Curve, settings: &DriverSettings) -> Vec<Range<f64>> {
    let length = route.length();
    let knots = route.knots().iter().copied();
    let rough: Vec<_> = knots
        .filter(|&station| is_rough(route, station, settings))
        .collect();
    let (laps, beyond) = if route.is_closed() {
        (&[-length, 0.0, length][..], 2.0 * MARGIN)
    } else {
        (&[0.0][..], 0.0)
    };
    let mut spans: Vec<Range<f64>> = Vec::new();
    for station in laps
        .iter()
        .flat_map(|lap| rough.iter().map(move |knot| lap + knot))
    {
        let start = (station - MARGIN).max(-beyond);
        let end = (station + MARGIN).min(length + beyond);
        match spans.last_mut() {
            Some(last) if start <= last.end => last.end = end,
            _ => spans.push(start..end),
        }
    }
    spans.retain(|span| span.end > 0.0 && span.start < length);
    spans
}

/// Whether steering by the route itself would be abrupt at `station`.
fn is_rough(route: &Curve, station: f64, settings: &DriverSettings) -> bool {
    let [local, wide] = KINK_REACH.map(|reach| route.mean_curvature(station, reach));
    if (local - wide).abs() > KINK
        || local.abs() * settings.body.least_radius() > MAX_CURVATURE_SHARE
    {
        return true;
    }
    let most = settings.cruise.max_lateral_acceleration;
    let [behind, here, ahead] = [-BEND_SPACING, 0.0, BEND_SPACING]
        .map(|shift| route.mean_curvature(route.confine(station + shift), BEND_SPACING));
    let bend = behind.abs().max(here.abs()).max(ahead.abs());
    let speed = (most / bend).sqrt().min(TOP_SPEED);
    let look_ahead = settings.pursuit.look_ahead(speed);
    let reach = STEERED_SHARE * look_ahead;
    let [before, steered, after] = [-reach, 0.0, reach]
        .map(|shift| route.mean_curvature(route.confine(station + shift), reach));
    let steering_rate = settings.body.wheelbase * (after - before).abs() * speed / (2.0 * reach);
    let ripple = (steered - route.mean_curvature(station, look_ahead)).abs();
    ripple * speed * speed > MAX_RIPPLE * most
        || steering_rate > MAX_RATE_SHARE * settings.max_steering_rate
}
