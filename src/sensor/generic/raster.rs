//! The field worked out once on a square grid, so that most points are decided by one look-up.
//!
//! A cell is marked inside or outside only where a Taylor bound proves that the full sum agrees at
//! every point of it. The cells along the border stay open, and use the sum.

use std::ops::Range;

use super::rbf::{BORDER_LEVEL, Field};
use crate::geometry::{Vector, bounds};

const CELLS_PER_SIGMA: f64 = 8.0;
/// Cells grow where a field would need more than this many along a side.
const MAX_CELLS_PER_SIDE: f64 = 1200.0;
/// What the terms that a cell leaves out may add up to.
const TRUNCATION: f64 = 1e-3;
/// The norm of the Hessian of exp(−r²) is max(2, 4r² − 2)·exp(−r²), which is at most this times
/// exp(−r²/2). The latter separates into x and y.
const HESSIAN_BOUND: f64 = 2.3;

#[derive(Clone, Copy, Debug, Default)]
struct Cell {
    /// The decision at the cell's centre.
    inside: bool,
    /// Every cell fewer than this many rows and columns away is proven to share the decision.
    /// At 0 the cell itself is open.
    clearance: u8,
}

#[derive(Clone, Debug)]
pub(super) struct Raster {
    /// The lower corner of the grid. All beyond the grid is outside.
    origin: Vector,
    cell_size: f64,
    columns: usize,
    rows: usize,
    cells: Vec<Cell>,
}

/// One centre's factors for one row or column, or their sums over all centres for one cell.
#[derive(Clone, Copy, Default)]
struct Factor {
    value: f64,
    slope: f64,
    curvature_bound: f64,
}

impl Raster {
    pub fn new(field: &Field) -> Self {
        let (low, high) = bounds(field.centres.iter().copied());
        let margin = Vector::repeat(field.reach(0.5 * BORDER_LEVEL) + field.sigma / 2.0);
        let size = high - low + 2.0 * margin;
        let cell_size = (field.sigma / CELLS_PER_SIGMA).max(size.max() / MAX_CELLS_PER_SIDE);
        // One more cell on each side keeps the rim outside, whatever the cell size.
        let count = |length: f64| (length / cell_size).ceil() as usize + 2;
        let mut raster = Self {
            origin: (low - margin).add_scalar(-cell_size),
            cell_size,
            columns: count(size.x),
            rows: count(size.y),
            cells: Vec::new(),
        };
        raster.decide_cells(field);
        raster.spread_clearance();
        raster
    }

    /// The decision that holds for the whole disc, if the grid proves one.
    pub fn decide(&self, centre: Vector, radius: f64) -> Option<bool> {
        let place = (centre - self.origin) / self.cell_size;
        let cells = radius / self.cell_size;
        let size = Vector::new(self.columns as f64, self.rows as f64);
        if place.min() + cells < 0.0 || (place - size).max() > cells {
            return Some(false);
        }
        // The part of the disc that lies on the grid is no farther from the nearest cell.
        let column = (place.x as usize).min(self.columns - 1);
        let row = (place.y as usize).min(self.rows - 1);
        let cell = self.cells[row * self.columns + column];
        (cells.ceil() < f64::from(cell.clearance)).then_some(cell.inside)
    }

    /// The lower and upper corner of the grid.
    pub fn bounds(&self) -> (Vector, Vector) {
        let size = Vector::new(self.columns as f64, self.rows as f64) * self.cell_size;
        (self.origin, self.origin + size)
    }

    pub fn cell_area(&self) -> f64 {
        self.cell_size * self.cell_size
    }

