//! A rough stretch of a route, faired into a line that the vehicle can steer along.

use std::ops::Range;

use super::lane::Placement;
use super::settings::DriverSettings;
use crate::geometry::{Curve, FairPoint, Pose, bearing, fair, wrap};

/// The line's points are at most this many metres apart.
const SPACING: f64 = 0.5;
/// The line uses these shares of the tightest curvature and of the steering rate. The rest is left
/// for corrections.
const CURVATURE_SHARE: f64 = 0.97;
const RATE_SHARE: f64 = 0.6;
/// No speed limit is below this many metres per second, so that the vehicle always gets through.
const CRAWL: f64 = 0.5;
/// A command acts in the step after the next sample, so the curvature is read this many steps ahead.
const PREVIEW_STEPS: f64 = 1.5;

#[derive(Debug)]
pub(super) struct Stretch {
    /// In the route's stations.
    pub span: Range<f64>,
    points: Vec<FairPoint>,
    /// The route's station abreast of each point. It never falls.
    stations: Vec<f64>,
    /// At each point, in metres per second.
    speed_limits: Vec<f64>,
}

impl Stretch {
    pub fn new(route: &Curve, span: Range<f64>, settings: &DriverSettings) -> Self {
        let sides = ((span.end - span.start) / SPACING).ceil().max(3.0);
        let station = |side: f64| span.start + (span.end - span.start) * side / sides;
        let given: Vec<_> = (0..=sides as usize)
            .map(|k| route.at(station(k as f64)).0)
            .collect();
        let points = fair(&given, CURVATURE_SHARE / settings.body.least_radius());
        let stations = points.iter().scan(span.start, |farthest, point| {
            *farthest = station(point.foot).max(*farthest);
            Some(*farthest)
        });
        let speed_limit =
            |k: usize| speed_limit(&points[k.saturating_sub(1)], &points[k.max(1)], settings);
        Self {
            stations: stations.collect(),
            speed_limits: (0..points.len()).map(speed_limit).collect(),
            points,
            span,
        }
    }

    /// The vehicle, which is abreast of `station`, against the line. `stride` is the metres of one step.
    pub fn placement(&self, station: f64, vehicle: Pose, stride: f64) -> Placement {
        let nearest = self.nearest(station, vehicle);
        let point = &self.points[nearest];
        let away = vehicle.position - point.position;
        let along = away.dot(&point.forward);
        // Beyond its ends, a line runs straight on.
        let is_abreast = along.abs() < 2.0 * SPACING;
        let turn = if is_abreast {
            point.curvature * along
        } else {
            0.0
        };
        let previewed = nearest as f64 + (along + PREVIEW_STEPS * stride) / SPACING;
        Placement {
            offset: point.forward.perp(&away) - turn * along / 2.0,
            heading_error: wrap(vehicle.yaw - bearing(point.forward) - turn),
            curvature: if is_abreast {
                self.curvature(previewed)
            } else {
                0.0
            },
        }
    }

    /// The lowest within `reach` metres of `station`.
    pub fn speed_limit(&self, station: f64, reach: f64) -> f64 {
        let within = self.first_from(station - reach)..=self.first_from(station + reach);
        let limits = self.speed_limits[within].iter().copied();
        limits.fold(f64::INFINITY, f64::min)
    }

    /// The index of the first point that is not before `station`, or of the last.
    fn first_from(&self, station: f64) -> usize {
        let before = self.stations.partition_point(|&own| own < station);
        before.min(self.points.len() - 1)
    }

    /// The index of the nearest point that a walk from `station` comes to.
    fn nearest(&self, station: f64, vehicle: Pose) -> usize {
        let distance = |k: usize| (self.points[k].position - vehicle.position).norm_squared();
        let mut k = self.first_from(station);
        while k > 0 && distance(k - 1) < distance(k) {
            k -= 1;
        }
        while k + 1 < self.points.len() && distance(k + 1) < distance(k) {
            k += 1;
        }
        k
    }

    /// At an index that may lie between points.
    fn curvature(&self, index: f64) -> f64 {
        let before = (index as usize).min(self.points.len() - 2);
        let [from, to] = [before, before + 1].map(|k| self.points[k].curvature);
        from + (to - from) * (index - before as f64).clamp(0.0, 1.0)
    }
}

/// The speed between two points at which the lateral acceleration and the steering rate are allowed.
fn speed_limit(from: &FairPoint, to: &FairPoint, settings: &DriverSettings) -> f64 {
    let angle = |point: &FairPoint| libm::atan(settings.body.wheelbase * point.curvature);
    let steering_time = (angle(to) - angle(from)).abs() / (RATE_SHARE * settings.max_steering_rate);
    let for_steering = (to.position - from.position).norm() / steering_time;
    let for_bend = (settings.cruise.max_lateral_acceleration / to.curvature.abs()).sqrt();
    for_steering.max(CRAWL).min(for_bend)
}
