//! The roadside sensor: a range sensor on a post, which also gives distances along the road.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::effects::Draws;
use super::family::{Family, Sighting, View};
use super::limits::{SettingError, require, require_finite};
use super::range::{Range, Scan};
use super::{ObjectList, renew};
use crate::geometry::{Polyline, Pose, Vector, bearing, direction, left_of, wrap};
use crate::road::{Line, Network, Route};
use crate::scene::{Detection, Ego};

/// A place beside a road, in the coordinates of the road's left edge.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Post {
    /// Metres along the edge.
    pub station: f64,
    /// Metres to its left, so the lanes are at negative offsets.
    pub offset: f64,
    /// The sensor's axis, in radians to the left of the road's direction.
    pub yaw: f64,
}

/// What a roadside sensor measures beside its object list.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RoadsideReading {
    /// The rays, if it has any.
    pub scan: Scan,
    /// For each detection, its slot and the metres along the road from the post to its measured
    /// point, positive in the direction of travel.
    pub road_distances: Vec<(usize, f64)>,
    /// The same for the closest detection.
    pub closest: Option<f64>,
}

/// The family of roadside sensors. Leave the mount at zero, and step it with [`Self::ego`].
#[derive(Clone, Debug)]
pub struct Roadside {
    range: Range,
    pose: Pose,
    /// The part of the road's left edge that is near the post.
    edge: Arc<Polyline>,
    /// The post's station on that part.
    station: f64,
}

impl Roadside {
    /// `road` is a route on `network` whose left bound is the edge, as [`Network::left_edge`] gives.
    pub fn new(
        range: Range,
        network: &Network,
        road: &Route,
        post: Post,
    ) -> Result<Self, SettingError> {
        let edge = road.line(network, Line::Left);
        let length = edge.length();
        let is_on_road = road.is_closed() || (0.0..=length + 1e-6).contains(&post.station);
        require(
            "station",
            post.station,
            is_on_road,
            "one between the ends of the road",
        )?;
        require_finite("offset", post.offset)?;
        require_finite("yaw", post.yaw)?;

        // Round a bend, what is in range can be farther along the road than it is away.
        let reach = 2.0 * range.max_range() + post.offset.abs();
        let (station, reach, laps) = if road.is_closed() {
            (
                post.station.rem_euclid(length),
                reach.min(length / 2.0),
                &[-length, 0.0, length][..],
            )
        } else {
            (post.station, reach, &[0.0][..])
        };
        let parts = laps.iter().map(|lap| {
            [station - reach, station + reach].map(|end| (end - lap).clamp(0.0, length))
        });
        let near = parts
            .filter(|[from, to]| from < to)
            .flat_map(|[from, to]| edge.part(from, to));
        let (near, (point, forward)) = (Polyline::bent(near), edge.at(station));
        Ok(Self {
            range,
            pose: Pose {
                position: point + left_of(forward) * post.offset,
                yaw: wrap(bearing(forward) + post.yaw),
            },
            station: if road.is_closed() {
                reach
            } else {
                reach.min(station)
            },
            edge: Arc::new(near.unwrap_or(edge)),
        })
    }

    /// The post, as the standing vehicle that carries the sensor.
    pub fn ego(&self) -> Ego {
        Ego {
            pose: self.pose,
            ..Ego::default()
        }
    }

    /// From the reported range and azimuth, so that it has their noise.
    fn road_distance(&self, detection: &Detection) -> f64 {
        let point =
            self.pose.position + direction(self.pose.yaw + detection.azimuth) * detection.range;
        let station = self.edge.station_of(point);
        let (foot, forward) = self.edge.at(station);
        // Beyond its ends, the road counts as going straight on.
        let is_end = station <= 0.0 || station >= self.edge.length();
        station - self.station
            + if is_end {
                forward.dot(&(point - foot))
            } else {
                0.0
            }
    }
}

impl Family for Roadside {
    type Reading = RoadsideReading;
    type Memory = ();

    fn look(
        &mut self,
        view: &mut View,
        memory: &mut (),
        reading: &mut RoadsideReading,
        sightings: &mut Vec<Sighting>,
    ) {
        self.range.look(view, memory, &mut reading.scan, sightings);
    }

