//! `traffic_osi`: the ground truth of a world, as an OSI `SensorView` with its lanes.

use std::sync::Arc;

use super::ports::{ego, mounting, world};
use crate::fmu::log::Log;
use crate::fmu::model::{DataSheet, Model, Setup, create};
use crate::fmu::values::Values;
use crate::fmu::variable::{Binary, Causality, binary, parameter, variables};
use crate::fmu::{Error, Result};
use crate::formats::osi::body::Body;
use crate::formats::osi::view::View;
use crate::formats::osi::{lanes, stamp, unsigned_id};
use crate::geometry::wrap;
use crate::scene::{Carrier, Ego, Object, Solid};
use crate::world::{Traffic, TrafficMemory};

pub const SHEET: DataSheet = DataSheet {
    name: "traffic_osi",
    description: "traffic with an OSI SensorView out, which holds the lanes too",
    variables: &[
        world::variables,
        own_variables,
        mounting::parameters,
        messages,
    ],
    composition: None,
    create: create::<OsiWorld>,
};

variables! {
    fn messages;
    /// The SensorView of the whole world.
    VIEW: Binary = binary(Causality::Output, 915, "OSMPSensorViewOut", "SensorView");
}

variables! {
    fn own_variables;
    /// The id of the object that carries the sensors; left at its start, the ego carries them.
    HOST_ID: i32 = parameter(200, "hostId", i32::MIN);
    /// The sensor_id that the SensorView carries.
    SENSOR_ID: i32 = parameter(201, "sensorId", 0).at_least(0.0);
}

#[derive(Clone)]
struct OsiWorld {
    traffic: Traffic,
    /// The lanes and their boundaries, encoded once.
    road: Arc<[u8]>,
    /// The object that carries the sensors, unless the ego does.
    carrier: Option<i64>,
    view: View,
}

impl Model for OsiWorld {
    type Stored = TrafficMemory;

    fn new(setup: &mut Setup) -> Result<Self> {
        let traffic = world::create(setup)?;
        let carrier = setup.values.get(HOST_ID);
        Ok(Self {
            road: lanes::encode(traffic.network()).into(),
            traffic,
            carrier: (carrier != i32::MIN).then_some(carrier.into()),
            view: View::default(),
        })
    }

    fn step(&mut self, time: f64, step: f64, values: &mut Values, log: &mut Log) -> Result {
        let before = self.carrier().copied();
        world::step(&mut self.traffic, time, step, values, log)?;
        let turn = |(before, now): (Object, &Object)| wrap(now.pose.yaw - before.pose.yaw);
        let yaw_rate = before.zip(self.carrier()).map_or(0.0, turn) / step;
        // The inputs give the ego at the start of a step, but a view shows everything at its end.
        let ego = self.traffic.ego().map(|ego| ego.carried_on(step));
        self.show(time + step, ego, yaw_rate, values);
        Ok(())
    }

    fn save(&self) -> TrafficMemory {
        self.traffic.memory.clone()
    }

    fn restore(&mut self, stored: TrafficMemory) -> Result {
        self.traffic.restore(stored).map_err(Error::new)
    }
}

impl OsiWorld {
    fn carrier(&self) -> Option<&Object> {
        let id = self.carrier?;
        self.traffic.objects().iter().find(|object| object.id == id)
    }

    /// Publishes the view of the world at `time`. `yaw_rate` is that of the carrier.
    fn show(&mut self, time: f64, ego: Option<Ego>, yaw_rate: f64, values: &mut Values) {
        // A view needs a host. With none, it stands at the origin, as an unconnected sensor does.
        let ego = ego.or_else(|| self.carrier.is_none().then(Ego::default));
        let stance = Some(ego::read_carrier(values)).filter(Carrier::is_usable);
        let road = world::ground_of_planar_ego(&self.traffic, values);
        let ego = ego.map(|ego| {
            let mut carrier = Carrier {
                ego,
                ..stance.unwrap_or_default()
            };
            if let Some(road) = road {
                carrier.z = road.z_at(ego.pose.position);
                (carrier.pitch, carrier.roll) = road.attitude(ego.pose.yaw);
            }
            self.body_of(carrier)
        });
        let host_id = (self.carrier.map(unsigned_id)).or(ego.map(|ego| ego.id));

        let view = &mut self.view;
        view.clear();
        view.stamp = Some(stamp(time));
        view.host_id = host_id;
        view.sensor_id = values.get(SENSOR_ID).try_into().ok();
        view.mounting = Some(mounting::read(values));
        view.set_precipitation_percent(self.traffic.precipitation());
        view.moving.extend(ego);
        for object in self.traffic.objects() {
            let mut body = body(&self.traffic.solid(object));
            if object.class.is_vehicle()
                && let Some(road) = self.traffic.ground(object.id, object.pose)
            {
                (body.angles.y, body.angles.x) = road.attitude(object.pose.yaw);
            }
            match Some(body.id) {
                id if id == ego.map(|ego| ego.id) => {}
                id if id == host_id => view.moving.push(body.turning(yaw_rate)),
                _ => view.add(body),
            }
        }
        values.publish(VIEW, |message| view.write_with_road(&self.road, message));
    }

    fn body_of(&self, mut carrier: Carrier) -> Body {
        carrier.ego.id.get_or_insert(i32::MIN.into());
        Body::of_vehicle(&carrier, &self.traffic.box_of(&carrier.ego))
    }
}

fn body(solid: &Solid) -> Body {
    Body {
        id: unsigned_id(solid.object.id),
        // Without a height, the z of a solid is that of the road under it.
        ..Body::of(solid, solid.z)
    }
}
