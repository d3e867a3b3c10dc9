//! A smooth path through given points, measured by station: the distance along it.

use std::sync::Arc;

use super::spline::Spline;
use super::{Pose, Vector, bearing, direction, nearest_on_segment, waypoints, wrap};

/// A match that is worse than this many metres may be on the wrong branch.
const DOUBTFUL_MATCH: f64 = 6.0;
/// In choosing between branches, facing across one counts as much as being this many metres off it.
const CROSSWISE_PENALTY: f64 = 2.0;
/// A search skips this share of what it could if the spline's parameter were exactly its length.
const STRIDE: f64 = 0.5;

/// Why points do not make a path.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum CurveError {
    /// Holds the number of distinct points.
    #[error("the path has {0} distinct points; expected at least two, and three if it is closed")]
    TooFewPoints(usize),
    /// A coordinate cannot be computed with.
    #[error("the path has a coordinate that is NaN, infinite or above 1e12")]
    NotFinite,
}

/// A path with continuous curvature, open or closed. Clones share their data.
#[derive(Clone, Debug)]
pub struct Curve {
    spline: Arc<Spline>,
    closed: bool,
}

/// Whether a path's end is joined to its start.
#[derive(Clone, Copy, PartialEq)]
enum Ends {
    Joined,
    /// If the last point repeats the first.
    JoinedIfRepeated,
    Apart,
}

/// The buffers in which a curve is worked out.
#[derive(Clone, Debug, Default)]
pub(crate) struct Workspace {
    given: Vec<Vector>,
    distinct: Vec<Vector>,
    spans: Vec<f64>,
    diagonal: Vec<f64>,
}

impl Curve {
    /// The path through `points`. It is also closed if the last point repeats the first.
    pub fn new(points: &[Vector], closed: bool) -> Result<Self, CurveError> {
        let ends = if closed {
            Ends::Joined
        } else {
            Ends::JoinedIfRepeated
        };
        Self::with_ends(points, ends)
    }

    /// The path through `points`, which has an end even if that is where it starts.
    pub fn open(points: &[Vector]) -> Result<Self, CurveError> {
        Self::with_ends(points, Ends::Apart)
    }

    /// As [`Self::open`], but it allocates nothing once the buffers are large enough.
    pub(crate) fn refit(
        &mut self,
        points: &[Vector],
        workspace: &mut Workspace,
    ) -> Result<(), CurveError> {
        self.fit(points, Ends::Apart, workspace)
    }

    fn with_ends(points: &[Vector], ends: Ends) -> Result<Self, CurveError> {
        let mut curve = Self {
            spline: Arc::default(),
            closed: false,
        };
        curve.fit(points, ends, &mut Workspace::default())?;
        Ok(curve)
    }

    fn fit(
        &mut self,
        points: &[Vector],
        ends: Ends,
        workspace: &mut Workspace,
    ) -> Result<(), CurveError> {
        if !points.iter().flatten().all(|value| value.abs() <= 1e12) {
            return Err(CurveError::NotFinite);
        }
        let Workspace {
            given,
            distinct,
            spans,
            diagonal,
        } = workspace;
        points.clone_into(given);
        let returns = waypoints::distinct(given, distinct);
        let closed = ends == Ends::Joined || (ends == Ends::JoinedIfRepeated && returns);
        if returns && !closed {
            distinct.extend(given.last());
        }
        if distinct.len() < 2 + usize::from(closed) {
            return Err(CurveError::TooFewPoints(distinct.len()));
        }
        if closed {
            distinct.push(distinct[0]);
        }

        let spline = Arc::make_mut(&mut self.spline);
        waypoints::pin_straights(distinct, closed, &mut spline.points);
        spans.clear();
        spans.extend((spline.points.windows(2)).map(|ends| (ends[1] - ends[0]).norm()));
        spline.fit(spans, closed, diagonal);
        // With the pieces' lengths as their spans, the parameter becomes the station.
        for _ in 0..2 {
            spans.clear();
            spans.extend(spline.lengths());
            spline.fit(spans, closed, diagonal);
        }
        self.closed = closed;
        Ok(())
    }

    /// In metres; of one lap if it is closed.
    pub fn length(&self) -> f64 {
        self.spline.knots[self.spline.knots.len() - 1]
    }

    /// Whether its end is joined to its start.
    pub(crate) fn is_closed(&self) -> bool {
        self.closed
    }

    /// The stations of the points that it was laid through. Between two, its curvature changes evenly.
    pub(crate) fn knots(&self) -> &[f64] {
        &self.spline.knots
    }

