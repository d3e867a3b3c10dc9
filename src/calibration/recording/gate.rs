//! Pairs the objects of one sample with the truth, by position alone.

use pathfinding::kuhn_munkres::kuhn_munkres_min;
use pathfinding::matrix::Matrix;

use crate::calibration::numbers::robust_spread;
use crate::geometry::{Pose, Vector};
use crate::sensor::Table;

/// No gate is narrower than this many metres, unless the user says so.
pub const LEAST_RADIUS: f64 = 2.0;
/// A gate reaches this many robust standard deviations beyond the bias.
const DEVIATIONS: f64 = 4.5;
/// The scatter is measured in at most so many bands of range, each with at least so many pairs.
const MOST_BANDS: usize = 5;
const PAIRS_IN_A_BAND: usize = 100;
/// In metres, so that an ideal sensor's scatter can be divided by.
const LEAST_SCATTER: f64 = 1e-3;
/// The cost of leaving an object unpaired, which is that of a pair at the gate's edge.
const UNPAIRED: i64 = 1 << 20;

/// How far a measured point is from the true one, in metres.
#[derive(Clone, Copy, Debug)]
pub struct Offset {
    /// The true range.
    pub range: f64,
    /// Along the line of sight, and to its left.
    pub along: f64,
    pub across: f64,
}

impl Offset {
    pub fn between(truth: Vector, measured: Vector) -> Self {
        let sight = truth.try_normalize(0.0).unwrap_or(Vector::x());
        Self {
            range: truth.norm(),
            along: sight.dot(&(measured - truth)),
            across: sight.perp(&(measured - truth)),
        }
    }
}

/// A length along the line of sight and one across it, both over the range.
#[derive(Clone, Debug)]
pub struct Ellipse {
    pub along: Table,
    pub across: Table,
}

impl Ellipse {
    /// The robust standard deviations of the offsets.
    pub fn scatter(offsets: &mut [Offset]) -> Option<Self> {
        Self::by_band(offsets, |_, deviation| deviation.max(LEAST_SCATTER))
    }

    /// `length` is given the bias and the deviation in each band of range.
    fn by_band(offsets: &mut [Offset], length: fn(f64, f64) -> f64) -> Option<Self> {
        offsets.sort_by(|a, b| a.range.total_cmp(&b.range));
        let bands = (offsets.len() / PAIRS_IN_A_BAND).clamp(1, MOST_BANDS);
        let table = |part: fn(&Offset) -> f64| {
            let mut rows = Vec::new();
            for band in offsets.chunks(offsets.len().div_ceil(bands).max(1)) {
                let (bias, deviation) = robust_spread(band.iter().map(part))?;
                rows.push([band[band.len() / 2].range, length(bias, deviation)]);
            }
            rows.dedup_by(|next, row| next[0] <= row[0]);
            // An error that grows with the range goes on growing, but no faster than the range.
            if let [.., [near, before], [far, last]] = rows[..] {
                let growth = (last - before) / (far - near) * far;
                rows.push([2.0 * far, last + growth.clamp(0.0, last)]);
            }
            Table::new(&rows).ok()
        };
        Some(Self {
            along: table(|offset| offset.along)?,
            across: table(|offset| offset.across)?,
        })
    }
}

/// The region about a true object in which a measured one may stand for it.
#[derive(Clone, Debug)]
pub struct Gate {
    /// None for a circle of the least radius.
    shape: Option<Ellipse>,
    least_radius: f64,
    /// The factor on all its lengths.
    pub(super) scale: f64,
    /// The bias of the azimuth in radians, by which the gate is turned about the sensor.
    pub turn: f64,
}

impl Gate {
    pub fn circle(radius: f64) -> Self {
        Self {
            shape: None,
            least_radius: radius,
            scale: 1.0,
            turn: 0.0,
        }
    }

    /// One that holds nearly all offsets such as these.
    pub fn around(offsets: &mut [Offset]) -> Self {
        Self {
            shape: Ellipse::by_band(offsets, |bias, deviation| {
                bias.abs() + DEVIATIONS * deviation
            }),
            ..Self::circle(LEAST_RADIUS)
        }
    }

    /// The half axes at this range, along the line of sight and across it, in metres.
    pub fn half_axes(&self, range: f64) -> Vector {
        let least = Vector::repeat(self.least_radius);
        self.scale
            * self.shape.as_ref().map_or(least, |shape| {
                Vector::new(shape.along.at(range), shape.across.at(range)).sup(&least)
            })
    }

    /// For each true point, the measured one that stands for it. The pairs have the least sum of
    /// distances, each measured in half axes of its gate.
    pub fn assign(&self, truth: &[Vector], measured: &[Vector]) -> Vec<Option<usize>> {
        let turn = Pose::new(0.0, 0.0, self.turn).axes();
        let mut candidates = Vec::new();
        let mut of_truth = vec![0; truth.len()];
        let mut of_measured = vec![0; measured.len()];
        for (row, &point) in truth.iter().enumerate() {
            let expected = turn.vector_to_parent(point);
            let half = self.half_axes(point.norm());
            let reach = half.x.max(half.y);
            for (column, other) in measured.iter().enumerate() {
                if (other.x - expected.x).abs() > reach || (other.y - expected.y).abs() > reach {
                    continue;
                }
                let offset = Offset::between(expected, *other);
                let distance = Vector::new(offset.along / half.x, offset.across / half.y).norm();
                if distance < 1.0 {
                    candidates.push((row, column, (distance * UNPAIRED as f64) as i64));
                    of_truth[row] += 1;
                    of_measured[column] += 1;
                }
            }
        }
        let mut assigned = vec![None; truth.len()];
        candidates.retain(|&(row, column, _)| {
            let is_contested = of_truth[row] > 1 || of_measured[column] > 1;
            assigned[row] = (!is_contested).then_some(column);
            is_contested
        });
        settle(&candidates, &mut assigned);
        assigned
    }
}

/// Solves the assignment among candidates of (row, column, cost) that compete.
fn settle(candidates: &[(usize, usize, i64)], assigned: &mut [Option<usize>]) {
    if candidates.is_empty() {
        return;
    }
    let distinct = |mut indices: Vec<usize>| {
        indices.sort_unstable();
        indices.dedup();
        indices
    };
    let rows = distinct(candidates.iter().map(|it| it.0).collect());
    let columns = distinct(candidates.iter().map(|it| it.1).collect());
    let place = |among: &[usize], index| among.partition_point(|&other| other < index);
    let mut costs = Matrix::new(rows.len(), columns.len().max(rows.len()), UNPAIRED);
    for &(row, column, cost) in candidates {
        costs[(place(&rows, row), place(&columns, column))] = cost;
    }
    for (row, column) in kuhn_munkres_min(&costs).1.into_iter().enumerate() {
        if costs[(row, column)] < UNPAIRED {
            assigned[rows[row]] = Some(columns[column]);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_nearest_pair_gives_way_where_that_pairs_both() {
        let on_the_axis = |xs: &[f64]| xs.iter().map(|&x| Vector::new(x, 0.0)).collect::<Vec<_>>();
        let truth = on_the_axis(&[20.0, 21.5, 40.0]);
        let measured = on_the_axis(&[22.3, 20.8, 43.0]);
        let pairs = Gate::circle(2.0).assign(&truth, &measured);
        assert_eq!(pairs, [Some(1), Some(0), None]);
    }
}
