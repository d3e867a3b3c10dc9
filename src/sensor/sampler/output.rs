//! Turns a measurement into a detection: in the output frame, and without what the sensor blocks.

use crate::geometry::{Axes, Vector};
use crate::scene::{BrakeLights, Class, Detection, Object, Placement, Solid};
use crate::sensor::measurement::Measurement;
use crate::sensor::{OutputFrame, Passes, Settings};

/// What all detections of one sample share.
pub(in crate::sensor) struct Output<'a> {
    placement: &'a Placement,
    frame: OutputFrame,
    passes: Passes,
    mount: Axes,
    vehicle: Axes,
}

impl<'a> Output<'a> {
    pub fn new(settings: &Settings, placement: &'a Placement) -> Self {
        Self {
            placement,
            frame: settings.output_frame,
            passes: settings.passes,
            mount: placement.mount.axes(),
            vehicle: placement.ego.pose.axes(),
        }
    }

    /// The same for a detection of which these properties are measured.
    pub fn passing(&self, passes: Passes) -> Self {
        Self { passes, ..*self }
    }

    #[inline]
    pub fn detection(&self, seen: &Measurement) -> Detection {
        let solid = self.block(self.to_output_frame(seen));
        let std_dev = seen.reported_std_dev();
        let if_velocity_passes = |value: f64| if self.passes.velocity { value } else { 0.0 };
        let ray = self.placement.to_sensor(seen.point.push(seen.z));
        Detection {
            object: Object {
                id: seen.track.id,
                ..solid.object
            },
            status: seen.track.status,
            range: seen.range,
            azimuth: seen.azimuth,
            range_rate: if_velocity_passes(seen.range_rate),
            gap: seen.gap,
            range_std_dev: std_dev.range,
            azimuth_std_dev: std_dev.azimuth,
            visibility: seen.visibility,
            z: solid.z,
            height: solid.height,
            elevation: libm::atan2(ray.z, ray.xy().norm()),
            existence: seen.track.existence,
            age: seen.track.age,
            coasting: seen.track.coasted.is_some(),
            range_rate_std_dev: if_velocity_passes(std_dev.range_rate),
            sources: 0,
        }
    }

    #[inline]
    fn to_output_frame(&self, seen: &Measurement) -> Solid {
        let placement = self.placement;
        let solid = |object, rise: f64| Solid::new(object, seen.z + rise, seen.height);
        let in_vehicle = || seen.object.to_parent(&self.mount);
        match self.frame {
            OutputFrame::World => solid(in_vehicle().to_parent(&self.vehicle), placement.height),
            OutputFrame::Vehicle => {
                let upright = solid(in_vehicle(), placement.rise);
                let attitude = placement.attitude.as_ref();
                attitude.map_or(upright, |attitude| upright.turned(&attitude.transpose()))
            }
            OutputFrame::Sensor => {
                let level = solid(seen.object, 0.0);
                placement
                    .tilt
                    .as_ref()
                    .map_or(level, |tilt| level.turned(tilt))
            }
        }
    }

    #[inline]
    fn block(&self, mut solid: Solid) -> Solid {
        let object = &mut solid.object;
        if !self.passes.velocity {
            object.velocity = Vector::zeros();
        }
        if !self.passes.yaw {
            object.pose.yaw = 0.0;
        }
        if !self.passes.size {
            object.length = 0.0;
            object.width = 0.0;
            solid.height = 0.0;
        }
        if !self.passes.class {
            object.class = Class::Unknown;
        }
        if !self.passes.brake_lights {
            object.brake_lights = BrakeLights::Unknown;
        }
        solid
    }
}
