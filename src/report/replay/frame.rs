//! The world at one moment: the objects, the vehicles that carry sensors, and the sensors' poses.

use std::collections::HashSet;

use serde_json::{Value, json};

use super::spelling::{Labels, rounded};
use crate::geometry::{Pose, Vector, wrap};
use crate::report::vehicle_box::VehicleBox;
use crate::scene::{CLEARANCE, Carrier, Class, Ego, Mounting, Object, Placement, Solid, usable};

/// In m/s. The centre of a box that turns is a little faster than its rear axle.
const SAME_SPEED: f64 = 1.0;

/// Which box a sensor is mounted on.
#[derive(Clone, Copy)]
pub enum MountedOn {
    Object(i64),
    /// One that is in no list, by its index.
    Vehicle(usize),
}

/// A sensor in the world.
#[derive(Clone, Copy, Default)]
pub struct Station {
    pub pose: Pose,
    /// Over ground, in the world's axes.
    pub velocity: Vector,
    /// Above the ground, in metres.
    pub height: f64,
    /// None for a sensor beside the road.
    pub mounted_on: Option<MountedOn>,
}

impl Station {
    /// `mount` is in the frame of the vehicle `ego`.
    pub fn on(ego: &Ego, mount: Pose, height: f64, mounted_on: Option<MountedOn>) -> Self {
        let axes = ego.pose.axes();
        Self {
            pose: axes.pose_to_parent(mount),
            velocity: axes.vector_to_parent(ego.velocity_at(mount.position)),
            height,
            mounted_on,
        }
    }
}

#[derive(Default)]
pub struct Frame {
    /// Each with its height, or 0 if that is not given.
    objects: Vec<(Object, f64)>,
    ids: HashSet<i64>,
    /// The objects that are driven over or under, and so cast no shadow.
    out_of_the_way: HashSet<i64>,
    /// Against which that is judged. With none, the ground is level at z = 0.
    ground: Option<Placement>,
    /// The object that an OSI view is of.
    host: Option<i64>,
    /// Each with its name, and the pose of its vehicle frame.
    vehicles: Vec<(String, Pose, Object)>,
    carriers: Vec<MountedOn>,
    poses: Vec<Option<Station>>,
}

impl Frame {
    /// To be called before objects are added, if the ground under a vehicle is known.
    pub fn stand_on(&mut self, carrier: &Carrier) {
        self.ground = Some(Placement::on(carrier, &Mounting::default()));
    }

    /// The first list to give an id wins.
    pub fn add_object(&mut self, solid: Solid) {
        let object = solid.object;
        let Pose { position, yaw } = object.pose;
        let numbers = [position.x, position.y, yaw, object.length, object.width];
        if usable(&numbers) && self.ids.insert(object.id) {
            self.objects.push((object, solid.height));
            if solid.height > 0.0 && !self.stands_in_the_way(&solid) {
                self.out_of_the_way.insert(object.id);
            }
        }
    }

    fn stands_in_the_way(&mut self, solid: &Solid) -> bool {
        let level = || Placement::on(&Carrier::default(), &Mounting::default());
        let ground = self.ground.get_or_insert_with(level);
        let centre = ground.to_level(solid.object.pose.position.push(solid.z));
        let is_static = solid.object.class == Class::Static;
        (ground.role(centre, solid.height, is_static, CLEARANCE)).stands_in_the_way()
    }

    pub fn add_host(&mut self, solid: Solid) {
        self.host = Some(solid.object.id);
        self.carriers.push(MountedOn::Object(solid.object.id));
        self.add_object(solid);
    }

