//! Finds the things near a point without looking at all of them.

use super::Vector;

/// Something that a [`Grid`] can hold.
pub trait Placed {
    /// Its centre.
    fn centre(&self) -> Vector;

    /// The distance from its centre to its farthest point, in metres.
    fn radius(&self) -> f64 {
        0.0
    }
}

/// 2⁶⁴ over the golden ratio, whose multiples spread most evenly.
const SPREAD: u64 = 0x9e37_79b9_7f4a_7c15;

#[derive(Clone, Copy, Debug, Default)]
struct Entry {
    row: i64,
    index: usize,
    centre: Vector,
    radius: f64,
}

/// Square cells over the whole plane, hashed so that memory goes by the number of items.
///
/// The grid owns its items and lends them only to be read, so none can move and leave its cell
/// stale. [`Self::refill`] it when they have moved; once it has grown, that allocates nothing.
///
/// ```
/// use sensorfmu::geometry::{Grid, Pose, Vector};
/// use sensorfmu::scene::Object;
///
/// let car = |id, x| Object { id, pose: Pose::new(x, 0.0, 0.0), ..Object::default() };
/// let mut grid = Grid::new(100.0);
/// grid.refill([car(1, 0.0), car(2, 80.0), car(3, -5e6)]);
///
/// let near: Vec<_> = grid.within(Vector::new(150.0, 0.0), 100.0).map(|car| car.id).collect();
/// assert_eq!(near, [2]);
/// ```
#[derive(Clone, Debug)]
pub struct Grid<T> {
    cell_size: f64,
    items: Vec<T>,
    /// Ordered by bucket. Cells share buckets, and those of one row take them one after another.
    entries: Vec<Entry>,
    /// The place in `entries` at which each bucket starts, and the last one ends.
    starts: Vec<usize>,
    largest_radius: f64,
}

impl<T: Placed> Grid<T> {
    /// An empty grid. The size, in metres, affects only speed: about the range of a search is best.
    pub fn new(cell_size: f64) -> Self {
        let is_usable = cell_size > 0.0 && cell_size.is_finite();
        Self {
            cell_size: if is_usable { cell_size } else { 1.0 },
            items: Vec::new(),
            entries: Vec::new(),
            starts: vec![0; 2],
            largest_radius: 0.0,
        }
    }

    /// Replaces all that the grid holds. An item whose centre or radius is NaN is never found.
    pub fn refill(&mut self, items: impl IntoIterator<Item = T>) {
        self.items.clear();
        self.items.extend(items);
        let radii = self.items.iter().map(Placed::radius);
        self.largest_radius = radii.fold(0.0, f64::max);

        // A counting sort: each bucket's end moves down to its start as it is filled.
        let count = self.items.len();
        self.starts.clear();
        self.starts.resize((2 * count).next_power_of_two() + 1, 0);
        for item in &self.items {
            let bucket = self.bucket(self.cell(item.centre()));
            self.starts[bucket] += 1;
        }
        for bucket in 1..self.starts.len() {
            self.starts[bucket] += self.starts[bucket - 1];
        }
        self.entries.resize(count, Entry::default());
        for (index, item) in self.items.iter().enumerate().rev() {
            let (centre, radius) = (item.centre(), item.radius());
            let (row, column) = self.cell(centre);
            let bucket = self.bucket((row, column));
            self.starts[bucket] -= 1;
            self.entries[self.starts[bucket]] = Entry {
                row,
                index,
                centre,
                radius,
            };
        }
    }

    /// All items, in the order in which they were given.
    pub fn items(&self) -> &[T] {
        &self.items
    }

    /// The items that reach to within `range` metres of `point`.
    pub fn within(&self, point: Vector, range: f64) -> impl Iterator<Item = &T> {
        self.indices_within(point, range)
            .map(|index| &self.items[index])
    }

    /// As [`Self::within`], but gives each item's place in [`Self::items`].
    pub fn indices_within(&self, point: Vector, range: f64) -> impl Iterator<Item = usize> {
        // The slack keeps rounding from losing an item that is exactly at the range.
        let reach = Vector::repeat((range + self.largest_radius) * (1.0 + 1e-12));
        let (first, last) = (self.cell(point - reach), self.cell(point + reach));
        let (rows, columns) = (last.0.abs_diff(first.0), last.1.abs_diff(first.1));
        // So wide a search would look into more buckets than there are.
        let is_wide = (rows.saturating_add(1)).saturating_mul(columns.saturating_add(1))
            > self.buckets() as u64;
        let mut rows = first.0..=last.0;
        let (mut row, mut rest, mut wrapped) = (None, &self.entries[..0], &self.entries[..0]);
        if is_wide {
            rest = &self.entries;
        }
        std::iter::from_fn(move || {
            loop {
                while let Some(entry) = rest.split_off_first() {
                    if row.is_none_or(|row| row == entry.row)
                        && (entry.centre - point).norm() <= range + entry.radius
                    {
                        return Some(entry.index);
                    }
                }
                rest = std::mem::take(&mut wrapped);
                if rest.is_empty() {
                    let next = rows.next().filter(|_| !is_wide)?;
                    (rest, wrapped) = self.run((next, first.1), columns as usize + 1);
                    row = Some(next);
                }
            }
        })
    }

