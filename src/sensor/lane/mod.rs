//! The lane sensor: what a driver judges of the traffic, as distances along the lanes.

mod reading;
mod ruler;
#[cfg(test)]
mod tests;

use std::f64::consts::FRAC_PI_2;
use std::sync::Arc;

pub use reading::{Gap, LaneGaps, LanePosition, LaneReading, Neighbour};
pub use ruler::Along;
use ruler::{Progress, Ruler};

use super::effects::Draws;
use super::family::{Family, Sighting, View};
use super::limits::{SettingError, require_non_negative};
use super::measurement::Measurement;
use super::on_map::OriginCheck;
use super::renew;
use crate::geometry::{Pose, Vector, bearing, wrap};
use crate::road::{Ground, Network, Reach, Side, Spot, Toward};
use crate::scene::{Ego, Object, Reason};

/// Room is kept for each object to be on this many lanes, so that a junction needs no allocation.
const USUAL_OVERLAP: usize = 4;

/// The family of lane sensors. It measures from the mount point to the centres of objects.
#[derive(Clone, Debug)]
pub struct LaneSensor {
    road: Ruler,
    range_ahead: f64,
    range_behind: f64,
    origin_check: OriginCheck,
    // Buffers
    /// The sensor's place, and the direction along its lane in which the vehicle faces.
    bearings: Option<(Spot, Toward)>,
    /// Each object's place in the view, and its centre on a lane. In a junction it is on several.
    placements: Vec<(usize, Progress)>,
    reach: Reach,
    /// Each object that is in range on one of the lanes.
    candidates: Vec<Candidate>,
    /// For each object of the view that is reported, the errors of its range and its range rate.
    errors: Vec<Option<[f64; 2]>>,
    /// The true range to the centre of each object of the view.
    ranges: Vec<f64>,
}

/// Which of a reading's lanes, and which way on it.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Outlook {
    /// The own lane, then the two to the left and the two to the right.
    lane: usize,
    is_ahead: bool,
}

/// An object that bounds a gap if it is reported, and no nearer one is.
#[derive(Clone, Copy, Debug)]
struct Candidate {
    outlook: Outlook,
    /// Its place in the view.
    entry: usize,
    /// With no errors.
    neighbour: Neighbour,
}

impl LaneSensor {
    /// The ranges are in metres along the road.
    pub fn new(
        network: Arc<Network>,
        along: Along,
        range_ahead: f64,
        range_behind: f64,
    ) -> Result<Self, SettingError> {
        require_non_negative("range_ahead", range_ahead)?;
        require_non_negative("range_behind", range_behind)?;
        Ok(Self {
            road: Ruler { network, along },
            range_ahead,
            range_behind,
            origin_check: OriginCheck::default(),
            bearings: None,
            placements: Vec::new(),
            reach: Reach::default(),
            candidates: Vec::new(),
            errors: Vec::new(),
            ranges: Vec::new(),
        })
    }

    /// The road under the sensor, unless the map is flat. Between levels, the vehicle's own z
    /// decides, or else the lane that it was `last` on.
    fn ground(&self, pose: Pose, given: Option<f64>, last: Option<usize>) -> Option<Ground> {
        let network = Some(&self.road.network).filter(|network| !network.is_flat)?;
        let kept = || {
            let lane = network.lanes().get(last?)?;
            Some(lane.height_at(lane.centre.station_of(pose.position)))
        };
        network.ground(pose, given.or_else(kept))
    }

    fn place_objects(&mut self, view: &View, ground: Option<Ground>) {
        let (road, sensor) = (&self.road, view.in_world());
        self.placements.clear();
        self.placements.reserve(USUAL_OVERLAP * view.objects.len());
        for (index, object) in view.objects.iter().enumerate() {
            if !view.stands_in_the_way(index) {
                continue;
            }
            let object = object.to_parent(&sensor);
            let level = ground.and_then(|own| view.level_of(index, &road.network, &own));
            for spot in road.network.spots_at(object.pose.position, level) {
                self.placements.push((index, road.at(&spot, &object)));
            }
        }
    }

