//! Decides which part of an object in sight is reported, and which point of it is measured.

use super::intake::Intake;
use super::scene::Scene;
use crate::geometry::{Shape, Vector, bounds, direction, edges, nearest_on_segment};
use crate::scene::{Object, Particulars};
use crate::sensor::measurement::Measurement;
use crate::sensor::sighting::Sighting;
use crate::sensor::{Realism, ReferencePoint, ReportedExtent};

/// What is left of a box that is cut has at least this many metres a side, so that it stays a box.
const LEAST_SIDE: f64 = 0.01;

/// Starts a measurement, still free of errors, for each object in sight.
pub(super) fn gather(
    measurements: &mut Vec<Measurement>,
    sightings: &[Sighting],
    intake: &Intake,
    scene: &Scene,
    realism: &Realism,
    sensor_velocity: Vector,
) {
    for (entry, sighting) in sightings.iter().enumerate() {
        let Sighting::Seen {
            point,
            visibility,
            bearings,
        } = *sighting
        else {
            continue;
        };
        let profile = &intake.profiles[entry];
        let slot = intake.index.slots[entry];
        // Unlike `push`, this makes the measurement in its place, with no copy.
        let place = measurements.len();
        measurements.resize_with(place + 1, || Measurement {
            object: intake.objects[entry],
            z: profile.z,
            height: profile.height,
            point,
            visibility,
            particulars: Particulars {
                role: profile.role,
                ..scene.particulars.get(slot).copied().unwrap_or_default()
            },
            has_outline: !profile.outline.is_empty(),
            entry: Some(entry),
            slot: Some(slot),
            ..Measurement::default()
        });
        let seen = &mut measurements[place];
        // A message that leaves a height out gets none back.
        if seen.particulars.lacks_height {
            seen.z -= seen.height / 2.0;
            seen.height = 0.0;
        }
        // An outline has no centre to speak of, so its family has already chosen the nearest point.
        if !seen.has_outline {
            let bearings = bearings.filter(|_| realism.extent == ReportedExtent::Visible);
            choose_point(seen, bearings, realism.reference_point);
        }
        seen.observe(sensor_velocity);
    }
}

/// Cuts the box down to the `bearings` in which it is seen, and moves the measured point from its
/// centre to the reference point. A family that measures a point of the surface keeps that.
#[inline]
fn choose_point(seen: &mut Measurement, bearings: Option<[f64; 2]>, reference: ReferencePoint) {
    if bearings.is_none() && reference == ReferencePoint::Centre {
        return;
    }
    let measures_the_centre = seen.point == seen.object.pose.position;
    let shape = seen.object.shape();
    let mut part = Part::of(&shape);
    if let (Some([from, to]), Shape::Box { .. }) = (bearings, shape) {
        let in_sight = part.left_of(direction(from)).left_of(-direction(to));
        if !in_sight.corners().is_empty() {
            part = in_sight;
            shrink(&mut seen.object, &part);
        }
    }
    if measures_the_centre {
        seen.point = match (reference, shape) {
            (ReferencePoint::Centre, _) => seen.object.pose.position,
            _ if shape.covers_origin() => Vector::zeros(),
            (ReferencePoint::Nearest, Shape::Box { .. }) => part.nearest_point(),
            (ReferencePoint::Nearest, _) => seen.point.normalize() * shape.gap(),
        };
    }
}

/// Makes the object the least box of its own heading that holds `part`.
fn shrink(object: &mut Object, part: &Part) {
    let axes = object.pose.axes();
    let corners = part.corners().iter();
    let (low, high) = bounds(corners.map(|&corner| axes.point_to_local(corner)));
    object.pose.position = axes.point_to_parent((low + high) / 2.0);
    object.length = (high.x - low.x).max(LEAST_SIDE).min(object.length);
    object.width = (high.y - low.y).max(LEAST_SIDE).min(object.width);
}

/// A convex part of a box. Each of two cuts adds at most one corner, and rounding one more.
#[derive(Default)]
struct Part {
    corners: [Vector; 8],
    count: usize,
}

impl Part {
    fn of(shape: &Shape) -> Self {
        let mut part = Self::default();
        shape
            .corners()
            .into_iter()
            .for_each(|corner| part.push(corner));
        part
    }

    fn corners(&self) -> &[Vector] {
        &self.corners[..self.count]
    }

    fn push(&mut self, corner: Vector) {
        if let Some(place) = self.corners.get_mut(self.count) {
            *place = corner;
            self.count += 1;
        }
    }

    /// What lies to the left of the line through the sensor along `ray`.
    fn left_of(&self, ray: Vector) -> Self {
        let mut kept = Self::default();
        for (start, end) in edges(self.corners()) {
            let start_side = ray.perp(&start);
            let end_side = ray.perp(&end);
            if start_side >= 0.0 {
                kept.push(start);
            }
            if (start_side >= 0.0) != (end_side >= 0.0) {
                kept.push(start + (end - start) * (start_side / (start_side - end_side)));
            }
        }
        kept
    }

    fn nearest_point(&self) -> Vector {
        edges(self.corners())
            .map(|(start, end)| nearest_on_segment(Vector::zeros(), start, end))
            .min_by(|a, b| a.norm_squared().total_cmp(&b.norm_squared()))
            .unwrap_or_default()
    }
}
