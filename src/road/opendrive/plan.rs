//! A road's reference line: lines, arcs, spirals and cubics, each from a start of its own.

use super::cubic::{Abscissa, Cubic};
use super::document::Element;
use crate::geometry::{Pose, Vector, bearing, direction};
use crate::input::InputError;
use crate::road::steps::Steps;

/// A geometry must end within this many metres of where the next starts, or the road ends.
const MAX_GAP: f64 = 1.0;
/// In metres.
const MAX_LENGTH: f64 = 1e6;
const MAX_COORDINATE: f64 = 1e9;
/// In radians: the most that a geometry turns, and the most that a spiral does between two knots.
const MAX_TURN: f64 = 200.0;
const KNOT_TURN: f64 = 0.25;
/// The length of a cubic is tabled at this many values of its parameter.
const CUBIC_KNOTS: usize = 16;

/// The header's `<offset>`: the map is turned about its origin, and then moved.
#[derive(Default)]
pub struct Shift {
    pose: Pose,
    pub z: f64,
}

impl Shift {
    /// A warning if the order of turning and moving matters, on which tools disagree.
    pub fn doubt(&self) -> Option<String> {
        (self.pose.yaw != 0.0 && self.pose.position != Vector::zeros()).then(|| {
            "the header's offset turns the map and then moves it, as OpenDRIVE 1.8 defines; \
             some tools, such as esmini, move it first"
                .to_owned()
        })
    }

    pub fn read(offset: Option<&Element>) -> Result<Self, InputError> {
        let Some(offset) = offset else {
            return Ok(Self::default());
        };
        let [x, y, z, heading] = offset.numbers_or_zero(["x", "y", "z", "hdg"], 0)?;
        Ok(Self {
            pose: Pose::new(x, y, heading),
            z,
        })
    }
}

pub struct Plan {
    /// The road's start in the world. Poses count from it, so that map coordinates of thousands of
    /// kilometres cost no digits.
    pub origin: Vector,
    /// Never empty.
    geometries: Steps<Geometry>,
    /// The s at which the road ends.
    pub length: f64,
}

struct Geometry {
    start: Pose,
    length: f64,
    shape: Shape,
    line: u64,
}

enum Shape {
    /// With its curvature. A line has 0.
    Arc(f64),
    Spiral(Spiral),
    Cubic(CubicCurve),
}

impl Plan {
    pub fn read(road: &Element, shift: &Shift) -> Result<Self, InputError> {
        let mut origin = None;
        let mut geometries = Vec::new();
        for element in road.all_in("planView", "geometry") {
            let [s, x, y, heading, length] = element.numbers(["s", "x", "y", "hdg", "length"])?;
            if !(0.0..=MAX_LENGTH).contains(&length) || s.abs() > MAX_LENGTH {
                let expected = format!("expected 0 to {MAX_LENGTH} m");
                return Err(element.refuse(format!("has s={s} and length={length}; {expected}")));
            }
            let mut start = shift.pose.axes().pose_to_parent(Pose::new(x, y, heading));
            if start.position.amax() > MAX_COORDINATE {
                return Err(element.refuse("starts over a million kilometres from the origin"));
            }
            if length > 0.0 {
                start.position -= *origin.get_or_insert(start.position);
                let geometry = Geometry {
                    start,
                    length,
                    shape: Shape::read(element, length)?,
                    line: element.line,
                };
                geometries.push((s, geometry));
            }
        }
        let geometries = Steps::from_iter(geometries);
        let (Some(origin), Some((last_s, last))) = (origin, geometries.all().last()) else {
            return Err(InputError::new("it has no <geometry> with a length"));
        };
        let end = last_s + last.length;
        let [stated] = road.numbers_or_zero(["length"], 0)?;
        if stated > end + MAX_GAP || stated < 0.0 {
            let cause = format!("its length is {stated} m, but its geometries end at s = {end:.2}");
            return Err(InputError::new(cause));
        }
        let plan = Self {
            origin,
            geometries,
            length: if stated > 0.0 { stated } else { end },
        };
        plan.check_joints()?;
        Ok(plan)
    }

