//! The field worked out once on a square grid, so that most points are decided by one look-up.
//!
//! A cell is marked inside or outside only where a Taylor bound proves that the full sum agrees at
//! every point of it. The cells along the border stay open. They keep their Taylor polynomial,
//! which decides all but the points very near the border.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::expansion::{Expansion, Factor, VALIDITY};
use super::rbf::{BORDER_LEVEL, Field};
use crate::geometry::{Vector, bounds};

const CELLS_PER_SIGMA: f64 = 8.0;
/// Cells grow where a field would need more than this many along a side.
const MAX_CELLS_PER_SIDE: f64 = 1200.0;
/// What the terms that a cell leaves out may add up to.
const TRUNCATION: f64 = 2e-4;
/// A cell keeps no polynomial that may be further than this from the field.
const USELESS_ERROR: f64 = 0.1;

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
    cells_per_metre: f64,
    columns: usize,
    rows: usize,
    /// The same two counts as floats.
    size: Vector,
    cells: Vec<Cell>,
    /// Those of the cells near the border, by index.
    expansions: FxHashMap<usize, Expansion>,
    /// What truncation and rounding may add to an expansion's own error.
    tolerance: f64,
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
            cells_per_metre: 1.0 / cell_size,
            columns: count(size.x),
            rows: count(size.y),
            size: size.map(|length| count(length) as f64),
            cells: Vec::new(),
            expansions: FxHashMap::default(),
            tolerance: TRUNCATION + field.rounding(),
        };
        raster.decide_cells(field);
        raster.spread_clearance();
        raster
    }

    /// The decision that holds for the whole disc, if the grid proves one.
    #[inline(always)]
    pub fn decide(&self, centre: Vector, radius: f64) -> Option<bool> {
        let (place, cells) = (self.place(centre), radius * self.cells_per_metre);
        let beyond = |place: f64, count: f64| place < -cells || place > count + cells;
        if beyond(place.x, self.size.x) || beyond(place.y, self.size.y) {
            return Some(false);
        }
        // The part of the disc that lies on the grid is no farther from the nearest cell.
        let index = self.nearest_cell(place);
        let cell = self.cells[index];
        if cells + 1.0 <= f64::from(cell.clearance) {
            Some(cell.inside)
        } else if cells <= VALIDITY - 0.5 {
            self.decide_near_border(index, place, cells)
        } else {
            None
        }
    }

    /// The same for a small disc, in cells, by the polynomial of the cell that holds its centre.
    fn decide_near_border(&self, index: usize, place: Vector, radius: f64) -> Option<bool> {
        let expansion = self.expansions.get(&index).filter(|_| self.holds(place))?;
        let offset = place.map(|place| place - f64::from(place as u32) - 0.5);
        let (value, doubt) = expansion.around(offset, radius);
        ((value - BORDER_LEVEL).abs() > doubt + self.tolerance).then_some(value > BORDER_LEVEL)
    }

    fn holds(&self, place: Vector) -> bool {
        (0.0..self.size.x).contains(&place.x) && (0.0..self.size.y).contains(&place.y)
    }

    /// In cells from the lower corner.
    fn place(&self, point: Vector) -> Vector {
        (point - self.origin) * self.cells_per_metre
    }

    fn nearest_cell(&self, place: Vector) -> usize {
        let column = (place.x as u32 as usize).min(self.columns - 1);
        let row = (place.y as u32 as usize).min(self.rows - 1);
        row * self.columns + column
    }

    /// The lower and upper corner of the grid.
    pub fn bounds(&self) -> (Vector, Vector) {
        (self.origin, self.origin + self.size * self.cell_size)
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
        let mut pending: Vec<_> = openings
            .map(|point| self.place(point))
            .map(|place| (place.x as usize, place.y as usize))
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

    fn factor(&self, axis: usize, index: usize, centre: Vector, sigma: f64) -> Factor {
        let middle = self.origin[axis] + (index as f64 + 0.5) * self.cell_size;
        Factor::new((middle - centre[axis]) / sigma, self.cell_size / sigma)
    }

    /// Gaussians separate into x and y, so each centre needs one factor per row and column.
    fn decide_cells(&mut self, field: &Field) {
        let reach = field.reach(TRUNCATION) + (VALIDITY - 0.5) * self.cell_size;
        let across: Vec<(Range<usize>, Vec<Factor>)> = (field.centres.iter())
            .map(|&centre| {
                let columns = self.window(0, centre, reach);
                let factor = |column| self.factor(0, column, centre, field.sigma);
                (columns.clone(), columns.map(factor).collect())
            })
            .collect();

        let mut expansions = vec![Expansion::default(); self.columns];
        for row in 0..self.rows {
            let terms = field.centres.iter().zip(&field.weights).zip(&across);
            for ((&centre, &weight), (columns, factors)) in terms {
                if self.window(1, centre, reach).contains(&row) {
                    let y = self.factor(1, row, centre, field.sigma).weighted(weight);
                    let cells = expansions[columns.clone()].iter_mut().zip(factors);
                    cells.for_each(|(expansion, x)| expansion.add(x, &y));
                }
            }
            for expansion in &mut expansions {
                self.add_cell(std::mem::take(expansion));
            }
        }
    }

    fn add_cell(&mut self, expansion: Expansion) {
        let (value, error) = (expansion.value(), expansion.worst_error() + self.tolerance);
        let margin = (value - BORDER_LEVEL).abs() - error;
        let proven = margin > expansion.variation();
        // The neighbours of open cells keep theirs too, for the discs that reach across.
        if margin < 3.0 * expansion.variation() && error < USELESS_ERROR {
            self.expansions.insert(self.cells.len(), expansion);
        }
        self.cells.push(Cell {
            inside: value > BORDER_LEVEL,
            clearance: if proven { u8::MAX } else { 0 },
        });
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