    /// Marks the objects within `range` to one side of `own` as seen, and as candidates for a gap.
    fn scan(
        &mut self,
        outlook: Outlook,
        own: Progress,
        (toward, range): (Toward, f64),
        view: &View,
        sightings: &mut [Sighting],
    ) {
        let length_of = |lane: usize| self.road.length(lane);
        let (sign, to_end) = match toward {
            Toward::Ahead => (1.0, length_of(own.lane) - own.station),
            Toward::Behind => (-1.0, own.station),
        };
        let (network, range) = (&self.road.network, range * view.range_factor);
        let reached = (self.reach).explore(network, (own.lane, toward), range - to_end, length_of);
        let distance_to = |other: Progress| {
            // One that is exactly abreast is ahead.
            let is_that_way = (other.station >= own.station) == (toward == Toward::Ahead);
            if other.lane == own.lane && is_that_way {
                return Some((other.station - own.station).abs());
            }
            let (_, between) = reached.iter().find(|(lane, _)| *lane == other.lane)?;
            let from_near_end = match toward {
                Toward::Ahead => other.station,
                Toward::Behind => length_of(other.lane) - other.station,
            };
            Some(to_end + between + from_near_end)
        };

        for &(index, other) in &self.placements {
            let Some(distance) = distance_to(other).filter(|&distance| distance <= range) else {
                continue;
            };
            let Object { id, pose, .. } = view.objects[index];
            sightings[index] = Sighting::whole(pose.position);
            let rate = sign * (other.speed - own.speed);
            self.candidates.push(Candidate {
                outlook,
                entry: index,
                neighbour: Neighbour { id, distance, rate },
            });
        }
    }

    /// The gap to a reported object, with the errors of its detection.
    fn gap_to(
        &self,
        Candidate {
            entry, neighbour, ..
        }: Candidate,
    ) -> Gap {
        let [range_error, rate_error] = self.errors[entry].unwrap_or_default();
        Gap::To(Neighbour {
            distance: (neighbour.distance + range_error).max(0.0),
            rate: neighbour.rate + rate_error,
            ..neighbour
        })
    }
}

/// Keeps the nearest two distinct objects, in order.
fn rank(nearest: &mut [Option<Candidate>; 2], new: Candidate) {
    let distance = new.neighbour.distance;
    let beats =
        |known: Option<Candidate>| known.is_none_or(|known| distance < known.neighbour.distance);
    let is_first = nearest[0].is_some_and(|first| first.entry == new.entry);
    match (beats(nearest[0]), is_first) {
        (true, true) => nearest[0] = Some(new),
        (true, false) => *nearest = [Some(new), nearest[0]],
        (false, false) if beats(nearest[1]) => nearest[1] = Some(new),
        (false, _) => {}
    }
}

/// The gaps of the lane that an [`Outlook`] names.
fn lane_gaps(reading: &mut LaneReading, lane: usize) -> &mut LaneGaps {
    match lane {
        0 => &mut reading.own,
        1 | 2 => &mut reading.left[lane - 1],
        _ => &mut reading.right[lane - 3],
    }
}

/// The mount point in the world, with the vehicle's heading.
fn carried(ego: &Ego, mount: Pose) -> Object {
    let local = Object {
        pose: Pose { yaw: 0.0, ..mount },
        velocity: ego.velocity_at(mount.position),
        ..Object::default()
    };
    local.to_parent(&ego.pose.axes())
}

impl Family for LaneSensor {
    type Reading = LaneReading;
    /// The lane at the last step.
    type Memory = Option<usize>;

    fn forces_sample(&self, ego: &Ego, mount: Pose, last: &mut Option<usize>) -> bool {
        let network = &self.road.network;
        let pose = carried(ego, mount).pose;
        let level = self.ground(pose, None, *last).map(|ground| ground.z);
        let lane = network.locate_at(pose, level).map(|spot| spot.lane);
        let (Some(old), Some(new)) = (std::mem::replace(last, lane), lane) else {
            return false;
        };
        // The change may fall in the same step as a join.
        let was_on =
            |other: usize| other == old || network.lanes()[old].successors.contains(&other);
        [Side::Left, Side::Right]
            .into_iter()
            .any(|side| network.beside(new, side).any(was_on))
    }

