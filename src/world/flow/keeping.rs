//! Keeping a vehicle's corners in its lane. Its axles are on the centreline, unless a corner would
//! then cross a bound: in a tight bend, at a kink, or where the centreline is not in the middle.

use super::path::Path;
use super::roadway::Roadway;
use super::room::clearance;
use crate::geometry::{Vector, left_of};
use crate::road::Side;
use crate::scene::Object;
use crate::world::motion::{AXLE_SHARE, axle_reach};

/// Lanes meet at a slant, so a corner may be beside one that is this many metres along the path.
const OVERLAP: f64 = 4.0;
/// Each round moves an end by at most this many metres.
const LONGEST_MOVE: f64 = 0.5;
/// Moving one end turns the vehicle, and a bound need not be parallel to it, so it takes a few rounds.
const ROUNDS: usize = 3;

impl Path {
    /// The rear and the front axle of `vehicle`, once it has gone `distance` farther.
    pub fn axles(&self, roadway: &Roadway, vehicle: &Object, distance: f64) -> [Vector; 2] {
        let reach = axle_reach(vehicle.length);
        let mut axles = [-reach, reach].map(|axle| self.at(roadway, distance + axle).0);
        let half = vehicle.length / 2.0;
        let is_tight = |(lane, _): (usize, f64)| roadway.guides[lane].is_tight;
        if !self.near(roadway, distance, half + OVERLAP).any(is_tight) {
            return axles;
        }
        for _ in 0..ROUNDS {
            let [rear, front] = axles;
            let Some(forward) = (front - rear).try_normalize(0.0) else {
                break;
            };
            let left = left_of(forward);
            let [at_tail, at_nose] = [-half, half].map(|end| {
                let middle = (rear + front) / 2.0 + forward * end;
                self.move_to_fit(roadway, distance + end, middle, left * vehicle.width / 2.0)
            });
            if at_tail == 0.0 && at_nose == 0.0 {
                break;
            }
            let shift = (at_tail + at_nose) / 2.0;
            let swing = (at_nose - at_tail) * AXLE_SHARE;
            axles = [
                rear + left * (shift - swing),
                front + left * (shift + swing),
            ];
        }
        axles
    }

    /// How far to the left a bumper at `distance` must move, whose corners are `middle` ± `to_left`.
    /// In a lane that is too narrow for it, it sticks out equally on both sides.
    fn move_to_fit(
        &self,
        roadway: &Roadway,
        distance: f64,
        middle: Vector,
        to_left: Vector,
    ) -> f64 {
        let inside = |side: Side, corner: Vector| {
            let lanes = self.near(roadway, distance, OVERLAP);
            let all =
                lanes.map(|(lane, station)| clearance(roadway.lane(lane), side, station, corner));
            let nearest = all.min_by(|a, b| a.distance.total_cmp(&b.distance));
            nearest.map_or(f64::INFINITY, |bound| bound.inside)
        };
        let most = inside(Side::Left, middle + to_left);
        let least = -inside(Side::Right, middle - to_left);
        let needed = if least > most {
            (least + most) / 2.0
        } else {
            least.max(0.0).min(most)
        };
        needed.clamp(-LONGEST_MOVE, LONGEST_MOVE)
    }

    /// The lanes within `reach` of `distance`, each with the station there, which may be beyond it.
    fn near(
        &self,
        roadway: &Roadway,
        distance: f64,
        reach: f64,
    ) -> impl Iterator<Item = (usize, f64)> {
        self.spans(roadway)
            .map(move |(lane, start)| (lane, distance - start))
            .take_while(move |&(_, station)| station > -reach)
            .filter(move |&(lane, station)| station < roadway.lane(lane).length() + reach)
    }
}
