//! The lane sensor: what a driver judges of the traffic, as distances along the lanes.

mod reading;

use std::sync::Arc;

pub use reading::{Gap, LaneGaps, LanePosition, LaneReading, Neighbour};

use super::effects::{Draws, Quantity};
use super::family::{Family, Sighting, View};
use super::limits::{SettingError, require_non_negative};
use crate::geometry::{Polyline, Pose, Vector, bearing, wrap};
use crate::road::{Network, Reach, Side, Spot, Toward};
use crate::scene::{Ego, Object, Reason};

/// The line along which distances are measured.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Along {
    /// The centre of the lane that the object is on.
    #[default]
    Lane,
    /// The road's left edge, which in a bend gives all lanes the same scale.
    LeftEdge,
}

/// An object's centre on one lane. In a junction it may be on several.
#[derive(Clone, Copy, Debug)]
struct Placement {
    /// Its place in the view.
    index: usize,
    lane: usize,
    /// In the world.
    object: Object,
}

/// The family of lane sensors. It measures from the mount point to the centres of objects.
#[derive(Clone, Debug)]
pub struct LaneSensor {
    road: Ruler,
    range_ahead: f64,
    range_behind: f64,
    // Buffers
    spot: Option<Spot>,
    placements: Vec<Placement>,
    reach: Reach,
}

/// Measures on a map.
#[derive(Clone, Debug)]
struct Ruler {
    network: Arc<Network>,
    along: Along,
}

impl Ruler {
    fn line(&self, lane: usize) -> &Polyline {
        let lanes = self.network.lanes();
        match self.along {
            Along::Lane => &lanes[lane].centre,
            Along::LeftEdge => &lanes[self.network.leftmost(lane)].left.line,
        }
    }

    /// The station abreast of an object, and how fast that moves.
    fn measure(&self, lane: usize, object: &Object) -> (f64, f64) {
        let (line, position) = (self.line(lane), object.pose.position);
        let station = line.station_of(position);
        let (foot, forward) = line.at(station);
        let stretch = 1.0 - line.curvature_at(station) * forward.perp(&(position - foot));
        (station, object.velocity.dot(&forward) / stretch.max(0.1))
    }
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
            spot: None,
            placements: Vec::new(),
            reach: Reach::default(),
        })
    }

    /// The nearest two objects on one side of `own` along `lane`. Marks all in range as seen.
    fn scan(
        &mut self,
        (lane, toward): (usize, Toward),
        own: &Object,
        view: &View,
        sightings: &mut [Sighting],
    ) -> [Gap; 2] {
        let road = &self.road;
        let length_of = |lane: usize| road.line(lane).length();
        let (station, speed) = road.measure(lane, own);
        let (sign, range, to_end) = match toward {
            Toward::Ahead => (1.0, self.range_ahead, length_of(lane) - station),
            Toward::Behind => (-1.0, self.range_behind, station),
        };
        let range = range * view.range_factor;
        let reached = self
            .reach
            .explore(&road.network, (lane, toward), range - to_end, length_of);

        let mut nearest: [Option<Neighbour>; 2] = [None; 2];
        for placement in &self.placements {
            let beyond = reached.iter().find(|(other, _)| *other == placement.lane);
            if beyond.is_none() && placement.lane != lane {
                continue;
            }
            let (at, its_speed) = road.measure(placement.lane, &placement.object);
            // One that is exactly abreast is ahead.
            let is_direct = placement.lane == lane && (at >= station) == (toward == Toward::Ahead);
            let distance = match (beyond, toward) {
                _ if is_direct => (at - station).abs(),
                (Some((_, between)), Toward::Ahead) => to_end + between + at,
                (Some((_, between)), Toward::Behind) => {
                    to_end + between + length_of(placement.lane) - at
                }
                (None, _) => continue,
            };
            if distance > range {
                continue;
            }
            let (id, point) = (
                placement.object.id,
                view.objects[placement.index].pose.position,
            );
            sightings[placement.index] = Sighting::Seen {
                point,
                visibility: 1.0,
            };
            if !view.is_missed(id) {
                let rate = sign * (its_speed - speed);
                rank(&mut nearest, Neighbour { id, distance, rate });
            }
        }
        let (imperfection, noise) = (view.imperfection, view.imperfection.noise);
        nearest.map(|found| match found {
            None => Gap::Free,
            Some(Neighbour { id, distance, rate }) => Gap::To(Neighbour {
                id,
                distance: (distance + imperfection.error(noise.range, id, Quantity::Range))
                    .max(0.0),
                rate: rate + imperfection.error(noise.range_rate, id, Quantity::RangeRate),
            }),
        })
    }
}

/// Keeps the nearest two distinct objects, in order.
fn rank(nearest: &mut [Option<Neighbour>; 2], new: Neighbour) {
    let beats = |known: Option<Neighbour>| known.is_none_or(|known| new.distance < known.distance);
    let is_first = nearest[0].is_some_and(|first| first.id == new.id);
    match (beats(nearest[0]), is_first) {
        (true, true) => nearest[0] = Some(new),
        (true, false) => *nearest = [Some(new), nearest[0]],
        (false, false) if beats(nearest[1]) => nearest[1] = Some(new),
        (false, _) => {}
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
        let lane = network
            .locate(carried(ego, mount).pose)
            .map(|spot| spot.lane);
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
        _: &mut Option<usize>,
        reading: &mut LaneReading,
        sightings: &mut Vec<Sighting>,
    ) {
        sightings.resize(view.objects.len(), Sighting::Unseen(Reason::Outside));
        *reading = LaneReading::OFF_ROAD;
        let (network, own) = (self.road.network.clone(), carried(view.ego, view.mount));
        self.spot = network.locate(own.pose);
        let Some(spot) = self.spot else {
            return;
        };
        reading.position = Some(LanePosition {
            lanelet: network.lanes()[spot.lane].id,
            station: spot.station,
            offset: spot.offset,
            heading: wrap(own.pose.yaw - bearing(spot.forward)),
        });

        let sensor = view.ego.pose.axes().pose_to_parent(view.mount).axes();
        self.placements.clear();
        for (index, object) in view.objects.iter().enumerate() {
            let object = object.to_parent(&sensor);
            let lanes = network.spots(object.pose.position).map(|spot| spot.lane);
            self.placements.extend(lanes.map(|lane| Placement {
                index,
                lane,
                object,
            }));
        }

        let mut scan = |lane: usize| {
            let [ahead, second_ahead] = self.scan((lane, Toward::Ahead), &own, view, sightings);
            let [behind, _] = self.scan((lane, Toward::Behind), &own, view, sightings);
            LaneGaps {
                ahead,
                second_ahead,
                behind,
            }
        };
        reading.own = scan(spot.lane);
        for (side, gaps) in [
            (Side::Left, &mut reading.left),
            (Side::Right, &mut reading.right),
        ] {
            for (gaps, lane) in gaps.iter_mut().zip(network.beside(spot.lane, side)) {
                *gaps = scan(lane);
            }
        }
    }

    fn rest(&self, _: &Option<usize>, reading: &mut LaneReading) {
        *reading = LaneReading::default();
    }

    fn ghost_position(&self, view: &View, draws: &mut Draws) -> Option<Vector> {
        let spot = self.spot?;
        let centre = &self.road.network.lanes()[spot.lane].centre;
        let reach = (self.range_ahead * view.range_factor).min(centre.length() - spot.station);
        let point = centre.at(spot.station + reach * draws.uniform()).0;
        Some(
            view.ego
                .pose
                .axes()
                .pose_to_parent(view.mount)
                .axes()
                .point_to_local(point),
        )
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
