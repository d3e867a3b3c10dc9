//! Who is in the way on each lane. It goes by footprints, so a vehicle that straddles two lanes,
//! the ego and a pedestrian all count alike.

use super::marks::{MARK_SPACING, Mark, SIDE_MARGIN};
use super::path::Path;
use super::roadway::Roadway;
use crate::geometry::{Vector, direction};
use crate::scene::Object;

/// A road user's part of one lane.
#[derive(Clone, Copy, Debug)]
pub struct Occupant {
    pub user: RoadUser,
    /// Stations on the lane.
    pub from: f64,
    pub to: f64,
    middle: f64,
    /// From the centreline to the road user, less what a vehicle sweeps there.
    clearance: f64,
    /// Along the lane, and never negative.
    pub speed: f64,
}

/// What drivers know of anything that is on the road.
#[derive(Clone, Copy, Debug)]
pub struct RoadUser {
    /// A simulated vehicle's place in the list. Others are numbered after those.
    pub number: usize,
    pub length: f64,
    /// The z of the road under it, if that is known and the map is not flat.
    pub level: Option<f64>,
    /// How many metres it is sure to move on, if that is known.
    pub free_run: Option<f64>,
    /// The metres ahead of it that it counts on to get through a conflict.
    pub reserved: f64,
    /// If this is only where it is about to be: the hardest that a driver brakes to let it, in m/s².
    pub courtesy: Option<f64>,
}

impl Occupant {
    /// The metres that it would need to stop, braking firmly.
    pub fn coast(&self) -> f64 {
        self.speed * self.speed / 8.0
    }
}

#[derive(Clone, Debug, Default)]
pub struct Occupancy {
    /// For each lane, ordered by station.
    lanes: Vec<Vec<Occupant>>,
    /// A buffer: each lane that one road user touches.
    touched: Vec<(usize, Occupant)>,
}

impl Occupancy {
    pub fn clear(&mut self, roadway: &Roadway) {
        self.lanes.resize_with(roadway.guides.len(), Vec::new);
        self.lanes.iter_mut().for_each(Vec::clear);
    }

    pub fn add(&mut self, roadway: &Roadway, user: RoadUser, object: &Object) {
        let (shape, facing) = (object.shape(), direction(object.pose.yaw));
        let (centre, corridor) = (shape.centre(), roadway.half_width + SIDE_MARGIN);
        let half = Vector::new(object.length, object.width) / 2.0;
        let seen_from = |mark: &Mark, clearance: f64| {
            let middle = mark.station + (centre - mark.point).dot(&mark.forward);
            let extent = match object.length {
                0.0 => half.y,
                _ => half
                    .dot(&Vector::new(facing.dot(&mark.forward), facing.perp(&mark.forward)).abs()),
            };
            Occupant {
                user,
                // A road user at an angle reaches into the lane with only a part of its extent.
                from: (middle - extent).max(mark.station - MARK_SPACING),
                to: (middle + extent).min(mark.station + MARK_SPACING),
                middle: mark.station,
                clearance,
                speed: object.velocity.dot(&mark.forward).max(0.0),
            }
        };
        for mark in roadway.marks.within(centre, shape.radius() + corridor) {
            let clearance = shape.distance_to(mark.point) - mark.sweep;
            if clearance >= corridor || user.level.is_some_and(|z| mark.is_apart_from(z)) {
                continue;
            }
            let seen = seen_from(mark, clearance);
            // The ends of a short lane that closes on itself are two places.
            let is_same = |(lane, known): &&mut (usize, Occupant)| {
                *lane == mark.lane
                    && (known.middle - seen.middle).abs() < 2.0 * shape.radius() + 5.0
            };
            match self.touched.iter_mut().find(is_same) {
                Some((_, known)) => {
                    (known.from, known.to) = (known.from.min(seen.from), known.to.max(seen.to));
                    known.middle = (known.from + known.to) / 2.0;
                    known.speed = known.speed.min(seen.speed);
                    known.clearance = known.clearance.min(clearance);
                }
                None => self.touched.push((mark.lane, seen)),
            }
        }
        for (lane, occupant) in self.touched.drain(..) {
            let list = &mut self.lanes[lane];
            list.insert(
                list.partition_point(|other| other.middle < occupant.middle),
                occupant,
            );
        }
    }

    /// The road users ahead on `path` that `asker` cannot pass, nearest first, each with the
    /// distance to its near end. A road user may come more than once.
    pub fn ahead(
        &self,
        roadway: &Roadway,
        path: &Path,
        asker: usize,
        width: f64,
    ) -> impl Iterator<Item = (f64, &Occupant)> {
        let all = path.spans(roadway).flat_map(|(lane, start)| {
            let list = &self.lanes[lane];
            let behind = list.partition_point(|occupant| start + occupant.middle <= 0.0);
            list[behind..]
                .iter()
                .map(move |occupant| (start + occupant.from, occupant))
        });
        all.filter(move |(_, occupant)| {
            occupant.user.number != asker && occupant.clearance < width / 2.0 + SIDE_MARGIN
        })
    }

    /// The last road user before a station, on its lane and on each lane that leads there, with the
    /// distance back to its near end.
    pub fn behind(
        &self,
        roadway: &Roadway,
        (lane, station): (usize, f64),
        asker: usize,
    ) -> impl Iterator<Item = (f64, &Occupant)> {
        let upstream = roadway.guides[lane].upstream.iter();
        let stations = upstream.map(move |&(other, between)| {
            (other, roadway.lane(other).length() + between + station)
        });
        [(lane, station)]
            .into_iter()
            .chain(stations)
            .filter_map(move |(lane, station)| {
                let list = &self.lanes[lane];
                let behind = &list[..list.partition_point(|occupant| occupant.middle <= station)];
                let last = behind
                    .iter()
                    .rfind(|occupant| occupant.user.number != asker)?;
                Some((station - last.to, last))
            })
    }
}
