//! Sums the solid angles of the targets, column by column round the sensor.
//!
//! The bearings are divided at the ends of every view angle and then further, so that nothing jumps
//! within a column. Each column is resolved exactly at its middle. Ends that are very close together
//! share a column, which bounds the work on objects that are piled up.

use std::f64::consts::PI;

use super::column::{Column, Cut};
use super::features::{Feature, Kind, Solid, Solids};
use crate::geometry::{Span, Vector, direction};
use crate::sensor::aperture::{Aperture, Window};
use crate::sensor::generic::sight::{Hull, Sight};
use crate::sensor::{renew, work};

/// No column is wider than this many radians, or than this share of any view angle that it is in.
const WIDEST_COLUMN: f64 = 0.02;
const WIDEST_SHARE: f64 = 1.0 / 4.0;
/// Among more than so many features, whose ends divide it anyway, a column may be this wide.
const CROWD: usize = 12;
const WIDEST_COLUMN_IN_A_CROWD: f64 = 0.06;
/// Ends share a column if that is no wider than this share of any view angle that it is in.
const SHARED_COLUMN: f64 = 1.0 / 48.0;
/// A share of a solid angle that is this close to 0 or 1 differs from it only by rounding.
const ROUNDING: f64 = 1e-5;

/// What the sweep has found of one solid.
#[derive(Clone, Copy, Debug)]
struct Tally {
    /// Columns add to it while they are to the right of this bearing.
    counted_until: f64,
    /// The solid angle in which it appears, and that in which it is the nearest.
    whole: f64,
    seen: f64,
    hull: Hull,
    /// The least distance at which it is seen, and the column of that.
    least_distance: f64,
    nearest_column: Span,
    /// The bearing of the latest column that cut it, and the elevations of that cut.
    latest_bearing: f64,
    latest_elevations: Span,
}

impl Tally {
    fn new(solid: &Solid) -> Self {
        Self {
            counted_until: if solid.counts_whole { PI } else { -PI },
            whole: 0.0,
            seen: 0.0,
            hull: Hull::default(),
            least_distance: f64::INFINITY,
            nearest_column: Span::default(),
            latest_bearing: f64::NAN,
            latest_elevations: Span::default(),
        }
    }

    /// The cuts of one column must come from the nearest on.
    #[inline]
    fn add(&mut self, cut: &Cut, column: Span) {
        let mut appears = cut.elevations.width();
        // A concave outline may be cut more than once, and stand before itself.
        if self.latest_bearing == column.from {
            appears -= cut.elevations.overlap(self.latest_elevations);
        }
        if appears <= 0.0 {
            return;
        }
        self.latest_bearing = column.from;
        self.latest_elevations = cut.elevations;
        self.whole += appears * column.width();
        if cut.seen > ROUNDING * appears {
            self.seen += cut.seen * column.width();
            self.hull.add(column);
            if cut.enter < self.least_distance {
                self.least_distance = cut.enter;
                self.nearest_column = column;
            }
        }
    }
}

/// An end of a feature's span, with that feature's detail.
#[derive(Clone, Copy, Debug)]
struct Knot {
    bearing: f64,
    detail: f64,
}

/// The sweep, with its buffers.
#[derive(Clone, Debug, Default)]
pub struct Sweep {
    tallies: Vec<Tally>,
    knots: Vec<Knot>,
    /// How many of the sorted features have been opened.
    opened: usize,
    /// The indices of the features that the sweep is in, from the nearest on.
    open: Vec<u32>,
    /// The finest detail among those, and the bearing at which the first of them ends.
    finest: f64,
    first_end: f64,
    /// Where a column meets outlines: the solid's index, and the distance.
    crossings: Vec<(usize, f64)>,
    column: Column,
}

impl Sweep {
    /// Keeps as much room as `solids` does.
    pub fn reserve(&mut self, solids: &Solids) {
        let features = solids.features.capacity();
        renew(&mut self.tallies, solids.solids.capacity());
        renew(&mut self.knots, 2 * features);
        renew(&mut self.open, features);
        renew(&mut self.crossings, features);
        self.column.reserve(features / 2);
    }

    /// Finds the solid angles of the targets. The sweep must have been reserved since its last run.
    pub fn run(&mut self, solids: &mut Solids, aperture: &Aperture) {
        solids.prepare();
        let features = &solids.features[..];
        self.tallies.extend(solids.solids.iter().map(Tally::new));
        for &Feature { span, detail, .. } in features {
            (self.knots).extend([span.from, span.to].map(|bearing| Knot { bearing, detail }));
        }
        (self.knots).sort_unstable_by(|a, b| a.bearing.total_cmp(&b.bearing));
        self.opened = 0;
        self.finest = f64::INFINITY;
        self.first_end = f64::INFINITY;

        let mut from = -PI;
        let mut passed = 0;
        while let Some(knot) = self.knots.get(passed).copied() {
            if knot.bearing <= from {
                passed += 1;
                continue;
            }
            self.move_to(from, features);
            if self.open.is_empty() {
                from = knot.bearing;
                continue;
            }
            let column = self.next_column(from, &self.knots[passed..]);
            self.move_to(column.middle(), features);
            let ray = direction(column.middle());
            self.cut(solids, ray);
            self.count(column, &aperture.window(ray));
            from = column.to;
        }
    }

