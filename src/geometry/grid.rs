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

/// Row and column.
type Cell = (i64, i64);

#[derive(Clone, Copy, Debug)]
struct Entry {
    cell: Cell,
    index: usize,
    centre: Vector,
    radius: f64,
}

/// Square cells over the whole plane, of which only those in use take memory.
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
    /// Ordered by cell, so that the cells of one row lie together.
    entries: Vec<Entry>,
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
            largest_radius: 0.0,
        }
    }

    /// Replaces all that the grid holds. An item whose centre or radius is NaN is never found.
    pub fn refill(&mut self, items: impl IntoIterator<Item = T>) {
        self.items.clear();
        self.items.extend(items);
        self.entries.clear();
        self.largest_radius = 0.0;
        for (index, item) in self.items.iter().enumerate() {
            let (centre, radius) = (item.centre(), item.radius());
            self.largest_radius = self.largest_radius.max(radius);
            self.entries.push(Entry {
                cell: self.cell(centre),
                index,
                centre,
                radius,
            });
        }
        self.entries
            .sort_unstable_by_key(|entry| (entry.cell, entry.index));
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
        let mut rest = from_cell(&self.entries, first);
        std::iter::from_fn(move || {
            while let Some(entry) = rest.first().filter(|entry| entry.cell <= last) {
                let (row, column) = entry.cell;
                if column < first.1 {
                    rest = from_cell(rest, (row, first.1));
                } else if column > last.1 {
                    rest = from_cell(rest, (row + 1, first.1));
                } else {
                    rest = &rest[1..];
                    let (x, y) = (entry.centre.x - point.x, entry.centre.y - point.y);
                    if (x * x + y * y).sqrt() <= range + entry.radius {
                        return Some(entry.index);
                    }
                }
            }
            None
        })
    }

    /// The cast saturates, so the outermost cells hold all that lies beyond them.
    fn cell(&self, point: Vector) -> Cell {
        let number = |metres: f64| (metres / self.cell_size).floor() as i64;
        (number(point.y), number(point.x))
    }
}

fn from_cell(entries: &[Entry], cell: Cell) -> &[Entry] {
    &entries[entries.partition_point(|entry| entry.cell < cell)..]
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
