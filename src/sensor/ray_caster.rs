//! A plain ray caster in three dimensions, and seeded scenes for it. Tests compare the models with it.

use std::f64::consts::{PI, TAU};

use rand::RngExt;
use rand_pcg::Pcg64Mcg;

use super::random_scenes::{corners, vehicle};
use super::{Conditions, Family, Layout, ObjectList, Realism, Sampler, Scene, Settings};
use crate::geometry::{Vector, Vector3};
use crate::scene::{Carrier, Corners, Object, Particulars, Placement, Role, Solid};

/// An upright solid. Its heights are those above the ground.
#[derive(Clone, Debug)]
pub struct Block {
    pub object: Object,
    pub bottom: f64,
    pub top: f64,
    pub role: Role,
    /// Whether the sensor is given `polygon`, or else the object's box or disc.
    pub has_outline: bool,
    pub polygon: Vec<Vector>,
}

impl Block {
    pub fn new(object: Object, bottom: f64, top: f64) -> Self {
        let on_rim =
            |k| object.pose.position + unit(TAU * f64::from(k) / 40.0) * object.width / 2.0;
        let polygon = if object.length > 0.0 {
            corners(&object).to_vec()
        } else {
            (0..40).map(on_rim).collect()
        };
        Self {
            object,
            bottom,
            top,
            role: Role::Obstacle,
            has_outline: false,
            polygon,
        }
    }

    /// A box along the x axis that stands on the ground.
    pub fn standing(id: i64, [x, y]: [f64; 2], [length, width, height]: [f64; 3]) -> Self {
        Self::new(vehicle(id, [x, y, 0.0], length, width), 0.0, height)
    }

    /// Its anchor is far from it, as a road's origin may be.
    pub fn outlined(id: i64, polygon: Vec<Vector>, bottom: f64, top: f64) -> Self {
        Self {
            has_outline: true,
            polygon,
            ..Self::new(vehicle(id, [-900.0, 700.0, 0.0], 0.0, 0.0), bottom, top)
        }
    }

    fn sides(&self) -> impl Iterator<Item = (Vector, Vector)> {
        let count = self.polygon.len();
        (0..count).map(move |k| (self.polygon[k], self.polygon[(k + 1) % count]))
    }

    /// By the winding number.
    pub fn covers(&self, point: Vector) -> bool {
        let turn = |(a, b): (Vector, Vector)| {
            let (a, b) = (a - point, b - point);
            a.perp(&b).atan2(a.dot(&b))
        };
        self.sides().map(turn).sum::<f64>().abs() > PI
    }

    pub fn contains_sensor(&self, sensor_z: f64) -> bool {
        (self.bottom..=self.top).contains(&sensor_z) && self.covers(Vector::zeros())
    }

    /// The sorted distances in the plane at which a bearing crosses its sides, after 0 if it begins
    /// inside.
    pub fn crossings(&self, bearing: Vector) -> Vec<f64> {
        let crossing = |(a, b): (Vector, Vector)| {
            let [distance, share] = [b - a, bearing].map(|v| a.perp(&v) / bearing.perp(&(b - a)));
            (distance > 0.0 && (0.0..1.0).contains(&share)).then_some(distance)
        };
        let mut all: Vec<_> = self.sides().filter_map(crossing).collect();
        if all.len() % 2 == 1 {
            all.push(0.0);
        }
        all.sort_by(f64::total_cmp);
        all
    }

    /// The distance in the plane at which a ray with these crossings meets it.
    pub fn meets(&self, crossings: &[f64], sensor_z: f64, slope: f64) -> Option<f64> {
        let [one, other] = [self.bottom, self.top].map(|z| (z - sensor_z) / slope);
        crossings.chunks(2).find_map(|inside| {
            let enter = inside[0].max(one.min(other));
            (enter <= inside[1].min(one.max(other))).then_some(enter)
        })
    }

