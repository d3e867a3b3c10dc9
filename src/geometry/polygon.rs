//! Simple polygons, concave or not.

use super::{Vector, edges, nearest_on_segment};

/// The check for crossings compares every pair of edges.
const MAX_CORNERS: usize = 10_000;

/// Why a list of points is not a simple polygon.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum PolygonError {
    /// There are too few or too many corners.
    #[error("the polygon has {0} distinct points; expected 3 to {MAX_CORNERS}")]
    CornerCount(usize),
    /// A coordinate is NaN or infinite.
    #[error("the polygon has a coordinate that is not finite")]
    NotFinite,
    /// Two edges, given by the points where they start, cross or touch.
    #[error("the polygon crosses itself: the edge from {0:?} meets the edge from {1:?}")]
    CrossesItself([f64; 2], [f64; 2]),
    /// All corners lie on one line.
    #[error("the polygon is empty: its points lie on one line")]
    NoArea,
}

/// A polygon that does not touch itself, with its corners counter-clockwise.
#[derive(Clone, Debug)]
pub(crate) struct Polygon {
    corners: Vec<Vector>,
}

impl Polygon {
    /// Takes either sense of rotation, and ignores repeated points such as a closing one.
    pub fn new(points: &[Vector]) -> Result<Self, PolygonError> {
        if !points.iter().flatten().all(|value| value.is_finite()) {
            return Err(PolygonError::NotFinite);
        }
        // Points worked out by trigonometry repeat only to within rounding.
        let same = |a: &Vector, b: &Vector| (a - b).norm() < 1e-9;
        let mut corners = points.to_vec();
        corners.dedup_by(|a, b| same(a, b));
        if corners.len() > 1 && same(&corners[0], &corners[corners.len() - 1]) {
            corners.pop();
        }
        if !(3..=MAX_CORNERS).contains(&corners.len()) {
            return Err(PolygonError::CornerCount(corners.len()));
        }
        let mut polygon = Self { corners };
        if let Some((a, b)) = polygon.crossing_edges() {
            return Err(PolygonError::CrossesItself(a.into(), b.into()));
        }
        if polygon.area().abs() <= 1e-12 * polygon.perimeter() * polygon.perimeter() {
            return Err(PolygonError::NoArea);
        }
        if polygon.area() < 0.0 {
            polygon.corners.reverse();
        }
        Ok(polygon)
    }

    pub fn corners(&self) -> &[Vector] {
        &self.corners
    }

    pub fn area(&self) -> f64 {
        edges(&self.corners).map(|(a, b)| a.perp(&b)).sum::<f64>() / 2.0
    }

    pub fn perimeter(&self) -> f64 {
        edges(&self.corners).map(|(a, b)| (b - a).norm()).sum()
    }

    /// The x coordinates, in no order, at which the outline crosses the line at height `y`.
    pub fn crossings_at(&self, y: f64) -> impl Iterator<Item = f64> + '_ {
        edges(&self.corners)
            .filter(move |(a, b)| (a.y > y) != (b.y > y))
            .map(move |(a, b)| a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y))
    }

    pub fn contains(&self, point: Vector) -> bool {
        self.crossings_at(point.y).filter(|&x| x < point.x).count() % 2 == 1
    }

    /// The distance to the outline, positive inside.
    pub fn depth(&self, point: Vector) -> f64 {
        let distance = edges(&self.corners)
            .map(|(a, b)| (nearest_on_segment(point, a, b) - point).norm())
            .fold(f64::INFINITY, f64::min);
        if self.contains(point) {
            distance
        } else {
            -distance
        }
    }

    fn crossing_edges(&self) -> Option<(Vector, Vector)> {
        let all: Vec<_> = edges(&self.corners).collect();
        all.iter().enumerate().find_map(|(index, &edge)| {
            let end = all.len() - usize::from(index == 0);
            let mut non_neighbours = all.iter().take(end).skip(index + 2);
            let met = non_neighbours.find(|&&other| segments_meet(edge, other))?;
            Some((edge.0, met.0))
        })
    }
}

fn segments_meet((a, b): (Vector, Vector), (c, d): (Vector, Vector)) -> bool {
    let straddles = |p: Vector, q: Vector, r: Vector, s: Vector| {
        (q - p).perp(&(r - p)) * (q - p).perp(&(s - p)) <= 0.0
    };
    // Comparing the bounding boxes settles segments that lie on one line.
    a.inf(&b) <= c.sup(&d)
        && c.inf(&d) <= a.sup(&b)
        && straddles(a, b, c, d)
        && straddles(c, d, a, b)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn polygon(points: &[[f64; 2]]) -> Result<Polygon, PolygonError> {
        Polygon::new(&points.iter().map(|&p| p.into()).collect::<Vec<_>>())
    }

    #[test]
    fn a_closed_clockwise_outline_is_accepted() {
        let triangle = polygon(&[[0.0, 0.0], [0.0, 3.0], [4.0, 0.0], [0.0, 0.0]]).unwrap();
        assert_eq!((triangle.area(), triangle.perimeter()), (6.0, 12.0));
        assert!((triangle.depth(Vector::new(1.0, 1.0)) - 1.0).abs() < 1e-12);
        assert_eq!(triangle.depth(Vector::new(-2.0, 1.0)), -2.0);
    }

    #[test]
    fn edges_on_one_line_do_not_cross() {
        let notched = [
            [0, 0],
            [1, 0],
            [1, 1],
            [2, 1],
            [2, 0],
            [3, 0],
            [3, 2],
            [0, 2],
        ];
        let notched = polygon(&notched.map(|point| point.map(f64::from)));
        assert_eq!(notched.unwrap().area(), 5.0);
    }

    #[test]
    fn a_bow_tie_a_line_and_nothing_are_refused() {
        let bow_tie = polygon(&[[0.0, 0.0], [1.0, 1.0], [1.0, 0.0], [0.0, 1.0]]);
        let crossing = PolygonError::CrossesItself([0.0, 0.0], [1.0, 0.0]);
        assert_eq!(bow_tie.unwrap_err(), crossing);
        let line = polygon(&[[0.0, 0.0], [1.0, 1.0], [2.0, 2.0]]);
        assert_eq!(line.unwrap_err(), PolygonError::NoArea);
        assert_eq!(polygon(&[]).unwrap_err(), PolygonError::CornerCount(0));
    }
}