    /// The mean curvature over `reach` metres to either side of `station`, in 1/m.
    pub(crate) fn mean_curvature(&self, station: f64, reach: f64) -> f64 {
        let reach = reach.min(self.length() / 4.0);
        let mut ends = [station - reach, station + reach];
        if !self.closed {
            ends = ends.map(|end| self.confine(end));
        }
        let [from, to] = ends;
        wrap(bearing(self.at(to).1) - bearing(self.at(from).1)) / (to - from).max(1e-3)
    }

    /// The same place as `station` within one lap, or the nearer end of an open path.
    pub(crate) fn confine(&self, station: f64) -> f64 {
        if self.closed {
            station.rem_euclid(self.length())
        } else {
            station.clamp(0.0, self.length())
        }
    }

    /// How much of the path lies beyond `station`.
    pub(crate) fn remaining(&self, station: f64) -> f64 {
        if self.closed {
            f64::INFINITY
        } else {
            self.length() - station
        }
    }

    /// The point at `station`, and the unit vector along the path there.
    pub(crate) fn at(&self, station: f64) -> (Vector, Vector) {
        let (point, slope) = self.spline.at(self.confine(station));
        (point, slope.try_normalize(0.0).unwrap_or(Vector::x()))
    }

    /// The station abreast of `pose`, sought within `reach` metres of the station `near`. Where the
    /// path crosses itself, the branch that runs the way `pose` faces is preferred.
    pub(crate) fn locate(&self, pose: Pose, near: f64, reach: f64) -> f64 {
        let (cost, mut station) = self.search(pose, near, reach, f64::INFINITY);
        // After a jump, as when a host starts with zeros, the right branch can be anywhere.
        if cost > DOUBTFUL_MATCH && reach < self.length() {
            let (least, anywhere) = self.search(pose, near, f64::INFINITY, cost / 2.0);
            if least < cost / 2.0 {
                station = anywhere;
            }
        }
        self.confine(self.settle(pose.position, station))
    }

    /// How far off the best match is, if that is less than `least`, and roughly its station.
    fn search(&self, pose: Pose, near: f64, reach: f64, mut least: f64) -> (f64, f64) {
        let (from, to) = if self.closed {
            (
                near - reach.min(self.length() / 2.0),
                near + reach.min(self.length() / 2.0),
            )
        } else {
            (self.confine(near - reach), self.confine(near + reach))
        };
        let facing = direction(pose.yaw);
        let mut station = from;
        let (mut start, mut start_point) = (from, self.at(from).0);
        while start < to {
            // A quarter of a piece is straight enough to tell branches apart.
            let knots = &self.spline.knots[self.spline.piece(self.confine(start))..];
            let left_of_piece = (knots[1] - self.confine(start)).max(1e-6);
            let end = to
                .min((start + left_of_piece.min((knots[1] - knots[0]) / 4.0)).max(start.next_up()));
            let end_point = self.at(end).0;
            let (foot, chord) = (
                nearest_on_segment(pose.position, start_point, end_point),
                end_point - start_point,
            );
            let cost = (foot - pose.position).norm()
                + CROSSWISE_PENALTY * (1.0 - facing.dot(&chord) / chord.norm());
            if cost < least {
                (least, station) = (
                    cost,
                    start + (end - start) * (foot - start_point).norm() / chord.norm(),
                );
            }
            // The path needs at least this much length to come near enough to be a better match.
            let hopeless = STRIDE * ((end_point - pose.position).norm() - least);
            (start, start_point) = if hopeless > end - start {
                (end + hopeless, self.at(end + hopeless).0)
            } else {
                (end, end_point)
            };
        }
        (least, station)
    }