    /// How far the unit vector `ray` runs to it.
    pub fn cast(&self, sensor_z: f64, ray: Vector3) -> Option<f64> {
        let run = ray.xy().norm();
        Some(self.meets(&self.crossings(ray.xy() / run), sensor_z, ray.z / run)? / run)
    }

    /// Evenly spread bearings across its view angle, or all round if it is not to one side.
    pub fn bearings(&self, count: u32) -> impl Iterator<Item = Vector> + use<> {
        let first = self.polygon[0];
        let offsets = (self.polygon.iter()).map(|at| first.perp(at).atan2(first.dot(at)));
        let mut low = offsets.clone().fold(0.0, f64::min);
        let mut high = offsets.fold(0.0, f64::max);
        if high - low >= PI {
            (low, high) = (-PI, PI);
        }
        let start = first.y.atan2(first.x) + low;
        (0..count)
            .map(move |k| unit(start + (high - low) * (f64::from(k) + 0.5) / f64::from(count)))
    }
}

pub fn unit(angle: f64) -> Vector {
    Vector::new(angle.cos(), angle.sin())
}

/// The share of the solid angle of `blocks[index]` in which it is the nearest. Only the points of
/// its surface that `count`, in the level frame, are counted; if there are none, so is the result.
pub fn visibility(
    blocks: &[Block],
    index: usize,
    sensor_z: f64,
    counts: impl Fn(Vector3) -> bool,
) -> Option<f64> {
    const ROWS: u32 = 40;
    let target = &blocks[index];
    let hides = |other: &&Block| other.role != Role::Flat && !other.contains_sensor(sensor_z);
    let others: Vec<_> = blocks.iter().filter(hides).collect();
    let mut whole = 0.0;
    let mut seen = 0.0;
    let bearings = target.bearings(if target.has_outline { 600 } else { 150 });
    for (column, bearing) in bearings.enumerate() {
        // Rows that are shifted from column to column resolve a level edge far more finely.
        let shift = (0.5 + 0.618_034 * column as f64).fract();
        let own = target.crossings(bearing);
        let crossed = others.iter().map(|other| (other, other.crossings(bearing)));
        let crossed: Vec<_> = crossed.filter(|(_, found)| !found.is_empty()).collect();
        let heights = [target.bottom - sensor_z, target.top - sensor_z];
        let sines = own.iter().flat_map(|&at| heights.map(|z| z / z.hypot(at)));
        let low = sines.clone().fold(1.0, f64::min);
        let step = (sines.fold(-1.0, f64::max) - low) / f64::from(ROWS);
        for row in 0..if own.is_empty() { 0 } else { ROWS } {
            let slope = (low + step * (f64::from(row) + shift)).asin().tan();
            let Some(distance) = target.meets(&own, sensor_z, slope) else {
                continue;
            };
            if counts(bearing.push(slope) * distance) {
                whole += step;
                let is_hidden = crossed.iter().any(|(other, crossings)| {
                    (other.meets(crossings, sensor_z, slope)).is_some_and(|at| at < distance - 1e-6)
                });
                seen += if is_hidden { 0.0 } else { step };
            }
        }
    }
    (whole > 0.0).then(|| seen / whole)
}

/// Boxes and discs of all sizes within `reach`. They may overlap, float, or be flat.
pub fn yard(random: &mut Pcg64Mcg, count: i64, reach: f64) -> Vec<Block> {
    let block = |id| {
        let pose = [reach, reach, PI].map(|limit| random.random_range(-limit..limit));
        let [length, width, height] = match id % 7 {
            0 => [random.random_range(8.0..17.0), 2.5, 3.8],
            1 => [
                0.0,
                random.random_range(0.2..0.7),
                random.random_range(1.0..6.0),
            ],
            2 => [random.random_range(3.0..12.0), 0.4, 0.7],
            3 => [4.5, 1.8, 1.5],
            _ => [3.0, 1.0, 1.0].map(|least| least * random.random_range(0.5..2.5)),
        };
        let bottom = if id % 5 == 4 {
            random.random_range(0.5..5.0)
        } else {
            0.0
        };
        let mut block = Block::new(vehicle(id, pose, length, width), bottom, bottom + height);
        if id % 11 == 10 {
            (block.top, block.role) = (bottom + 0.05, Role::Flat);
        }
        block
    };
    (0..count).map(block).collect()
}