    fn check_joints(&self) -> Result<(), InputError> {
        let all = self.geometries.all();
        let (first_s, first) = &all[0];
        if *first_s > MAX_GAP {
            let cause = format!("the first <geometry> has s={first_s}; expected 0");
            return Err(InputError::at(first.line, cause));
        }
        for ((s, geometry), (next_s, next)) in all.iter().zip(&all[1..]) {
            let end = geometry.pose(geometry.length).position;
            let gap = (next.pose(0.0).position - end).norm();
            let gap = gap.max((next_s - s - geometry.length).abs());
            if gap > MAX_GAP {
                let cause = format!("<geometry> starts {gap:.2} m from the end of the one before");
                return Err(InputError::at(next.line, cause));
            }
        }
        Ok(())
    }

    /// The reference line's point and heading.
    pub fn pose(&self, at: Abscissa) -> Pose {
        let first = &self.geometries.all()[0];
        let (start, geometry) = self.geometries.step_at(at.within).unwrap_or(first);
        geometry.pose(at.s - start)
    }

    /// The values of s between `from` and `to` at which a geometry begins.
    pub fn joints_within(&self, from: f64, to: f64) -> impl Iterator<Item = f64> {
        self.geometries.starts_within(from, to)
    }
}

impl Geometry {
    /// `along` metres from its start. Beyond its ends it runs straight on.
    fn pose(&self, along: f64) -> Pose {
        let inside = along.clamp(0.0, self.length);
        let mut local = match &self.shape {
            Shape::Arc(curvature) => on_arc(*curvature, inside),
            Shape::Spiral(spiral) => spiral.pose(inside),
            Shape::Cubic(curve) => curve.pose(inside),
        };
        if along != inside {
            local.position += direction(local.yaw) * (along - inside);
        }
        self.start.axes().pose_to_parent(local)
    }
}

impl Shape {
    fn read(geometry: &Element, length: f64) -> Result<Self, InputError> {
        let Some(element) = geometry.children().first() else {
            return Err(geometry.refuse("has no line, arc, spiral, poly3 or paramPoly3"));
        };
        let bounded = |curvature: f64| {
            if curvature.abs() * length <= MAX_TURN {
                Ok(curvature)
            } else {
                Err(element.refuse(format!("turns by more than {MAX_TURN} rad")))
            }
        };
        Ok(match element.name() {
            "line" => Self::Arc(0.0),
            "arc" => Self::Arc(bounded(element.numbers(["curvature"])?[0])?),
            "spiral" => {
                let [first, last] = element.numbers(["curvStart", "curvEnd"])?;
                Self::Spiral(Spiral::new(bounded(first)?, bounded(last)?, length))
            }
            "poly3" => {
                let v = Cubic(element.numbers_or_zero(["a", "b", "c", "d"], 0)?);
                Self::Cubic(CubicCurve::new(Cubic([0.0, 1.0, 0.0, 0.0]), v, length))
            }
            _ => Self::Cubic(CubicCurve::read_parametric(element, length)?),
        })
    }
}

fn on_arc(curvature: f64, along: f64) -> Pose {
    let turn = curvature * along;
    if turn.abs() < 1e-12 {
        return Pose::new(along, 0.0, 0.0);
    }
    let half_turn = direction(turn / 2.0);
    Pose {
        position: half_turn * (2.0 * half_turn.y / curvature),
        yaw: turn,
    }
}

/// The nodes and weights of Gauss and Legendre's rule of three points, from `from` to `to`.
fn quadrature(from: f64, to: f64) -> [(f64, f64); 3] {
    let (middle, half) = (from.midpoint(to), (to - from) / 2.0);
    let reach = half * 0.6_f64.sqrt();
    [
        (middle - reach, half * 5.0 / 9.0),
        (middle, half * 8.0 / 9.0),
        (middle + reach, half * 5.0 / 9.0),
    ]
}

/// A clothoid. Its heading is integrated from the knot before, which unlike the Fresnel integrals
/// stays exact where the curvature hardly changes.
struct Spiral {
    curvature: f64,
    curvature_rate: f64,
    /// Points at equal distances along it, and that distance.
    knots: Vec<Vector>,
    spacing: f64,
}

impl Spiral {
    fn new(first: f64, last: f64, length: f64) -> Self {
        let turn = first.abs().max(last.abs()) * length;
        let count = (turn / KNOT_TURN).ceil().max(4.0) as usize;
        let mut spiral = Self {
            curvature: first,
            curvature_rate: (last - first) / length,
            knots: vec![Vector::zeros()],
            spacing: length / count as f64,
        };
        for knot in 1..count {
            let point = spiral.pose(spiral.spacing * knot as f64).position;
            spiral.knots.push(point);
        }
        spiral
    }