    /// Opens the features that begin by a bearing, and closes those that end by it.
    #[inline]
    fn move_to(&mut self, bearing: f64, features: &[Feature]) {
        while let Some(feature) = (features.get(self.opened)).filter(|it| it.span.from <= bearing) {
            self.open_next(feature, features);
        }
        if self.first_end <= bearing {
            self.close_until(bearing, features);
        }
    }

    fn open_next(&mut self, feature: &Feature, features: &[Feature]) {
        if let Kind::Counted = feature.kind {
            self.tallies[feature.solid].counted_until = feature.span.to;
        }
        let is_nearer = |&other: &u32| features[other as usize].near <= feature.near;
        let place = self.open.partition_point(is_nearer);
        self.open.insert(place, self.opened as u32);
        self.opened += 1;
        self.finest = self.finest.min(feature.detail);
        self.first_end = self.first_end.min(feature.span.to);
    }

    fn close_until(&mut self, bearing: f64, features: &[Feature]) {
        self.finest = f64::INFINITY;
        self.first_end = f64::INFINITY;
        self.open.retain(|&index| {
            let Feature { span, detail, .. } = features[index as usize];
            if span.to > bearing {
                self.finest = self.finest.min(detail);
                self.first_end = self.first_end.min(span.to);
            }
            span.to > bearing
        });
    }

    /// The column that begins at `from`. The `knots` are those that lie ahead.
    fn next_column(&self, from: f64, knots: &[Knot]) -> Span {
        let limit = if self.open.len() > CROWD {
            WIDEST_COLUMN_IN_A_CROWD
        } else {
            WIDEST_COLUMN
        };
        let widest = limit.min(WIDEST_SHARE * self.finest);
        let mut to = knots[0].bearing;
        // The slack keeps rounding from making two columns of the last of some equal ones.
        let columns = ((to - from) / widest + 0.999) as u32;
        if columns > 1 {
            to = from + (to - from) / f64::from(columns);
            return Span { from, to };
        }
        let mut finest = self.finest;
        for [passed, next] in knots.array_windows() {
            finest = finest.min(passed.detail);
            if next.bearing - from > widest.min(SHARED_COLUMN * finest) {
                break;
            }
            to = next.bearing;
        }
        Span { from, to }
    }

    /// Gives the column its cuts along the unit vector `ray`.
    fn cut(&mut self, solids: &Solids, ray: Vector) {
        let cut = |index: usize, enter, leave| {
            let Solid { heights, hides, .. } = solids.solids[index];
            Cut::new(index, enter, leave, heights, hides)
        };
        self.column.cuts.clear();
        self.crossings.clear();
        for &index in &self.open {
            work::count();
            let feature = &solids.features[index as usize];
            match &feature.kind {
                Kind::Convex(shape) => {
                    let (enter, leave) = shape.chord(ray);
                    let enter = enter.max(feature.near);
                    self.column.cuts.push(cut(feature.solid, enter, leave));
                }
                Kind::Side { along, moment } => {
                    let distance = (moment / ray.perp(along)).abs();
                    if distance <= solids.reach {
                        self.crossings.push((feature.solid, distance));
                    }
                }
                Kind::Around => self.crossings.push((feature.solid, 0.0)),
                Kind::Counted => {}
            }
        }
        (self.crossings).sort_unstable_by_key(|&(solid, distance)| (solid, distance.to_bits()));
        for crossings in self.crossings.chunk_by(|a, b| a.0 == b.0) {
            for pair in crossings.chunks(2) {
                let (solid, enter) = pair[0];
                let leave = pair.get(1).map_or(solids.reach, |crossing| crossing.1);
                self.column.cuts.push(cut(solid, enter, leave));
            }
        }
    }

    /// Adds what the column shows to the solid angles.
    fn count(&mut self, column: Span, window: &Window) {
        let counts = |tally: &Tally| column.middle() < tally.counted_until;
        if !(self.column.cuts.iter()).any(|cut| counts(&self.tallies[cut.solid])) {
            return;
        }
        self.column.resolve(window);
        for cut in &self.column.cuts {
            let tally = &mut self.tallies[cut.solid];
            if counts(tally) {
                tally.add(cut, column);
            }
        }
    }

    /// What the last run saw of a target.
    pub fn sight(&self, solid: usize) -> Sight {
        let tally = &self.tallies[solid];
        Sight::of(tally.seen, tally.whole, ROUNDING * tally.whole, tally.hull)
    }

    /// The bearings of the column in which the last run saw a target at its nearest.
    pub fn nearest_column(&self, solid: usize) -> Span {
        self.tallies[solid].nearest_column
    }
}
