//! The chance that an object of one class is detected in a sample, as measured through the FMUs.

use super::near::close_up;
use super::sensor::{Sensor, UNLIMITED};
use crate::error::Result;
use crate::geometry::{Pose, Shape, Vector, bounds};
use crate::report::SENSOR_COLOURS;
use crate::report::figure::Figure;
use crate::report::figure::plot::Plot;
use crate::report::footprint::middle;
use crate::scene::Class;
use crate::simulation::sense::Trials;

/// The chance at which each colour begins. Settings often level off at a whole tenth, which as a
/// border would come out speckled.
pub const BANDS: [(f64, &str); 6] = [
    (0.02, "#fdf0d9"),
    (0.15, "#f8cd8a"),
    (0.35, "#d3e6c0"),
    (0.55, "#b5dcec"),
    (0.75, "#84bfe4"),
    (0.93, "#55a0d6"),
];
/// About how many cells a sensor's map has, of all its area and around the vehicle.
const CELLS: f64 = 6000.0;
const NEAR_CELLS: f64 = 2500.0;
/// In metres: how far the latter reaches beyond the close-up, whose panel shows a little more.
const NEAR_MARGIN: f64 = 2.0;
const SAMPLES_IN_A_CELL: usize = 64;
/// How many places along its axis are tried, and with how many samples each.
const RANGES: u32 = 120;
const SAMPLES_AT_A_RANGE: usize = 600;
/// Outside a sensor's area, a place is given up after so many samples with no detection.
const FIRST_SAMPLES: usize = 4;

pub struct Chances {
    class: Class,
    /// For each sensor.
    maps: Vec<Map>,
    /// For each sensor, a finer one of the ground around the vehicle.
    near_maps: Vec<Map>,
    /// For each sensor, the chance over the range along its axis.
    profiles: Vec<Vec<Vector>>,
    extent: (Vector, Vector),
}

/// The chance for an object whose centre is in the middle of each cell, row by row.
struct Map {
    low: Vector,
    cell: f64,
    columns: usize,
    values: Vec<f64>,
}

impl Chances {
    /// `trials` are those of each sensor, with an object of `class`.
    pub fn measure(
        class: Class,
        sensors: &[Sensor],
        trials: &mut [Trials],
        body: &Shape,
    ) -> Result<Self> {
        let (length, _) = class.usual_footprint();
        let mut maps = Vec::new();
        let mut near_maps = Vec::new();
        let mut profiles = Vec::new();
        for (sensor, trials) in sensors.iter().zip(trials) {
            let mut chance = |place: Vector, samples: usize| {
                let pose = Pose::new(place.x, place.y, 0.0);
                let first = trials.hits(pose, FIRST_SAMPLES)?;
                if first == 0 && !sensor.covers(place, class.usual_height()) {
                    return Ok(0.0);
                }
                let hits = first + trials.hits(pose, samples - FIRST_SAMPLES)?;
                Ok(hits as f64 / samples as f64)
            };
            let corners = [-UNLIMITED, UNLIMITED].map(Vector::repeat);
            let corners = corners.into_iter().filter(|_| sensor.rings.is_empty());
            let (low, high) = bounds(sensor.rings.iter().flatten().copied().chain(corners));
            let area = (low.add_scalar(-length), high.add_scalar(length));
            let mut in_a_cell = |place| chance(place, SAMPLES_IN_A_CELL);
            maps.push(Map::measure(area, CELLS, &mut in_a_cell)?);
            let (low, high) = close_up(body);
            let near = (low.add_scalar(-NEAR_MARGIN), high.add_scalar(NEAR_MARGIN));
            near_maps.push(Map::measure(near, NEAR_CELLS, in_a_cell)?);

            let far = 1.03 * sensor.reach().unwrap_or(UNLIMITED) + length;
            let profile = (1..=RANGES).map(|k| {
                let range = far * f64::from(k) / f64::from(RANGES);
                let place = sensor.placement.level.point_to_parent(Vector::x() * range);
                Ok(Vector::new(range, chance(place, SAMPLES_AT_A_RANGE)?))
            });
            profiles.push(profile.collect::<Result<_>>()?);
        }
        let corners = maps.iter().flat_map(Map::corners);
        Ok(Self {
            extent: bounds(corners.chain(body.corners())),
            class,
            maps,
            near_maps,
            profiles,
        })
    }

    /// The corners of all that was measured.
    pub(super) fn extent(&self) -> (Vector, Vector) {
        self.extent
    }

    pub(super) fn title(&self) -> String {
        format!("Chance of detection, {}", self.class_name())
    }

