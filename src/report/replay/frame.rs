//! The world at one moment: the objects, the vehicles that carry sensors, and the sensors' poses.

use std::collections::HashSet;

use serde_json::{Value, json};

use super::spelling::{Labels, rounded};
use crate::geometry::{Pose, wrap};
use crate::report::vehicle_box::VehicleBox;
use crate::scene::{CLEARANCE, Carrier, Class, Mounting, Object, Placement, Solid, usable};

/// In m/s. The centre of a box that turns is a little faster than its rear axle.
const SAME_SPEED: f64 = 1.0;

/// Which box a sensor is mounted on.
#[derive(Clone, Copy)]
pub enum MountedOn {
    Object(i64),
    /// One that is in no list, by its index.
    Vehicle(usize),
}

/// A sensor's pose in the world, and what it is mounted on.
pub type Placed = (Pose, Option<MountedOn>);

#[derive(Default)]
pub struct Frame {
    objects: Vec<Object>,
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
    poses: Vec<Option<Placed>>,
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
            self.objects.push(object);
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

    /// The box of the vehicle whose frame is at `pose`: the object `id`, else one that is there,
    /// else a new one. It has the given name, or else is called `ego`.
    pub fn carrier(
        &mut self,
        pose: Pose,
        id: Option<i64>,
        name: Option<&str>,
        body: VehicleBox,
        speed: f64,
    ) -> MountedOn {
        let is_there = |object: &&Object| {
            let moves_alike = wrap(object.pose.yaw - pose.yaw).abs() < 1e-6
                && (object.velocity.norm() - speed.abs()).abs() < SAME_SPEED;
            // A view's host may be a step behind the vehicle that drives it.
            (moves_alike || Some(object.id) == self.host)
                && object.length > 0.0
                && object.shape().distance_to(pose.position) == 0.0
        };
        let listed = id.filter(|id| self.ids.contains(id));
        let listed = listed.or_else(|| Some(self.objects.iter().find(is_there)?.id));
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
                let mut object = Object {
                    class: Class::Car,
                    ..body.at(pose)
                };
                object.velocity.x = speed;
                self.vehicles.push((name, pose, object));
                MountedOn::Vehicle(self.vehicles.len() - 1)
            }
        };
        self.carriers.push(carrier);
        carrier
    }

    /// To be called for each sensor in turn.
    pub fn add_sensor(&mut self, placed: Option<Placed>) {
        self.poses.push(placed);
    }

    pub fn record(&self, time: f64, labels: &Labels) -> Value {
        let name = |carrier| match carrier {
            MountedOn::Object(id) => labels(id),
            MountedOn::Vehicle(index) => self.vehicles[index].0.clone(),
        };
        let place = |pose: Pose| {
            [
                rounded(pose.position.x, 2),
                rounded(pose.position.y, 2),
                rounded(pose.yaw, 4),
            ]
        };
        let row = |id: String, object: &Object| {
            let [x, y, yaw] = place(object.pose);
            let [length, width] =
                [object.length, object.width].map(|size| rounded(size.max(0.0), 2));
            let speed = Some(object.velocity.norm()).filter(|speed| speed.is_finite());
            let (class, lights) = (object.class as i32, object.brake_lights as i32);
            json!([
                id,
                x,
                y,
                yaw,
                length,
                width,
                class,
                lights,
                rounded(speed.unwrap_or(0.0), 1)
            ])
        };
        let vehicles = self
            .vehicles
            .iter()
            .map(|(name, _, object)| row(name.clone(), object));
        let objects = self
            .objects
            .iter()
            .map(|object| row(labels(object.id), object));
        let poses = self.poses.iter().map(|placed| {
            let (pose, carrier) = (*placed)?;
            let [x, y, yaw] = place(pose);
            Some(json!([x, y, yaw, carrier.map(name)]))
        });
        let mut carriers: Vec<_> = self.carriers.iter().copied().map(name).collect();
        carriers.dedup();

        let mut record = json!({"kind": "frame", "time": time, "carriers": carriers});
        record["boxes"] = vehicles.chain(objects).collect();
        record["poses"] = poses.collect();
        if !self.out_of_the_way.is_empty() {
            let ids = self.objects.iter().map(|object| object.id);
            let ids = ids.filter(|id| self.out_of_the_way.contains(id));
            record["outOfTheWay"] = ids.map(labels).collect();
        }
        record
    }
}
