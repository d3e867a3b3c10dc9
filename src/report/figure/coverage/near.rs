//! The ground near the vehicle: by how many sensors it is seen, and where it is blind.

use super::overlap;
use super::sensor::Sensor;
use crate::geometry::{Shape, Vector, bounds};
use crate::report::footprint::middle;

/// The close-up shows the ground within this many metres of the vehicle's body.
const NEAR: f64 = 10.0;
/// The side of a cell of the grid, in metres.
const CELL: f64 = 0.1;
/// Blind spots of fewer square metres are not listed, and nor are more than so many.
const LEAST_SPOT: f64 = 0.2;
const MOST_SPOTS: usize = 6;

/// The number of sensors that see each cell of a grid around the vehicle.
pub struct Ground<'a> {
    body: &'a Shape,
    low: Vector,
    columns: usize,
    /// Row by row. None under the vehicle, and too far from it.
    counts: Vec<Option<usize>>,
}

impl<'a> Ground<'a> {
    pub fn new(sensors: &[Sensor], body: &'a Shape) -> Self {
        let (low, high) = close_up(body);
        let cells = (high - low).map(|length| (length * CELL.recip()) as usize);
        let count = |index| {
            let point = low + CELL * middle(index, cells.x);
            let distance = body.distance_to(point);
            (distance > 0.0 && distance <= NEAR).then(|| overlap::count(sensors, point))
        };
        Self {
            body,
            low,
            columns: cells.x,
            counts: (0..cells.x * cells.y).map(count).collect(),
        }
    }

    pub fn blind_summary(&self) -> String {
        let percent = self.percent(|count| count == 0);
        format!("blind: {percent:.0}% of the ground within {NEAR} m of the vehicle")
    }

    /// The shares of the ground that one sensor sees, that two see, and so on.
    pub fn overlap_summary(&self) -> String {
        let colours = overlap::COLOURS.len();
        let share = |index| {
            let percent = self.percent(|count| count.min(colours) == index + 1);
            (percent > 0.0).then(|| format!("{percent:.0}% by {}", overlap::label(index)))
        };
        let shares: Vec<_> = (0..colours).filter_map(share).collect();
        let shares = if shares.is_empty() {
            "none".to_owned()
        } else {
            shares.join(", ")
        };
        format!("seen by how many sensors, of that ground: {shares}")
    }

    /// A line for each connected piece of blind ground, the largest first.
    pub fn blind_spots(&self) -> Vec<String> {
        let mut is_open: Vec<_> = self.counts.iter().map(|&count| count == Some(0)).collect();
        let mut spots: Vec<_> = (0..is_open.len())
            .map(|start| self.flood(start, &mut is_open))
            .collect();
        spots.retain(|spot| area(spot) >= LEAST_SPOT);
        spots.sort_by_key(|spot| std::cmp::Reverse(spot.len()));
        spots
            .iter()
            .take(MOST_SPOTS)
            .map(|spot| self.describe(spot))
            .collect()
    }

    fn percent(&self, is_meant: impl Fn(usize) -> bool) -> f64 {
        let counts = self.counts.iter().flatten();
        let meant = counts.clone().filter(|&&count| is_meant(count));
        100.0 * meant.count() as f64 / counts.count() as f64
    }

    /// Closes the open cells that are connected with the one at `start`, and gives their middles.
    fn flood(&self, start: usize, is_open: &mut [bool]) -> Vec<Vector> {
        let mut points = Vec::new();
        let mut pending = vec![start];
        while let Some(index) = pending.pop() {
            if is_open.get_mut(index).is_some_and(std::mem::take) {
                points.push(self.low + CELL * middle(index, self.columns));
                let column = index % self.columns;
                pending.extend((column > 0).then(|| index - 1));
                pending.extend((column + 1 < self.columns).then_some(index + 1));
                pending.extend(index.checked_sub(self.columns));
                pending.push(index + self.columns);
            }
        }
        points
    }

    fn describe(&self, spot: &[Vector]) -> String {
        let (low, high) = bounds(spot.iter().copied());
        let distances = spot.iter().map(|&point| self.body.distance_to(point));
        format!(
            "blind spot: {:.1} m² between x = {:.1} and {:.1} m, y = {:.1} and {:.1} m, out to {:.1} m from the vehicle",
            area(spot),
            low.x - CELL / 2.0,
            high.x + CELL / 2.0,
            low.y - CELL / 2.0,
            high.y + CELL / 2.0,
            distances.fold(0.0, f64::max)
        )
    }
}

/// In square metres.
fn area(cells: &[Vector]) -> f64 {
    cells.len() as f64 * CELL * CELL
}

pub fn close_up(body: &Shape) -> (Vector, Vector) {
    let (low, high) = bounds(body.corners().into_iter());
    (low.add_scalar(-NEAR), high.add_scalar(NEAR))
}
