//! Sorts out unusable input, and brings the rest into the sensor's level frame.

use super::index::Index;
use super::scene::Scene;
use crate::geometry::{Axes, Pose, Vector};
use crate::scene::{Class, Corners, Object, Placement, Solid};
use crate::sensor::sighting::Profile;
use crate::sensor::{InputFrame, Settings, Warning, renew};

/// The objects of one sample.
#[derive(Clone, Debug, Default)]
pub(super) struct Intake {
    /// The usable objects but the vehicle itself, in the level frame.
    pub objects: Vec<Object>,
    /// The heights and the outline of each of `objects`.
    pub profiles: Vec<Profile>,
    /// The corners of those outlines.
    pub outlines: Vec<Vector>,
    /// The slot of each of `objects`, and the way to it from its id.
    pub index: Index,
}

impl Intake {
    /// Finds the slots that can be used.
    pub fn screen(&mut self, scene: &Scene, warnings: &mut Vec<Warning>) {
        match scene.index {
            Some(shared) => self.index.copy(shared, scene.room),
            None => self.index.build(scene.others(), scene.room, warnings),
        }
    }

    /// Brings the objects of those slots into the level frame, which a fault may have turned by
    /// `misalignment`.
    pub fn locate(
        &mut self,
        scene: &Scene,
        placement: &Placement,
        misalignment: f64,
        settings: &Settings,
    ) {
        let frames = Frames::new(placement, misalignment, settings.input_frame);
        renew(&mut self.objects, scene.room);
        renew(&mut self.profiles, scene.room);
        renew(&mut self.outlines, scene.outlines.len());
        for &slot in &self.index.slots {
            let Some(solid) = &scene.solids[slot] else {
                continue;
            };
            let (object, z) = frames.locate(solid);
            let profile = if let Some(known) = scene.particulars.get(slot) {
                let outline = if known.outline.is_empty() {
                    Corners::default()
                } else {
                    let corners = known.outline.within(scene.outlines).iter();
                    let corners = corners.map(|&corner| frames.point_to_level(corner));
                    Corners::append(&mut self.outlines, corners)
                };
                // An object that is sent without a height is at the level of its own underside.
                let usual = if known.lacks_height {
                    object.class.usual_height()
                } else {
                    0.0
                };
                Profile {
                    z: z + usual / 2.0,
                    height: solid.height + usual,
                    role: known.role,
                    outline,
                    is_given: !known.lacks_height,
                }
            } else if solid.height > 0.0 {
                let centre = object.pose.position.push(z);
                let clearance = settings.overhead_clearance;
                Profile {
                    z,
                    height: solid.height,
                    role: placement.role(centre, solid.height, is_stationary(&object), clearance),
                    outline: Corners::default(),
                    is_given: true,
                }
            } else {
                let height = object.class.usual_height();
                Profile {
                    z: placement.ground_under(object.pose.position) + height / 2.0,
                    height,
                    ..Profile::default()
                }
            };
            self.objects.push(object);
            self.profiles.push(profile);
        }
    }

    /// The place in `objects` of the one with this id.
    pub fn find(&self, id: i64) -> Option<usize> {
        self.index.find(id)
    }
}

/// A list does not say what is built into the landscape, so that is told from class and velocity.
fn is_stationary(object: &Object) -> bool {
    match object.class {
        Class::Static => true,
        Class::Unknown => object.velocity == Vector::zeros(),
        _ => false,
    }
}

/// The way from the frame of the list to the level frame.
struct Frames<'a> {
    placement: &'a Placement,
    input: InputFrame,
    /// The vehicle as seen from above, in the list's frame.
    vehicle: Axes,
    /// The level frame in that of `vehicle`, unless the two are one.
    sensor: Option<Axes>,
}

impl<'a> Frames<'a> {
    fn new(placement: &'a Placement, misalignment: f64, input: InputFrame) -> Self {
        let vehicle = match input {
            InputFrame::World => placement.ego.pose,
            InputFrame::Vehicle => Pose::default(),
        };
        let sensor = Pose {
            yaw: placement.mount.yaw + misalignment,
            ..placement.mount
        };
        Self {
            placement,
            input,
            vehicle: vehicle.axes(),
            sensor: (sensor != Pose::default()).then(|| sensor.axes()),
        }
    }

    /// The object and the z of its centre, in the level frame.
    #[inline(always)]
    fn locate(&self, solid: &Solid) -> (Object, f64) {
        let (object, z) = match (self.input, &self.placement.attitude) {
            (InputFrame::World, _) => (
                solid.object.to_local(&self.vehicle),
                solid.z - self.placement.height,
            ),
            (InputFrame::Vehicle, None) => (
                solid.object.to_local(&self.vehicle),
                solid.z - self.placement.rise,
            ),
            (InputFrame::Vehicle, Some(attitude)) => {
                let upright = solid.turned(attitude);
                (upright.object, upright.z - self.placement.rise)
            }
        };
        (
            self.sensor
                .as_ref()
                .map_or(object, |sensor| object.to_local(sensor)),
            z,
        )
    }

    fn point_to_level(&self, point: Vector) -> Vector {
        let point = self.vehicle.point_to_local(point);
        self.sensor
            .map_or(point, |sensor| sensor.point_to_local(point))
    }
}