    /// The box of the vehicle `ego`: the object with its id, else one that is in its place, else a
    /// new one. That has the given name, or else is called `ego`.
    pub fn carrier(&mut self, ego: &Ego, name: Option<&str>, body: VehicleBox) -> MountedOn {
        let pose = ego.pose;
        let is_there = |object: &&Object| {
            let moves_alike = wrap(object.pose.yaw - pose.yaw).abs() < 1e-6
                && (object.velocity.norm() - ego.velocity.x.abs()).abs() < SAME_SPEED;
            // A view's host may be a step behind the vehicle that drives it.
            (moves_alike || Some(object.id) == self.host)
                && object.length > 0.0
                && object.shape().distance_to(pose.position) == 0.0
        };
        let listed = ego.id.filter(|id| self.ids.contains(id));
        let listed = listed.or_else(|| Some(self.objects().find(is_there)?.id));
        let known = self.vehicles.iter().position(|vehicle| vehicle.1 == pose);
        let carrier = match (known, listed) {
            (Some(index), _) => return MountedOn::Vehicle(index),
            (_, Some(id)) => MountedOn::Object(id),
            _ => {
                let unnamed = self
                    .vehicles
                    .iter()
                    .filter(|vehicle| vehicle.0.starts_with("ego"));
                let name = match (name, unnamed.count()) {
                    (Some(name), _) => name.to_owned(),
                    (_, 0) => "ego".to_owned(),
                    (_, count) => format!("ego {}", count + 1),
                };
                self.vehicles.push((name, pose, body.around(ego)));
                MountedOn::Vehicle(self.vehicles.len() - 1)
            }
        };
        self.carriers.push(carrier);
        carrier
    }

    /// To be called for each sensor in turn.
    pub fn add_sensor(&mut self, station: Option<Station>) {
        self.poses.push(station);
    }

    fn objects(&self) -> impl Iterator<Item = &Object> {
        self.objects.iter().map(|(object, _)| object)
    }

    pub fn record(&self, time: f64, labels: &Labels) -> Value {
        let name = |carrier| match carrier {
            MountedOn::Object(id) => labels(id),
            MountedOn::Vehicle(index) => self.vehicles[index].0.clone(),
        };
        let vehicles =
            (self.vehicles.iter()).map(|(name, _, object)| row(name.clone(), object, 0.0));
        let objects =
            (self.objects.iter()).map(|(object, height)| row(labels(object.id), object, *height));
        let poses = self.poses.iter().map(|station| {
            let station = (*station)?;
            let [x, y, yaw] = place(station.pose);
            let [vx, vy] = components(station.velocity);
            let carrier = station.mounted_on.map(name);
            Some(json!([
                x,
                y,
                yaw,
                carrier,
                vx,
                vy,
                rounded(station.height, 2)
            ]))
        });
        let mut carriers: Vec<_> = self.carriers.iter().copied().map(name).collect();
        carriers.dedup();

        let mut record = json!({"kind": "frame", "time": time, "carriers": carriers});
        record["boxes"] = vehicles.chain(objects).collect();
        record["poses"] = poses.collect();
        if !self.out_of_the_way.is_empty() {
            let ids = self.objects().map(|object| object.id);
            let ids = ids.filter(|id| self.out_of_the_way.contains(id));
            record["outOfTheWay"] = ids.map(labels).collect();
        }
        record
    }
}

/// An object as the viewer's `toBox` reads it. For a `height` of 0 it gets the usual one of its class.
fn row(id: String, object: &Object, height: f64) -> Value {
    let [x, y, yaw] = place(object.pose);
    let height = if height > 0.0 {
        height
    } else {
        object.class.usual_height()
    };
    let [length, width, height] =
        [object.length, object.width, height].map(|size| rounded(size.max(0.0), 2));
    let [vx, vy] = components(object.velocity);
    let class = object.class as i32;
    let lights = object.brake_lights as i32;
    json!([id, x, y, yaw, length, width, class, lights, vx, vy, height])
}

/// Finely enough for a true range to the centimetre.
fn place(pose: Pose) -> [Value; 3] {
    let Pose { position, yaw } = pose;
    [
        rounded(position.x, 3),
        rounded(position.y, 3),
        rounded(yaw, 5),
    ]
}

fn components(velocity: Vector) -> [Value; 2] {
    let finite = |speed: f64| if speed.is_finite() { speed } else { 0.0 };
    [velocity.x, velocity.y].map(|speed| rounded(finite(speed), 3))
}