    fn class_name(&self) -> &'static str {
        Class::NAMED[self.class as usize].1
    }

    /// How far along its axis the sensor at `index` reaches two chances.
    pub(super) fn summary(&self, index: usize, sensor: &Sensor) -> String {
        let profile = &self.profiles[index];
        let reach = |least: f64| {
            let percent = 100.0 * least;
            let last = profile.iter().rposition(|point| point.y >= least);
            match last.map(|last| (profile[last], profile.get(last + 1))) {
                Some((inside, Some(outside))) => {
                    let share = (inside.y - least) / (inside.y - outside.y);
                    let range = inside.x + share * (outside.x - inside.x);
                    format!("{percent}% out to {range:.*} m", usize::from(range < 20.0))
                }
                Some((last, None)) => format!("{percent}% beyond {:.0} m", last.x),
                None => format!("{percent}% nowhere"),
            }
        };
        format!(
            "{:.40}: along its axis, the chance of detection for the class {} is {}, and {}",
            sensor.name,
            self.class_name(),
            reach(0.9),
            reach(0.5),
        )
    }

    /// The chance that any of the sensors detects the object, with the borders of their areas.
    pub(super) fn draw_map(&self, plot: &mut Plot, sensors: &[Sensor]) {
        let chance = |place: Vector| {
            let maps = self.near_maps.iter().zip(&self.maps);
            let finest = maps.map(|(near, whole)| if near.holds(place) { near } else { whole });
            1.0 - finest.map(|map| 1.0 - map.at(place)).product::<f64>()
        };
        let bands = plot.level_lines(2.0, &BANDS.map(|band| band.0), chance);
        for (rings, (_, colour)) in bands.iter().zip(BANDS) {
            plot.polygons(rings, &format!(r#"fill="{colour}""#));
        }
        for (sensor, colour) in sensors.iter().zip(SENSOR_COLOURS.iter().cycle()) {
            plot.polygons(
                &sensor.rings,
                &format!(r#"fill="none" stroke="{colour}" stroke-width="1.3""#),
            );
        }
    }

    pub(super) fn draw_profile(
        &self,
        figure: &mut Figure,
        frame: [f64; 4],
        index: usize,
        name: &str,
        colour: &str,
    ) {
        let profile = &self.profiles[index];
        let far = profile.last().map_or(1.0, |point| point.x);
        let mut plot = Plot::stretched(figure, frame, (Vector::zeros(), Vector::new(far, 1.0)));
        plot.lines([profile], &format!(r#"stroke="{colour}" stroke-width="2""#));
        plot.finish([
            "Along its axis (m)",
            &format!("{name:.24}: chance of detection"),
        ]);
    }
}

impl Map {
    fn measure(
        (low, high): (Vector, Vector),
        cells: f64,
        mut chance: impl FnMut(Vector) -> Result<f64>,
    ) -> Result<Self> {
        let size = high - low;
        let cell = (size.x * size.y / cells).sqrt();
        let counts = size.map(|length| (length / cell) as usize + 1);
        let places = (0..counts.x * counts.y).map(|index| low + cell * middle(index, counts.x));
        let mut map = Self {
            values: places.map(&mut chance).collect::<Result<_>>()?,
            low,
            cell,
            columns: counts.x,
        };
        map.values = (0..map.values.len())
            .map(|index| map.smoothed(index))
            .collect();
        Ok(map)
    }

    /// The mean of a cell and its neighbours. Cells with no detection stay apart, so a border stays sharp.
    fn smoothed(&self, index: usize) -> f64 {
        if self.values[index] == 0.0 {
            return 0.0;
        }
        let centre = middle(index, self.columns);
        let offsets = (0..9).map(|k| middle(k, 3).add_scalar(-1.5));
        let values = offsets.map(|offset| self.of_cell(centre + offset));
        let values = values.filter(|&value| value > 0.0);
        values.clone().sum::<f64>() / values.count() as f64
    }

    /// Of the cell at a place that is counted in cells. It is 0 outside the map.
    fn of_cell(&self, place: Vector) -> f64 {
        if place.min() < 0.0 || place.x >= self.columns as f64 {
            return 0.0;
        }
        let index = place.y as usize * self.columns + place.x as usize;
        self.values.get(index).copied().unwrap_or(0.0)
    }

    /// Linear between the middles of the cells with a detection. They end half way to those without.
    fn at(&self, point: Vector) -> f64 {
        let place = ((point - self.low) / self.cell).add_scalar(-0.5);
        let first = place.map(f64::floor);
        let mut sum = 0.0;
        let mut total_weight = 0.0;
        for corner in (0..4).map(|k| first + middle(k, 2)) {
            let value = self.of_cell(corner);
            if value > 0.0 {
                let weights = (corner.add_scalar(-0.5) - place).map(|offset| 1.0 - offset.abs());
                sum += weights.product() * value;
                total_weight += weights.product();
            }
        }
        if total_weight < 0.5 {
            0.0
        } else {
            sum / total_weight
        }
    }

    fn holds(&self, point: Vector) -> bool {
        let [low, high] = self.corners();
        (point - low).inf(&(high - point)).min() >= self.cell / 2.0
    }

    fn corners(&self) -> [Vector; 2] {
        let rows = self.values.len() / self.columns;
        let size = Vector::new(self.columns as f64, rows as f64) * self.cell;
        [self.low, self.low + size]
    }
}
