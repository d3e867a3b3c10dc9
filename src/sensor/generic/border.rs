//! Turns a border polygon into a field whose level line follows it.

use std::f64::consts::FRAC_PI_2;

use super::raster::Raster;
use super::rbf::{AreaPoint, BORDER_LEVEL, Field};
use crate::geometry::{Polygon, Vector, bearing, bounds, edges, left_of};
use crate::sensor::sector::Sector;

/// The point spacings to try in turn, as shares of area over perimeter.
const SPACINGS: [f64; 4] = [0.35, 0.25, 0.18, 0.125];
/// Refining stops here, far enough above the promised 0.99 to cover the error of measuring.
const GOOD_FIT: f64 = 0.993;
/// The fit takes memory by the square of this, and time by its cube.
pub(super) const MAX_CENTRES: usize = 4000;
const ETA: f64 = 0.01;
/// The cosine of 20°: a sharper turn of the outline is a corner.
const CORNER_COSINE: f64 = 0.939_692_620_785_908_4;

pub(super) struct BorderFit {
    pub points: Vec<AreaPoint>,
    pub field: Field,
    pub raster: Raster,
    /// Of the field's area and the polygon, measured at the raster's cell centres.
    pub intersection_over_union: f64,
}

/// Refines until the fit is good and has no hole, or would need too many centres.
/// Gives nothing if even the coarsest fit would.
pub(super) fn fit(polygon: &Polygon) -> Option<BorderFit> {
    let mut finest = None;
    for share in SPACINGS {
        let spacing = share * polygon.area() / polygon.perimeter();
        let Some(points) = place_points(polygon, spacing) else {
            break;
        };
        let field = Field::fit_by_cholesky(&points, spacing, ETA)?;
        let raster = Raster::new(&field);
        let intersection_over_union = measure(&raster, polygon);
        let fit = finest.insert(BorderFit {
            points,
            field,
            raster,
            intersection_over_union,
        });
        if intersection_over_union >= GOOD_FIT && fit.raster.holes([].into_iter()).is_none() {
            break;
        }
    }
    finest
}

/// A field cannot be as sharp as a beam's corner at the sensor, and begins some way along the axis.
/// This is the polygon's part up to well past there. Without it, a car right before the sensor
/// would be outside the area and yet hide all that is in it.
pub(super) fn lost_tip(polygon: &Polygon, field: &Field) -> Option<Sector> {
    let corners = polygon.corners();
    let apex = corners.iter().position(|corner| corner.norm() < 1e-3)?;
    let [left, right] = [1, corners.len() - 1].map(|step| corners[(apex + step) % corners.len()]);
    let half_angle = bearing(left).abs().min(bearing(right).abs());
    let (step, side) = (field.sigma / 32.0, left.norm().min(right.norm()));
    // Where the beam is narrower than σ, the field may rise above the border level and sag again.
    let narrow = (field.sigma / libm::sin(half_angle.min(FRAC_PI_2))).min(side / 2.0);
    let mut inward = (0..=(narrow / step) as u32)
        .rev()
        .map(|k| step * f64::from(k));
    let last_lost = inward.find(|&x| !field.contains(Vector::new(x, 0.0)))?;
    let range = (2.0 * (last_lost + step)).min(side);
    let holds_the_axis = [step, range]
        .iter()
        .all(|&x| polygon.contains(Vector::new(x, 0.0)));
    holds_the_axis.then(|| Sector::within(range, half_angle))
}

fn measure(raster: &Raster, polygon: &Polygon) -> f64 {
    let (mut both, mut either) = (0_u32, 0_u32);
    let (mut row, mut crossings) = (f64::NAN, Vec::new());
    for (point, in_field) in raster.samples() {
        if point.y != row {
            row = point.y;
            crossings = polygon.crossings_at(row).collect();
        }
        let in_polygon = crossings.iter().filter(|&&x| x < point.x).count() % 2 == 1;
        both += u32::from(in_field && in_polygon);
        either += u32::from(in_field || in_polygon);
    }
    f64::from(both) / f64::from(either.max(1))
}

/// Points on the border, a ring on each side of it and a fill, `spacing` apart. Without the fill,
/// the field would sag below the border level in the middle of any large area.
fn place_points(polygon: &Polygon, spacing: f64) -> Option<Vec<AreaPoint>> {
    if polygon.perimeter() / spacing > MAX_CENTRES as f64 {
        return None;
    }
    let border = divide_border(polygon, spacing);
    let ring = |offset: f64| border.iter().map(move |(at, inward)| at + inward * offset);
    let fill = hexagonal_grid(polygon, spacing)
        .filter(|&point| polygon.contains(point) && polygon.depth(point) > 1.5 * spacing);

    let mut points: Vec<AreaPoint> = Vec::new();
    let rings = ring(0.0).chain(ring(spacing)).chain(ring(-spacing));
    for position in rings.chain(fill) {
        let crowds = |point: &AreaPoint| (point.position - position).norm() < 0.3 * spacing;
        if !points.iter().any(crowds) {
            let level = BORDER_LEVEL + (polygon.depth(position) / spacing).clamp(-1.0, 1.0);
            points.push(AreaPoint { position, level });
        }
        if points.len() > MAX_CENTRES {
            return None;
        }
    }
    Some(points)
}

/// The corners, then even divisions of the runs between them, each with its inward normal.
fn divide_border(polygon: &Polygon, spacing: f64) -> Vec<(Vector, Vector)> {
    let mut sides: Vec<_> = edges(polygon.corners()).collect();
    let heading = |(start, end): (Vector, Vector)| (end - start).normalize();
    let is_corner = |before, after| heading(before).dot(&heading(after)) < CORNER_COSINE;
    let count = sides.len();
    let first_corner = (0..count).find(|&k| is_corner(sides[(k + count - 1) % count], sides[k]));
    sides.rotate_left(first_corner.unwrap_or(0));

    let (mut corners, mut divisions) = (Vec::new(), Vec::new());
    let mut side_before = sides[count - 1];
    for run in sides.chunk_by(|&before, &after| !is_corner(before, after)) {
        let bisector = (heading(side_before) + heading(run[0])).normalize();
        corners.push((run[0].0, left_of(bisector)));
        side_before = run[run.len() - 1];

        let length: f64 = run.iter().map(|(start, end)| (end - start).norm()).sum();
        let parts = (length / spacing).ceil();
        let (mut next, mut covered) = (1.0, 0.0);
        for &(start, end) in run {
            let (side_length, along) = ((end - start).norm(), heading((start, end)));
            while next < parts && next * length / parts <= covered + side_length {
                let position = start + along * (next * length / parts - covered);
                divisions.push((position, left_of(along)));
                next += 1.0;
            }
            covered += side_length;
        }
    }
    corners.extend(divisions);
    corners
}

fn hexagonal_grid(polygon: &Polygon, pitch: f64) -> impl Iterator<Item = Vector> {
    let (low, high) = bounds(polygon.corners().iter().copied());
    let step = Vector::new(pitch, pitch * 0.75_f64.sqrt());
    let count = (high - low).component_div(&step).map(|n| n as u32);
    (0..=count.y).flat_map(move |row| {
        let shift = 0.5 * f64::from(row % 2);
        let place = move |column| Vector::new(f64::from(column) + shift, f64::from(row));
        (0..=count.x).map(move |column| low + place(column).component_mul(&step))
    })
}
