//! The ground that a sensor covers, worked out from its parameters.

use std::f64::consts::TAU;

use super::probe::Probe;
use crate::geometry::{Pose, Vector, bearing, direction};
use crate::models::generic_sensor::GivenArea;
use crate::sensor::generic::{Area, Fit};

pub type Ring = Vec<Vector>;

pub enum Footprint {
    Everywhere,
    /// Range, and the full angle.
    Sector(f64, f64),
    /// Length and width. It bends with the path.
    Corridor(f64, f64),
    /// A field, and the polygon that it was fitted to if there is one.
    Field(Area, Option<Ring>),
}

impl Footprint {
    pub fn read(probe: &mut Probe) -> Option<Self> {
        let sector = |[range, angle]: [f64; 2]| Self::Sector(range, angle.min(TAU));
        if let Some([length, width]) = probe.numbers(["corridorLength", "corridorWidth"]) {
            return Some(Self::Corridor(length, width));
        }
        if !probe.has("area.kind") {
            return probe.numbers(["maxRange", "fieldOfView"]).map(sector);
        }
        let given = GivenArea::read(probe).ok()?;
        let area = given.fit().ok()?;
        Some(match given {
            GivenArea::Everywhere => Self::Everywhere,
            GivenArea::Sector {
                range,
                field_of_view,
            } => sector([range, field_of_view]),
            GivenArea::Border(border) => Self::Field(area, Some(border)),
            GivenArea::Points { .. } => Self::Field(area, None),
        })
    }

    pub fn fit(&self) -> Option<&Fit> {
        match self {
            Self::Field(area, _) => area.fit(),
            _ => None,
        }
    }

    /// Whether it covers a point of the sensor frame.
    pub fn contains(&self, point: Vector) -> bool {
        match *self {
            Self::Everywhere => true,
            Self::Sector(range, angle) => {
                point.norm() <= range && bearing(point).abs() <= angle / 2.0
            }
            Self::Corridor(length, width) => {
                (0.0..=length).contains(&point.x) && point.y.abs() <= width / 2.0
            }
            Self::Field(ref area, _) => area.contains(point),
        }
    }

    /// Its border in the sensor frame, to be filled by the even-odd rule. None if it has no limit.
    pub fn rings(&self) -> Vec<Ring> {
        match *self {
            Self::Everywhere => Vec::new(),
            Self::Sector(range, angle) => {
                let arc =
                    (0..=180).map(|k| range * direction(angle * (f64::from(k) / 180.0 - 0.5)));
                vec![arc.chain((angle < TAU).then(Vector::zeros)).collect()]
            }
            Self::Corridor(length, width) => {
                let corners = [(0.0, -0.5), (1.0, -0.5), (1.0, 0.5), (0.0, 0.5)];
                vec![
                    corners
                        .map(|(x, y)| Vector::new(x * length, y * width))
                        .to_vec(),
                ]
            }
            Self::Field(..) => self.level_lines(&[1.0]).concat(),
        }
    }

    /// For each level, the rings within which the field exceeds it.
    pub fn level_lines(&self, levels: &[f64]) -> Vec<Vec<Ring>> {
        let Some(fit) = self.fit() else {
            return Vec::new();
        };
        let (low, high) = fit.bounds();
        let size = (high - low).max();
        let cell = (fit.sigma() / 5.0).clamp(size / 600.0, size / 300.0);
        let counts = (high - low).map(|length| (length / cell) as usize + 2);
        let values = sample(fit, low, cell, counts.into());
        level_lines(&values, low, cell, counts.into(), levels)
    }
}

/// For each level, the rings within which the values exceed it. They are those at the middle of each
/// cell of a grid, row by row.
pub fn level_lines(
    values: &[f64],
    low: Vector,
    cell: f64,
    [columns, rows]: [usize; 2],
    levels: &[f64],
) -> Vec<Vec<Ring>> {
    let builder = contour::ContourBuilder::new(columns, rows, true);
    let rings = |line: &contour::Line| {
        let place = |x, y| low + cell * Vector::new(x, y);
        let rings = line.geometry().iter();
        rings
            .map(|ring| ring.coords().map(|point| place(point.x, point.y)).collect())
            .collect()
    };
    let lines = builder.lines(values, levels).unwrap_or_default();
    lines.iter().map(rings).collect()
}

/// The field at the middle of each cell of a grid, row by row. A Gaussian is the product of one in
/// x and one in y, so a cell needs no exponential of its own.
fn sample(fit: &Fit, low: Vector, cell: f64, counts: [usize; 2]) -> Vec<f64> {
    const NEGLIGIBLE: f64 = 1e-6;
    let mut values = vec![0.0; counts[0] * counts[1]];
    for (centre, weight) in fit.terms() {
        let [along, across] = [0, 1].map(|axis| {
            let start = low[axis] - centre[axis];
            let offsets =
                (0..counts[axis]).map(|k| (start + cell * (k as f64 + 0.5)) / fit.sigma());
            offsets
                .map(|offset| libm::exp(-offset * offset))
                .collect::<Vec<_>>()
        });
        for (row, across) in values.chunks_mut(counts[0]).zip(across) {
            let height = weight * across;
            if height.abs() > NEGLIGIBLE {
                (row.iter_mut().zip(&along)).for_each(|(value, along)| *value += height * along);
            }
        }
    }
    values
}

/// The middle of the cell at `index` of a grid of unit cells that is stored row by row.
pub fn middle(index: usize, columns: usize) -> Vector {
    Vector::new((index % columns) as f64, (index / columns) as f64).add_scalar(0.5)
}

/// The rings of a sensor at `mount`, in the frame in which that is given.
pub fn mounted(mount: Pose, mut rings: Vec<Ring>) -> Vec<Ring> {
    let axes = mount.axes();
    rings
        .iter_mut()
        .flatten()
        .for_each(|point| *point = axes.point_to_parent(*point));
    rings
}