/// A wall that is bent round a point near the sensor, or a jagged star, in either sense.
pub fn concave(random: &mut Pcg64Mcg, id: i64) -> Block {
    let start = random.random_range(-PI..PI);
    let mut polygon: Vec<_> = if random.random() {
        let centre = Vector::from_fn(|_, _| random.random_range(-8.0..8.0));
        let radius = random.random_range(10.0..30.0);
        let step = random.random_range(0.05..0.35);
        let arc =
            |radius| (0..16).map(move |k| centre + unit(start + step * f64::from(k)) * radius);
        arc(radius).chain(arc(radius + 0.5).rev()).collect()
    } else {
        let centre = Vector::from_fn(|_, _| random.random_range(-25.0..25.0));
        let tip =
            |k| centre + unit(start + TAU * f64::from(k) / 11.0) * random.random_range(1.0..9.0);
        (0..11).map(tip).collect()
    };
    if random.random() {
        polygon.reverse();
    }
    let bottom = if id % 4 == 3 { 4.5 } else { 0.0 };
    Block::outlined(id, polygon, bottom, bottom + random.random_range(0.6..4.0))
}

/// An ideal sensor at this height, pitch and roll over the origin.
pub fn mounted(mount_z: f64, mount_pitch: f64, mount_roll: f64) -> Settings {
    Settings {
        mount_z,
        mount_pitch,
        mount_roll,
        ..Settings::default()
    }
}

/// The x, y and z axis of such a sensor.
pub fn own_axes(settings: &Settings) -> [Vector3; 3] {
    let (sin_pitch, cos_pitch) = settings.mount_pitch.sin_cos();
    let (sin_roll, cos_roll) = settings.mount_roll.sin_cos();
    let forward = Vector3::new(cos_pitch, 0.0, -sin_pitch);
    let left = Vector3::y() * cos_roll + Vector3::new(sin_pitch, 0.0, cos_pitch) * sin_roll;
    [forward, left, forward.cross(&left)]
}

/// One sample of the blocks, with a slot for each.
pub fn look_at<F: Family>(
    family: F,
    settings: Settings,
    blocks: &[Block],
) -> ObjectList<F::Reading> {
    look_with(family, settings, Realism::default(), blocks)
}

/// The same, by a sensor with this realism.
pub fn look_with<F: Family>(
    family: F,
    settings: Settings,
    realism: Realism,
    blocks: &[Block],
) -> ObjectList<F::Reading> {
    let solid = |it: &Block| Solid::new(it.object, it.bottom.midpoint(it.top), it.top - it.bottom);
    let solids: Vec<_> = blocks.iter().map(solid).map(Some).collect();
    let mut outlines = Vec::new();
    let describe = |block: &Block| Particulars {
        role: block.role,
        outline: Corners::append(
            &mut outlines,
            block.polygon.iter().copied().filter(|_| block.has_outline),
        ),
        ..Particulars::default()
    };
    let particulars: Vec<_> = blocks.iter().map(describe).collect();
    let scene = Scene {
        index: None,
        room: solids.len(),
        time: 0.0,
        solids: &solids,
        particulars: &particulars,
        outlines: &outlines,
        ego_id: None,
        placement: Some(&Placement::on(&Carrier::default(), &settings.mounting())),
        conditions: Conditions::default(),
        layout: Layout::Slots,
    };
    let mut list = ObjectList::default();
    (Sampler::new(family, settings, realism).unwrap()).take(&scene, 1, &mut list);
    list
}