    fn pose(&self, along: f64) -> Pose {
        let heading = |along: f64| along * (self.curvature + self.curvature_rate * along / 2.0);
        let knot = ((along / self.spacing) as usize).min(self.knots.len() - 1);
        let nodes = quadrature(self.spacing * knot as f64, along);
        let steps = nodes.map(|(node, weight)| direction(heading(node)) * weight);
        Pose {
            position: self.knots[knot] + steps.iter().sum::<Vector>(),
            yaw: heading(along),
        }
    }
}

/// The points (u(p), v(p)), found by their distance along the curve.
struct CubicCurve {
    u: Cubic,
    v: Cubic,
    /// The distances at equal steps of p, and that step.
    distances: Vec<f64>,
    spacing: f64,
    /// Metres of the curve for each metre of s.
    stretch: f64,
}

impl CubicCurve {
    /// For p from 0 to `last`.
    fn new(u: Cubic, v: Cubic, last: f64) -> Self {
        let mut curve = Self {
            u,
            v,
            distances: vec![0.0],
            spacing: last / CUBIC_KNOTS as f64,
            stretch: 1.0,
        };
        for knot in 0..CUBIC_KNOTS {
            let distance = curve.distance(knot, curve.spacing * (knot + 1) as f64);
            curve.distances.push(distance);
        }
        curve
    }

    /// A `<paramPoly3>`, whose last p is at the geometry's end even if `length` is a little off.
    fn read_parametric(element: &Element, length: f64) -> Result<Self, InputError> {
        let u = Cubic(element.numbers_or_zero(["aU", "bU", "cU", "dU"], 0)?);
        let v = Cubic(element.numbers_or_zero(["aV", "bV", "cV", "dV"], 0)?);
        let up_to = |last: f64| {
            let curve = Self::new(u, v, last);
            let stretch = curve.distances[CUBIC_KNOTS] / length;
            Self { stretch, ..curve }
        };
        let misfit = |curve: &Self| (curve.stretch - 1.0).abs();
        let curve = match &*element.text("pRange")? {
            "normalized" => up_to(1.0),
            "arcLength" => up_to(length),
            // Up to 1.4 the range may be left out, and writers differ in which they then mean.
            "" => std::cmp::min_by(up_to(1.0), up_to(length), |a, b| {
                misfit(a).total_cmp(&misfit(b))
            }),
            other => return Err(element.refuse_value("pRange", other, "arcLength or normalized")),
        };
        let found = curve.distances[CUBIC_KNOTS];
        if (found - length).abs() <= MAX_GAP.max(length / 2.0) {
            Ok(curve)
        } else {
            Err(element.refuse(format!(
                "is {found:.2} m long, but its <geometry> has the length {length:.2}"
            )))
        }
    }

    fn tangent(&self, p: f64) -> Vector {
        Vector::new(self.u.slope(p), self.v.slope(p))
    }

    /// The distance along the curve to a `p` that is near this knot.
    fn distance(&self, knot: usize, p: f64) -> f64 {
        let nodes = quadrature(self.spacing * knot as f64, p);
        let steps = nodes.map(|(node, weight)| self.tangent(node).norm() * weight);
        self.distances[knot] + steps.iter().sum::<f64>()
    }

    fn pose(&self, along: f64) -> Pose {
        const NEWTON_STEPS: usize = 3;
        let wanted = along * self.stretch;
        let next = self.distances.partition_point(|&known| known <= wanted);
        let knot = next.clamp(1, CUBIC_KNOTS) - 1;
        let (from, to) = (self.distances[knot], self.distances[knot + 1]);
        let first = self.spacing * knot as f64;
        let mut p = first + self.spacing * (wanted - from) / (to - from).max(f64::MIN_POSITIVE);
        for _ in 0..NEWTON_STEPS {
            let step = (wanted - self.distance(knot, p)) / self.tangent(p).norm().max(1e-9);
            p = (p + step).max(first).min(first + self.spacing);
        }
        // A curve that starts or ends at rest has its heading only just inside that end.
        let inset = 1e-6 * self.spacing;
        let inside = p.max(first + inset).min(first + self.spacing - inset);
        Pose::new(
            self.u.value(p),
            self.v.value(p),
            bearing(self.tangent(inside)),
        )
    }
}
