//! A closed outline of any length, of which the part near a point is found without looking at the rest.

use super::{Vector, bounds};

/// The lower and the upper corner of a box along the axes.
type Extent = (Vector, Vector);

#[derive(Debug)]
pub(crate) struct LongOutline {
    corners: Vec<Vector>,
    /// A binary tree over runs of edges. Node 1 has all, and node k the halves 2k and 2k + 1.
    extents: Vec<Extent>,
}

impl LongOutline {
    /// There must be at least one corner.
    pub fn new(corners: Vec<Vector>) -> Self {
        let mut outline = Self {
            extents: vec![Extent::default(); 2 * corners.len().next_power_of_two()],
            corners,
        };
        outline.measure(1, 0, outline.corners.len());
        outline
    }

    /// The centre and the radius of a circle around it.
    pub fn circle(&self) -> (Vector, f64) {
        let (low, high) = self.extents[1];
        ((low + high) / 2.0, (high - low).norm() / 2.0)
    }

    /// Appends an outline that is the same within `reach` of `centre`. Each run of edges that stays
    /// farther away is replaced by its chord, which does too.
    pub fn near(&self, centre: Vector, reach: f64, corners: &mut Vec<Vector>) {
        let is_far = |(low, high): Extent| (centre.sup(&low).inf(&high) - centre).norm() > reach;
        self.visit(1, 0, self.corners.len(), &is_far, corners);
    }

    /// Fills in the node of the edges that start at the corners `from..to`.
    fn measure(&mut self, node: usize, from: usize, to: usize) -> Extent {
        let extent = if to - from == 1 {
            bounds([self.corners[from], self.corners[to % self.corners.len()]].into_iter())
        } else {
            let middle = from.midpoint(to);
            let first = self.measure(2 * node, from, middle);
            let second = self.measure(2 * node + 1, middle, to);
            (first.0.inf(&second.0), first.1.sup(&second.1))
        };
        self.extents[node] = extent;
        extent
    }

    fn visit(
        &self,
        node: usize,
        from: usize,
        to: usize,
        is_far: &impl Fn(Extent) -> bool,
        corners: &mut Vec<Vector>,
    ) {
        if to - from == 1 || is_far(self.extents[node]) {
            corners.push(self.corners[from]);
        } else {
            let middle = from.midpoint(to);
            self.visit(2 * node, from, middle, is_far, corners);
            self.visit(2 * node + 1, middle, to, is_far, corners);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::distance_to_outline;

    #[test]
    fn the_near_part_of_a_winding_rail_is_short_and_is_the_same_nearby() {
        let side = |offset: f64| {
            (0..5001).map(move |k| {
                Vector::new(
                    f64::from(k) * 5.0,
                    40.0 * (f64::from(k) / 30.0).sin() + offset,
                )
            })
        };
        let corners: Vec<_> = side(0.0).chain(side(3.0).rev()).collect();
        let outline = LongOutline::new(corners.clone());
        for x in [0.0, 777.0, 12_500.0, 25_000.0] {
            let mut near = Vec::new();
            outline.near(Vector::new(x, 0.0), 100.0, &mut near);
            assert!(near.len() < 150, "{}", near.len());
            for step in -20..20 {
                let point = Vector::new(x + 0.3 * f64::from(step), 2.0 * f64::from(step));
                let expected = distance_to_outline(point, &corners);
                assert!(expected > 55.0 || distance_to_outline(point, &near) == expected);
            }
        }
    }
}
