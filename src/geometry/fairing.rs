//! Fairing: a line that stays near a kinked or rippled one, and whose curvature changes gently.
//!
//! With e the distance from the given line and κ′ the change of curvature per metre, it minimises
//! ∫ e² (1 + (e / `LEEWAY`)⁶ / 4) + `STIFFNESS`⁶ κ′² ds, within a greatest curvature. Each round of
//! Newton's method moves the points sideways.

use super::band::LeastSquares;
use super::{Vector, bearing, left_of, nearest_on_segment};

/// Ripples that are shorter than about 2π times this many metres are taken out.
const STIFFNESS: f64 = 4.0;
/// Beyond this many metres from the given line, nearness soon outweighs gentleness.
const LEEWAY: f64 = 0.18;
/// The weight of the square of a curvature's excess over its limit, in m⁴.
const CURVATURE_WEIGHT: f64 = 1e8;
/// The weight that keeps a point where it is.
const PIN_WEIGHT: f64 = 1e12;
/// The weights of the curvature double in each of the first rounds, so that no round has far to go.
const RAMP_ROUNDS: i32 = 20;
const ROUNDS: i32 = 32;
/// No round moves a point by more than this many metres.
const LONGEST_MOVE: f64 = 0.25;
/// A point's foot on the given line is sought within this many sides of where it last was.
const SEARCHED_SIDES: usize = 3;

/// A point of a faired line.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FairPoint {
    pub position: Vector,
    /// The unit tangent.
    pub forward: Vector,
    /// In 1/m, positive in a left bend.
    pub curvature: f64,
    /// Where it is abreast of the given line, counted in that line's sides.
    pub foot: f64,
}

/// As many points as are `given`, which must be at least four, evenly spaced and about half a metre
/// apart. The line starts where and as the given one does, and ends where that does.
pub(crate) fn fair(given: &[Vector], max_curvature: f64) -> Vec<FairPoint> {
    let unmoved = |(k, &position): (usize, &Vector)| FairPoint {
        position,
        forward: Vector::x(),
        curvature: 0.0,
        foot: k as f64,
    };
    let mut line: Vec<_> = given.iter().enumerate().map(unmoved).collect();
    round_corners(&mut line);
    for round in 1..=ROUNDS {
        let spacing = respace(&mut line);
        measure(&mut line);
        let ramp = libm::scalbn(1.0, (round - RAMP_ROUNDS).min(0));
        let moves = newton_step(&mut line, given, spacing, max_curvature, ramp);
        for (point, aside) in line.iter_mut().zip(moves) {
            point.position += left_of(point.forward) * aside.clamp(-LONGEST_MOVE, LONGEST_MOVE);
        }
    }
    measure(&mut line);
    line
}

/// Averages neighbours a few times, so that points which move sideways at a corner do not cross.
fn round_corners(line: &mut [FairPoint]) {
    for _ in 0..4 {
        let mut before = line[1].position;
        for k in 2..line.len() - 1 {
            let own = line[k].position;
            line[k].position += ((before - own) + (line[k + 1].position - own)) / 4.0;
            before = own;
        }
    }
}

/// Slides the points along the line until they are evenly spaced. Gives their spacing.
fn respace(line: &mut [FairPoint]) -> f64 {
    let old = line.to_vec();
    let side = |k: usize| (old[k + 1].position - old[k].position).norm();
    let sides = old.len() - 1;
    let spacing = (0..sides).map(side).sum::<f64>() / sides as f64;
    let mut k = 0;
    let mut along = 0.0;
    for point in &mut line[1..sides] {
        along += spacing;
        while k + 1 < sides && along > side(k) {
            along -= side(k);
            k += 1;
        }
        let share = along / side(k).max(f64::MIN_POSITIVE);
        point.position = old[k].position + (old[k + 1].position - old[k].position) * share;
        point.foot = old[k].foot + (old[k + 1].foot - old[k].foot) * share;
    }
    spacing
}

/// Gives each point its tangent and curvature. The ends take the curvature of their neighbours.
fn measure(line: &mut [FairPoint]) {
    let last = line.len() - 1;
    for k in 0..=last {
        let behind = line[k].position - line[k.saturating_sub(1)].position;
        let ahead = line[last.min(k + 1)].position - line[k].position;
        let turn = bearing(Vector::new(behind.dot(&ahead), behind.perp(&ahead)));
        line[k].forward = (behind + ahead).try_normalize(0.0).unwrap_or(Vector::x());
        line[k].curvature = 2.0 * turn / (behind.norm() + ahead.norm()).max(1e-6);
    }
    line[0].curvature = line[1].curvature;
    line[last].curvature = line[last - 1].curvature;
}

/// How far each point should move to its left. `ramp` multiplies the weights of the curvature.
fn newton_step(
    line: &mut [FairPoint],
    given: &[Vector],
    spacing: f64,
    max_curvature: f64,
    ramp: f64,
) -> Vec<f64> {
    let last = line.len() - 1;
    let mut system = LeastSquares::new(line.len());
    for (k, point) in line.iter_mut().enumerate() {
        let offset = find_foot(point, given);
        if [0, 1, last].contains(&k) {
            system.add(PIN_WEIGHT, k, &[1.0], -offset);
        } else {
            let steepness = sixth_power(offset / LEEWAY);
            let weight = 1.0 + 7.0 * steepness;
            system.add(weight, k, &[1.0], -offset * (1.0 + steepness) / weight);
        }
    }
    // Moving the points to the left by d adds d″ + κ²d to the curvature κ.
    let outer = 1.0 / (spacing * spacing);
    let middle = |k: usize| line[k].curvature * line[k].curvature - 2.0 * outer;
    for k in 1..last {
        let curvature = line[k].curvature;
        let excess = curvature - curvature.clamp(-max_curvature, max_curvature);
        if excess != 0.0 {
            let factors = [outer, middle(k), outer];
            system.add(ramp * ramp * CURVATURE_WEIGHT, k - 1, &factors, -excess);
        }
        if k + 1 < last {
            let factors = [-outer, outer - middle(k), middle(k + 1) - outer, outer];
            let weight = ramp.sqrt() * sixth_power(STIFFNESS) * outer;
            system.add(weight, k - 1, &factors, curvature - line[k + 1].curvature);
        }
    }
    system.solve()
}

/// Updates the point's foot, and gives how far the point is to the left of the given line.
fn find_foot(point: &mut FairPoint, given: &[Vector]) -> f64 {
    let near = point.foot as usize;
    let mut least = f64::INFINITY;
    let mut offset = 0.0;
    for k in near.saturating_sub(SEARCHED_SIDES)..(near + SEARCHED_SIDES).min(given.len() - 1) {
        let side = given[k + 1] - given[k];
        let foot = nearest_on_segment(point.position, given[k], given[k + 1]);
        let away = point.position - foot;
        if away.norm_squared() < least {
            least = away.norm_squared();
            offset = away.norm().copysign(point.forward.perp(&away));
            point.foot = k as f64 + (foot - given[k]).norm() / side.norm().max(f64::MIN_POSITIVE);
        }
    }
    offset
}

fn sixth_power(value: f64) -> f64 {
    let cube = value * value * value;
    cube * cube
}