    /// Slides `station` to where the path is nearest to `point`, by steps that each get nearer.
    fn settle(&self, point: Vector, mut station: f64) -> f64 {
        let mut damping = 1.0;
        for _ in 0..40 {
            let (foot, along) = self.at(station);
            let step = damping * (point - foot).dot(&along);
            let next = if self.closed {
                station + step
            } else {
                self.confine(station + step)
            };
            if (next - station).abs() < 1e-7 {
                return next;
            }
            if (point - self.at(next).0).norm() <= (point - foot).norm() {
                station = next
            } else {
                damping /= 2.0
            }
        }
        station
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::TAU;

    use rand::{RngExt, SeedableRng};

    use super::*;

    fn on_circle(radius: f64, station: f64) -> Vector {
        Vector::new((station / radius).sin(), 1.0 - (station / radius).cos()) * radius
    }

    #[test]
    fn a_coarse_circle_is_round_and_measured_by_arc_length() {
        let points: Vec<_> = (0..36)
            .map(|k| on_circle(100.0, TAU * 100.0 * f64::from(k) / 36.0))
            .collect();
        let curve = Curve::new(&points, true).unwrap();
        assert!((curve.length() - TAU * 100.0).abs() < 1e-3);
        for station in (0..700).map(f64::from) {
            assert!((curve.at(station).0 - on_circle(100.0, station)).norm() < 2e-3);
            let outside =
                Vector::y() * 100.0 + (on_circle(100.0, station) - Vector::y() * 100.0) * 1.05;
            let found = curve.locate(
                Pose::new(outside.x, outside.y, station / 100.0),
                station - 3.0,
                10.0,
            );
            assert!((curve.at(found).0 - on_circle(100.0, station)).norm() < 5e-3);
        }
    }

    #[test]
    fn a_search_that_skips_matches_as_well_as_one_that_tries_every_station() {
        let on_clover = |angle: f64| direction(angle) * (100.0 + 60.0 * (4.0 * angle).cos());
        let points: Vec<_> = (0..400)
            .map(|k| on_clover(TAU * f64::from(k) / 400.0))
            .collect();
        let curve = Curve::new(&points, true).unwrap();
        let stations = (0..10 * curve.length() as u32).map(|k| f64::from(k) / 10.0);
        let all: Vec<_> = stations.map(|station| curve.at(station)).collect();
        let mut random = rand_pcg::Pcg64Mcg::seed_from_u64(1);
        for _ in 0..100 {
            let mut within = |limit: f64| random.random_range(-limit..limit);
            let pose = Pose::new(within(200.0), within(200.0), within(3.0));
            let facing = direction(pose.yaw);
            let cost = |(point, forward): &(Vector, Vector)| {
                (point - pose.position).norm() + CROSSWISE_PENALTY * (1.0 - facing.dot(forward))
            };
            let expected = all.iter().map(cost).fold(f64::INFINITY, f64::min);
            for to_beat in [f64::INFINITY, expected + 0.2] {
                let (found, _) = curve.search(pose, within(500.0), f64::INFINITY, to_beat);
                assert!((found - expected).abs() < 0.1, "{pose:?}");
            }
        }
    }

    #[test]
    fn an_unevenly_sampled_arc_stays_an_arc() {
        let stations = (0..30).map(|k| f64::from(k / 2 * 12 + k % 2));
        let curve = Curve::new(
            &stations
                .map(|station| on_circle(200.0, station))
                .collect::<Vec<_>>(),
            false,
        )
        .unwrap();
        for station in (0..168).map(f64::from) {
            assert!(
                (curve.at(station).0 - on_circle(200.0, station)).norm() < 2e-3,
                "{station}"
            );
        }
    }

    #[test]
    fn a_straight_given_by_its_ends_stays_straight_before_a_bend_or_a_corner() {
        let start = Vector::new(-500.0, 0.0);
        let bend: Vec<_> = [start]
            .into_iter()
            .chain((0..40).map(|k| on_circle(250.0, 5.0 * f64::from(k))))
            .collect();
        let corner = [start, Vector::zeros(), Vector::new(0.0, 300.0)];
        for (points, tolerance) in [(&bend[..], 0.01), (&corner[..], 0.15)] {
            let curve = Curve::new(points, false).unwrap();
            assert!((0..5000).all(|k| curve.at(0.1 * f64::from(k)).0.y.abs() < tolerance));
        }
    }

    #[test]
    fn an_unevenly_sampled_s_bend_is_followed() {
        let road = |x: f64| Vector::new(x, 20.0 * (x / 80.0).sin());
        for seed in 0..50 {
            let mut random = rand_pcg::Pcg64Mcg::seed_from_u64(seed);
            let xs = std::iter::successors(Some(0.0), |x| Some(x + random.random_range(3.0..40.0)));
            let curve = Curve::new(&xs.take(40).map(road).collect::<Vec<_>>(), false).unwrap();
            for station in 100..curve.length() as u32 - 100 {
                let point = curve.at(station.into()).0;
                assert!(
                    (point - road(point.x)).norm() < 0.03,
                    "seed {seed} at {point:?}"
                );
            }
        }
    }

    #[test]
    fn a_point_that_is_nearly_doubled_is_no_corner() {
        for slip in [Vector::new(0.0, 1e-3), Vector::new(-0.05, 0.05)] {
            let mut points: Vec<_> = (0..20)
                .map(|k| on_circle(250.0, 20.0 * f64::from(k)))
                .collect();
            points.insert(11, points[10] + slip);
            let curve = Curve::new(&points, false).unwrap();
            assert!(
                (50..330)
                    .map(f64::from)
                    .all(|s| (curve.at(s).0 - on_circle(250.0, s)).norm() < 0.01)
            );
        }
    }

    #[test]
    fn fewer_than_two_distinct_points_are_refused() {
        assert_eq!(
            Curve::new(&[Vector::x(); 3], false).unwrap_err(),
            CurveError::TooFewPoints(1)
        );
        assert_eq!(
            Curve::new(&[Vector::x(), Vector::y()], true).unwrap_err(),
            CurveError::TooFewPoints(2)
        );
    }
}
