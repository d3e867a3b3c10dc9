//! The assignment of least total cost, by shortest augmenting paths over the pairs that are allowed.
//!
//! A gate leaves each row only a few columns, and a step must not allocate, so a dense solver will not do.

/// A column that a row may take. Its cost is negative, since a row that takes none costs 0.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pair {
    pub row: usize,
    pub column: usize,
    pub cost: f64,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Solver {
    /// For each row, the index of its first pair; and then the number of pairs.
    starts: Vec<usize>,
    /// For each row, the index of the pair that it has taken.
    taken: Vec<Option<usize>>,
    columns: Vec<Column>,
    /// The columns that the search has reached, of which the settled ones come first.
    reached: Vec<usize>,
}

#[derive(Clone, Copy, Debug, Default)]
struct Column {
    /// The index of the pair by which a row has taken it.
    taken_by: Option<usize>,
    /// The dual variable.
    price: f64,
    /// The length of the search's shortest path to it, and the index of that path's last pair.
    path: Option<(f64, usize)>,
    is_settled: bool,
}

impl Solver {
    /// Keeps room for so many rows, and as many columns.
    pub fn reserve(&mut self, room: usize) {
        self.starts
            .reserve((room + 1).saturating_sub(self.starts.len()));
        self.taken.reserve(room.saturating_sub(self.taken.len()));
        self.columns
            .reserve(room.saturating_sub(self.columns.len()));
        self.reached.reserve(room);
    }

    /// Gives for each row the index of its pair, if it has one. `pairs` are sorted by row.
    pub fn solve(&mut self, rows: usize, columns: usize, pairs: &[Pair]) -> &[Option<usize>] {
        self.starts.clear();
        (self.starts).extend((0..=rows).map(|row| pairs.partition_point(|pair| pair.row < row)));
        self.taken.clear();
        self.taken.resize(rows, None);
        self.columns.clear();
        self.columns.resize(columns, Column::default());
        (0..rows).for_each(|row| self.add(row, pairs));
        &self.taken
    }

    /// Dijkstra's search from a new row. It ends at a free column, or at a row that does best without any.
    fn add(&mut self, new_row: usize, pairs: &[Pair]) {
        let mut length = 0.0;
        // The last column of the best path so far. With none, the new row itself goes without.
        let mut end = None;
        self.relax(new_row, 0.0, pairs);
        let mut settled = 0;
        while let Some((place, distance)) = self.nearest(settled).filter(|it| it.1 < length) {
            self.reached.swap(settled, place);
            let index = self.reached[settled];
            settled += 1;
            let column = &mut self.columns[index];
            column.is_settled = true;
            let Some(holder) = column.taken_by.map(|pair| pairs[pair]) else {
                length = distance;
                end = Some(index);
                break;
            };
            let without = distance - (holder.cost - column.price);
            if without < length {
                length = without;
                end = Some(index);
            }
            self.relax(holder.row, without, pairs);
        }
        self.augment(end, pairs);
        for index in self.reached.drain(..) {
            let column = &mut self.columns[index];
            if let Some((distance, _)) = column.path.take()
                && std::mem::take(&mut column.is_settled)
            {
                column.price += distance - length;
            }
        }
    }

    /// Tries the paths that go on through the row, which is `distance` from the new one.
    fn relax(&mut self, row: usize, distance: f64, pairs: &[Pair]) {
        let own = self.starts[row]..self.starts[row + 1];
        for (index, pair) in own.clone().zip(&pairs[own]) {
            let column = &mut self.columns[pair.column];
            let through = distance + pair.cost - column.price;
            if column.path.is_none() {
                self.reached.push(pair.column);
            }
            if !column.is_settled && column.path.is_none_or(|(known, _)| through < known) {
                column.path = Some((through, index));
            }
        }
    }

    /// The place in `reached` and the distance of the nearest column beyond the `settled` ones.
    fn nearest(&self, settled: usize) -> Option<(usize, f64)> {
        let open = self.reached.iter().enumerate().skip(settled);
        let distances =
            open.filter_map(|(place, &index)| Some((place, self.columns[index].path?.0)));
        distances.min_by(|a, b| a.1.total_cmp(&b.1))
    }

    /// Hands each column of the path that ends at `end` to the row before it.
    fn augment(&mut self, mut end: Option<usize>, pairs: &[Pair]) {
        if let Some(displaced) = end.and_then(|index| self.columns[index].taken_by) {
            self.taken[pairs[displaced].row] = None;
        }
        while let Some((_, pair)) = end.and_then(|index| self.columns[index].path) {
            self.columns[pairs[pair].column].taken_by = Some(pair);
            let given_up = self.taken[pairs[pair].row].replace(pair);
            end = given_up.map(|given_up| pairs[given_up].column);
        }
    }
}

#[cfg(test)]
mod tests {
    use rand::{RngExt, SeedableRng};
    use rand_pcg::Pcg64;

    use super::*;

    /// The least cost of the rows from `row` on, by trying every choice.
    fn least_cost(pairs: &[Pair], row: usize, rows: usize, used: u32) -> f64 {
        if row == rows {
            return 0.0;
        }
        let open = (pairs.iter()).filter(|pair| pair.row == row && used & 1 << pair.column == 0);
        open.map(|pair| pair.cost + least_cost(pairs, row + 1, rows, used | 1 << pair.column))
            .fold(least_cost(pairs, row + 1, rows, used), f64::min)
    }

    #[test]
    fn no_other_assignment_costs_less() {
        let mut random = Pcg64::seed_from_u64(1);
        let mut solver = Solver::default();
        for _ in 0..2000 {
            let rows = random.random_range(0..7);
            let columns = random.random_range(1..6);
            let mut pairs = Vec::new();
            for cell in 0..rows * columns {
                if random.random_bool(0.6) {
                    pairs.push(Pair {
                        row: cell / columns,
                        column: cell % columns,
                        cost: -f64::from(random.random_range(1..12)),
                    });
                }
            }
            let taken = solver.solve(rows, columns, &pairs).iter().flatten();
            let taken: Vec<_> = taken.map(|&index| pairs[index]).collect();
            let used = taken
                .iter()
                .fold(0_u32, |used, pair| used | 1 << pair.column);
            assert_eq!(used.count_ones() as usize, taken.len());
            let cost: f64 = taken.iter().map(|pair| pair.cost).sum();
            assert_eq!(cost, least_cost(&pairs, 0, rows, 0), "{pairs:?}");
        }
    }
}