    /// The entries in the buckets of `count` cells of a row: up to the last bucket, and on from the
    /// first.
    fn run(&self, first: (i64, i64), count: usize) -> (&[Entry], &[Entry]) {
        let (from, buckets) = (self.bucket(first), self.buckets());
        let (to, beyond) = (
            (from + count).min(buckets),
            (from + count).saturating_sub(buckets),
        );
        (
            &self.entries[self.starts[from]..self.starts[to]],
            &self.entries[..self.starts[beyond]],
        )
    }

    /// Row and column. The cast saturates, so the outermost cells hold all that lies beyond them.
    fn cell(&self, point: Vector) -> (i64, i64) {
        let number = |metres: f64| (metres / self.cell_size).floor() as i64;
        (number(point.y), number(point.x))
    }

    fn bucket(&self, (row, column): (i64, i64)) -> usize {
        let share = row.cast_unsigned().wrapping_mul(SPREAD);
        let of_row = (u128::from(share) * self.buckets() as u128) >> u64::BITS;
        (of_row as usize).wrapping_add(column as usize) & (self.buckets() - 1)
    }

    /// A power of two.
    fn buckets(&self) -> usize {
        self.starts.len() - 1
    }
}

#[cfg(test)]
mod tests {
    use rand::{RngExt, SeedableRng};

    use super::*;

    #[derive(Clone, Copy)]
    struct Disc(Vector, f64);

    impl Placed for Disc {
        fn centre(&self) -> Vector {
            self.0
        }

        fn radius(&self) -> f64 {
            self.1
        }
    }

    fn assert_agrees(grid: &Grid<Disc>, point: Vector, range: f64) -> usize {
        let discs = grid.items();
        let reaches = |&k: &usize| (discs[k].0 - point).norm() <= range + discs[k].1;
        let expected: Vec<_> = (0..discs.len()).filter(reaches).collect();
        let mut found: Vec<_> = grid.indices_within(point, range).collect();
        found.sort_unstable();
        assert_eq!(found, expected, "{range} m from {point:?}");
        found.len()
    }

    #[test]
    fn the_neighbours_are_those_of_a_full_search_as_things_move() {
        let mut found = 0;
        for seed in 0..40 {
            let mut random = rand_pcg::Pcg64Mcg::seed_from_u64(seed);
            let mut within = |limit: f64| random.random_range(-limit..limit);
            let centre = Vector::new(within(1e7), within(1e7)) * (seed % 2) as f64;
            let mut grid = Grid::new(within(60.0).abs());
            let mut discs = vec![Disc(centre, 0.0); 200];
            for _ in 0..5 {
                for disc in &mut discs {
                    let moved = Vector::new(within(150.0), within(150.0));
                    *disc = Disc(disc.0 + moved, within(9.0).max(0.0));
                }
                grid.refill(discs.iter().copied());
                for disc in &discs[..20] {
                    found += assert_agrees(&grid, disc.0, within(200.0).abs());
                }
            }
        }
        assert!(found > 40_000);
    }

    #[test]
    fn a_grid_that_shrinks_or_empties_keeps_nothing_stale() {
        let mut grid = Grid::new(10.0);
        assert_eq!(assert_agrees(&grid, Vector::zeros(), 5.0), 0);
        for count in [100, 3, 1, 0, 7] {
            grid.refill((0..count).map(|k| Disc(Vector::new(3.0, 4.0) * f64::from(k), 0.0)));
            for range in [1.0, 12.0, 1e3] {
                assert_agrees(&grid, Vector::new(3.0, 4.0), range);
            }
        }
    }

    #[test]
    fn borders_and_extreme_numbers_agree_too() {
        let places = [0.0, 10.0, -10.0, 20.0, 1e30, -1e30, f64::NAN];
        let discs = places.map(|x| places.map(|y| Disc(Vector::new(x, y), 0.0)));
        let mut grid = Grid::new(10.0);
        grid.refill(discs.into_iter().flatten());
        for disc in discs.iter().flatten() {
            for range in [0.0, 10.0, 1e31, f64::INFINITY, -1.0, f64::NAN] {
                assert_agrees(&grid, disc.0, range);
            }
        }
        assert_eq!(assert_agrees(&grid, Vector::zeros(), 10.0), 5);
    }
}