    fn rest(&self, memory: &(), reading: &mut RoadsideReading) {
        self.range.rest(memory, &mut reading.scan);
    }

    fn ghost_position(&self, view: &View, draws: &mut Draws) -> Option<Vector> {
        self.range.ghost_position(view, draws)
    }

    fn covers(&self, view: &View, point: Vector) -> bool {
        self.range.covers(view, point)
    }

    fn relabel(reading: &mut RoadsideReading, label: impl Fn(i64) -> i64) {
        Range::relabel(&mut reading.scan, label);
    }

    fn complete(&self, list: &mut ObjectList<RoadsideReading>) {
        let distances = list
            .slots
            .iter()
            .filter_map(|slot| Some((slot.index, self.road_distance(slot.detection.as_ref()?))));
        renew(&mut list.reading.road_distances, list.slots.capacity());
        list.reading.road_distances.extend(distances);
        list.reading.closest = list.closest.map(|closest| self.road_distance(&closest));
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::TAU;

    use super::*;
    use crate::road::Place;
    use crate::scene::Object;
    use crate::sensor::range::Detail;
    use crate::sensor::{Conditions, Sensor, Settings};

    fn roadside(network: &Network, station: f64, offset: f64) -> Result<Roadside, SettingError> {
        let road = network.left_edge(&Place::Lanelet(1)).unwrap();
        let range = Range::new(Detail::Centre, 100.0, TAU).unwrap();
        let post = Post {
            station,
            offset,
            yaw: 0.25,
        };
        Roadside::new(range, network, &road, post)
    }

    #[test]
    fn the_post_is_where_the_formula_puts_it_in_a_bend_to_either_side() {
        for (curvature, offset) in [(0.01, -2.0), (0.01, 3.0), (-0.01, -2.0), (-0.004, 6.0)] {
            let arc = format!(r#"{{"type": "arc", "length": 90, "curvature": {curvature}}}"#);
            let start = r#"{"x": 7, "y": -3, "heading": 2}"#;
            let map = format!(r#"{{"start": {start}, "sections": [{{"segments": [{arc}]}}]}}"#);
            let network = Network::parse(&map).unwrap();
            let pose = roadside(&network, 50.0, offset).unwrap().ego().pose;

            let (radius, turn) = (1.0 / curvature, 50.0_f64 * curvature);
            let (sine, cosine) = turn.sin_cos();
            let bracket = Vector::new(
                (radius - offset) * sine,
                radius - (radius - offset) * cosine,
            );
            let expected = Pose::new(7.0, -3.0, 2.0).axes().pose_to_parent(Pose {
                position: bracket,
                yaw: turn + 0.25,
            });
            assert!((pose.position - expected.position).norm() < 1e-9);
            assert!((pose.yaw - expected.yaw).abs() < 1e-9);
            assert!(roadside(&network, 90.1, offset).is_err());
        }
    }

    #[test]
    fn road_distances_round_the_circle_are_arcs_of_its_left_edge_across_the_seam_too() {
        let circle = Network::embedded("circle").unwrap();
        for station in [0.0, 10.0, 300.0, 620.0, -30.0, 1000.0] {
            let family = roadside(&circle, station, 2.0).unwrap();
            let (ego, aparts) = (family.ego(), [-0.7_f64, -0.01, 0.2, 0.9]);
            let cars = [0, 1, 2, 3].map(|k| {
                let (sine, cosine) = (station / 100.0 + aparts[k]).sin_cos();
                Some(Object {
                    id: k as i64,
                    pose: Pose::new(108.75 * sine, 108.75 * (1.0 - cosine), 0.0),
                    ..Object::default()
                })
            });
            let mut sensor = Sensor::new(family, Settings::default()).unwrap();
            sensor
                .step(0.0, 0.1, &cars, &ego, Conditions::default())
                .unwrap();
            let reading = &sensor.sample().value.reading;
            assert_eq!(reading.road_distances.len(), 4);
            for &(slot, distance) in &reading.road_distances {
                assert!(
                    (distance - 100.0 * aparts[slot]).abs() < 1e-6,
                    "at {station} m"
                );
            }
            assert!((reading.closest.unwrap() + 1.0).abs() < 1e-6);
        }
    }
}
