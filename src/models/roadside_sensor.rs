//! `roadside_sensor`: a range sensor on a post beside a road.

use super::ports::object_sensor::{self, FamilyPorts, ObjectSensor};
use super::ports::{map, route};
use super::range_sensor;
use crate::fmu::model::{DataSheet, Setup, create};
use crate::fmu::unit::{METRE, RADIAN};
use crate::fmu::values::Values;
use crate::fmu::variable::Length::Objects;
use crate::fmu::variable::{Start, output, parameter, variables};
use crate::fmu::{Error, Result};
use crate::road::Place;
use crate::scene::Ego;
use crate::sensor::range::Range;
use crate::sensor::roadside::{Post, Roadside, RoadsideReading};

pub static SHEET: DataSheet = DataSheet {
    name: "roadside_sensor",
    description: "Measures objects from a post beside a road, by range and along the road",
    variables: &[
        map::parameters,
        own_variables,
        range_sensor::variables_for_centres,
        object_sensor::variables_on_a_post,
    ],
    composition: None,
    create: create::<ObjectSensor<Roadside>>,
};

const PLACED: Start = Start::Calculated(&[
    map::MAP.name(),
    map::ORIGIN.name(),
    FROM.name(),
    STATION.name(),
    OFFSET.name(),
    YAW.name(),
]);

variables! {
    fn own_variables;
    /// The place from which road.station counts: lanelet:ID, node:ID, tag:NAME or road:ID:LANE:S. If empty, the map's first lanelet.
    FROM: &str = parameter(240, "road.from", "");
    /// The sensor's distance along the road's left edge, from road.from.
    STATION: f64 = parameter(241, "road.station", 0.0).unit(METRE);
    /// The sensor's distance to the left of the road's left edge; the lanes are at negative offsets.
    OFFSET: f64 = parameter(242, "road.offset", 0.0).unit(METRE);
    /// The direction of the sensor's axis, to the left of the road's direction.
    YAW: f64 = parameter(243, "road.yaw", 0.0).unit(RADIAN);

    /// The sensor's x in the world.
    POSE_X: f64 = output(250, "pose.x", 0.0).unit(METRE).starts(PLACED);
    /// The sensor's y in the world.
    POSE_Y: f64 = output(251, "pose.y", 0.0).unit(METRE).starts(PLACED);
    /// The direction of the sensor's axis in the world.
    POSE_YAW: f64 = output(252, "pose.yaw", 0.0).unit(RADIAN).starts(PLACED);
    /// The distance along the road's left edge from the sensor to the detection's measured point, positive in the direction of travel.
    DISTANCES: f64 = output(253, "detections.roadDistance", 0.0).per(Objects).unit(METRE);
    /// The distance along the road's left edge from the sensor to the closest detection; 0 if there is none.
    CLOSEST: f64 = output(254, "closest.roadDistance", 0.0).unit(METRE);
}

impl FamilyPorts for Roadside {
    fn configure(setup: &mut Setup) -> Result<Self> {
        let range = Range::configure(setup)?;
        let network = map::read(setup)?;
        let values = &mut *setup.values;
        let from = route::place(values, FROM)?.unwrap_or(Place::Lanelet(network.lanes()[0].id));
        let road = network
            .left_edge(&from)
            .map_err(|error| Error::named(FROM.name(), error))?;
        let post = Post {
            station: values.get(STATION),
            offset: values.get(OFFSET),
            yaw: values.get(YAW),
        };
        // The bounds have checked all but the station.
        let sensor = Self::new(range, &network, &road, post).map_err(|error| {
            Error::new(format!(
                "road.{error}, which is about {:.0} m long",
                road.length()
            ))
        })?;
        let pose = sensor.ego().pose;
        values.set(POSE_X, pose.position.x);
        values.set(POSE_Y, pose.position.y);
        values.set(POSE_YAW, pose.yaw);
        Ok(sensor)
    }

    fn post(&self) -> Option<Ego> {
        Some(self.ego())
    }

    fn show(reading: &RoadsideReading, values: &mut Values) {
        Range::show(&reading.scan, values);
        let distances = values.array_mut(DISTANCES);
        distances.fill(0.0);
        for &(slot, distance) in &reading.road_distances {
            distances[slot] = distance;
        }
        values.set(CLOSEST, reading.closest.unwrap_or(0.0));
    }
}