    fn look(
        &mut self,
        view: &mut View,
        last: &mut Option<usize>,
        reading: &mut LaneReading,
        sightings: &mut Vec<Sighting>,
    ) {
        sightings.resize(view.objects.len(), Sighting::Unseen(Reason::Outside));
        *reading = LaneReading::OFF_ROAD;
        self.bearings = None;
        renew(&mut self.candidates, 2 * USUAL_OVERLAP * view.slots);
        renew(&mut self.errors, view.slots);
        self.errors.resize(view.objects.len(), None);
        renew(&mut self.ranges, view.slots);
        (self.ranges).extend(
            view.objects
                .iter()
                .map(|object| object.pose.position.norm()),
        );
        let (network, own) = (self.road.network.clone(), carried(view.ego, view.mount));
        (view.warnings).extend(self.origin_check.warning(&network, view.ego.pose.position));
        let ground = self.ground(own.pose, view.own_level(), *last);
        let Some(spot) = network.locate_at(own.pose, ground.map(|ground| ground.z)) else {
            return;
        };
        if ground.is_some() {
            *last = Some(spot.lane);
        }
        let heading = wrap(own.pose.yaw - bearing(spot.forward));
        reading.position = Some(LanePosition {
            lanelet: network.lanes()[spot.lane].id,
            station: spot.station,
            offset: spot.offset,
            heading,
        });
        // On the oncoming lane, ahead and left are still the driver's.
        let (ahead, behind, left, right) = if heading.abs() <= FRAC_PI_2 {
            (Toward::Ahead, Toward::Behind, Side::Left, Side::Right)
        } else {
            (Toward::Behind, Toward::Ahead, Side::Right, Side::Left)
        };
        self.bearings = Some((spot, ahead));
        self.place_objects(view, ground);

        let (ahead, behind) = ((ahead, self.range_ahead), (behind, self.range_behind));
        let mut scan_lane = |place: usize, lane: usize| {
            let own = if lane == spot.lane {
                self.road.at(&spot, &own)
            } else {
                self.road.abreast(lane, &own)
            };
            for (is_ahead, way) in [(true, ahead), (false, behind)] {
                let outlook = Outlook {
                    lane: place,
                    is_ahead,
                };
                self.scan(outlook, own, way, view, sightings);
            }
            *lane_gaps(reading, place) = LaneGaps::default();
        };
        scan_lane(0, spot.lane);
        for (side, places) in [(left, 1..3), (right, 3..5)] {
            for (place, lane) in places.zip(network.beside(spot.lane, side)) {
                scan_lane(place, lane);
            }
        }
    }

    fn read_off(&mut self, reported: &[Measurement], reading: &mut LaneReading) {
        for seen in reported {
            if let Some(entry) = seen.entry {
                let range_error = match seen.track.coasted {
                    Some(_) => seen.object.pose.position.norm() - self.ranges[entry],
                    None => seen.range_error,
                };
                self.errors[entry] = Some([range_error, seen.range_rate_error]);
            }
        }
        for candidates in self.candidates.chunk_by(|a, b| a.outlook == b.outlook) {
            let mut nearest = [None; 2];
            let is_reported = |candidate: &&Candidate| self.errors[candidate.entry].is_some();
            for &candidate in candidates.iter().filter(is_reported) {
                rank(&mut nearest, candidate);
            }
            let [first, second] =
                nearest.map(|found| found.map_or(Gap::Free, |it| self.gap_to(it)));
            let Outlook { lane, is_ahead } = candidates[0].outlook;
            let gaps = lane_gaps(reading, lane);
            if is_ahead {
                gaps.ahead = first;
                gaps.second_ahead = second;
            } else {
                gaps.behind = first;
            }
        }
    }

    fn rest(&self, _: &Option<usize>, reading: &mut LaneReading) {
        *reading = LaneReading::default();
    }

    fn ghost_position(&self, view: &View, draws: &mut Draws) -> Option<Vector> {
        let (spot, ahead) = self.bearings?;
        let centre = &self.road.network.lanes()[spot.lane].centre;
        let range = self.range_ahead * view.range_factor;
        let reach = match ahead {
            Toward::Ahead => range.min(centre.length() - spot.station),
            Toward::Behind => -range.min(spot.station),
        };
        let point = centre.at(spot.station + reach * draws.uniform()).0;
        Some(view.in_world().point_to_local(point))
    }

    fn relabel(reading: &mut LaneReading, label: impl Fn(i64) -> i64) {
        for lane in [&mut reading.own]
            .into_iter()
            .chain(&mut reading.left)
            .chain(&mut reading.right)
        {
            for gap in [&mut lane.ahead, &mut lane.second_ahead, &mut lane.behind] {
                if let Gap::To(neighbour) = gap {
                    neighbour.id = label(neighbour.id);
                }
            }
        }
    }
}