    /// Row by row, the centre of each cell and the decision there.
    pub fn samples(&self) -> impl Iterator<Item = (Vector, bool)> + '_ {
        let cells = self.cells.iter().enumerate();
        cells.map(|(index, cell)| (self.centre(index), cell.inside))
    }

    /// The area of the outside cells that inside cells cut off from the rim and from `openings`,
    /// with a point among them.
    pub fn holes(&self, openings: impl Iterator<Item = Vector>) -> Option<(f64, Vector)> {
        let mut enclosed: Vec<bool> = self.cells.iter().map(|cell| !cell.inside).collect();
        let place = |point: Vector| (point - self.origin) / self.cell_size;
        let mut pending: Vec<_> = openings
            .map(|point| (place(point).x as usize, place(point).y as usize))
            .chain([(0, 0)])
            .collect();
        while let Some((column, row)) = pending.pop() {
            for row in row.saturating_sub(1)..(row + 2).min(self.rows) {
                for column in column.saturating_sub(1)..(column + 2).min(self.columns) {
                    if std::mem::take(&mut enclosed[row * self.columns + column]) {
                        pending.push((column, row));
                    }
                }
            }
        }
        let indices: Vec<_> = (0..enclosed.len()).filter(|&k| enclosed[k]).collect();
        let middle = *indices.get(indices.len() / 2)?;
        Some((indices.len() as f64 * self.cell_area(), self.centre(middle)))
    }

    fn centre(&self, index: usize) -> Vector {
        let place = Vector::new((index % self.columns) as f64, (index / self.columns) as f64);
        self.origin + place.add_scalar(0.5) * self.cell_size
    }

    /// The rows (`axis` 1) or columns (0) that come within `reach` of `centre`.
    fn window(&self, axis: usize, centre: Vector, reach: f64) -> Range<usize> {
        let place = |offset: f64| (centre[axis] + offset - self.origin[axis]) / self.cell_size;
        let count = [self.columns, self.rows][axis];
        place(-reach) as usize..(place(reach) as usize + 1).min(count)
    }

    /// exp(−u²) and its derivative along `axis`, in units of σ.
    fn factor(&self, axis: usize, index: usize, centre: Vector, sigma: f64) -> Factor {
        let middle = self.origin[axis] + (index as f64 + 0.5) * self.cell_size;
        let offset = (middle - centre[axis]) / sigma;
        let least = (offset.abs() - 0.5 * self.cell_size / sigma).max(0.0);
        let value = libm::exp(-offset * offset);
        Factor {
            value,
            slope: -2.0 * offset * value,
            curvature_bound: libm::exp(-0.5 * least * least),
        }
    }

    /// Gaussians separate into x and y, so each centre needs one exponential per row and column.
    fn decide_cells(&mut self, field: &Field) {
        let reach = field.reach(TRUNCATION);
        let across: Vec<(Range<usize>, Vec<Factor>)> = (field.centres.iter())
            .map(|&centre| {
                let columns = self.window(0, centre, reach);
                let factor = |column| self.factor(0, column, centre, field.sigma);
                (columns.clone(), columns.map(factor).collect())
            })
            .collect();
        let half_side = 0.5 * self.cell_size / field.sigma;

        for row in 0..self.rows {
            // The field with its slope along x and its curvature bound, and its slope along y.
            let mut sums = vec![(Factor::default(), 0.0); self.columns];
            let terms = field.centres.iter().zip(&field.weights).zip(&across);
            for ((&centre, &weight), (columns, factors)) in terms {
                if !self.window(1, centre, reach).contains(&row) {
                    continue;
                }
                let y = self.factor(1, row, centre, field.sigma);
                for ((sum, slope_y), x) in sums[columns.clone()].iter_mut().zip(factors) {
                    sum.value += weight * y.value * x.value;
                    sum.slope += weight * y.value * x.slope;
                    sum.curvature_bound += weight.abs() * y.curvature_bound * x.curvature_bound;
                    *slope_y += weight * y.slope * x.value;
                }
            }
            self.cells.extend(sums.iter().map(|(sum, slope_y)| {
                let variation = half_side * (sum.slope.abs() + slope_y.abs())
                    + HESSIAN_BOUND * sum.curvature_bound * half_side * half_side;
                let doubt = variation + TRUNCATION + field.rounding();
                let proven = (sum.value - BORDER_LEVEL).abs() > doubt;
                Cell {
                    inside: sum.value > BORDER_LEVEL,
                    clearance: if proven { u8::MAX } else { 0 },
                }
            }));
        }
    }

    /// The chessboard distance to the nearest open cell, in two passes. The field is continuous,
    /// so open cells part the inside ones from the outside ones.
    fn spread_clearance(&mut self) {
        let columns = self.columns;
        for _ in 0..2 {
            let mut row_before = vec![u8::MAX; columns + 2];
            for row in self.cells.chunks_mut(columns) {
                let mut left = u8::MAX;
                for (cell, before) in row.iter_mut().zip(row_before.windows(3)) {
                    let least = left.min(before[0]).min(before[1]).min(before[2]);
                    cell.clearance = cell.clearance.min(least.saturating_add(1));
                    left = cell.clearance;
                }
                for (before, cell) in row_before[1..].iter_mut().zip(row) {
                    *before = cell.clearance;
                }
            }
            self.cells.reverse();
        }
    }
}
