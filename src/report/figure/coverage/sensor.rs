//! A sensor's place on its vehicle and its field, as its parameters give them.

use std::f64::consts::PI;

use crate::formats::osi::body::AXLE_HEIGHT;
use crate::geometry::{Pose, Vector, Vector3};
use crate::report::footprint::{Footprint, Ring};
use crate::report::probe::Probe;
use crate::scene::{Carrier, Mounting, Placement};

/// In metres: how far a sensor whose area has no limit is followed.
pub(super) const UNLIMITED: f64 = 250.0;

pub struct Sensor {
    pub name: String,
    /// As seen from above.
    pub(super) mount: Pose,
    pub(super) footprint: Footprint,
    /// In the vehicle frame.
    pub(super) rings: Vec<Ring>,
    /// On a level vehicle at the origin, with the ground at z = 0.
    pub(super) placement: Placement,
    /// The full angle, if it has a limit. That of a fan of rays is 0.
    pub(super) vertical_field: Option<f64>,
}

impl Sensor {
    /// None for an FMU that has no area, or is not on a vehicle.
    pub fn read(probe: &mut Probe) -> Option<Self> {
        let pose = probe.pose("mount")?;
        let footprint = Footprint::read(probe)?;
        let [z, pitch, roll] =
            ["mount.z", "mount.pitch", "mount.roll"].map(|name| probe.number(name).unwrap_or(0.0));
        let is_osmp = !probe.fmu.description.ports.is_empty();
        let mounting = Mounting {
            position: pose
                .position
                .push(if is_osmp { z + AXLE_HEIGHT } else { z }),
            angles: Vector3::new(roll, pitch, pose.yaw),
        };
        let placement = Placement::on(&Carrier::default(), &mounting);
        let mount = placement.mount;
        let vertical_field = if probe.is("model", "rays") {
            // A level fan on the ground meets everything, as in the plane.
            (z != 0.0 || placement.tilt.is_some()).then_some(0.0)
        } else {
            (probe.number("area.verticalFieldOfView")).filter(|&angle| angle < PI)
        };
        Some(Self {
            name: probe.name.to_owned(),
            rings: mounted(mount, footprint.rings()),
            mount,
            footprint,
            placement,
            vertical_field,
        })
    }

    /// Whether it covers an upright line of this height, at a point of the vehicle's ground.
    pub(super) fn covers(&self, point: Vector, height: f64) -> bool {
        self.covers_place(self.placement.level.point_to_local(point), height)
    }

    /// Likewise at a place of the level frame at the sensor.
    fn covers_place(&self, place: Vector, height: f64) -> bool {
        let elevation = |z: f64| {
            let own = (self.placement).to_sensor(place.push(z - self.placement.height));
            libm::atan2(own.z, own.xy().norm())
        };
        let is_in_field = self.vertical_field.is_none_or(|angle| {
            let [foot, top] = [0.0, height].map(elevation);
            foot.min(top) <= angle / 2.0 && foot.max(top) >= -angle / 2.0
        });
        is_in_field && self.footprint.contains(place)
    }

    /// The least and the greatest range at which it covers an upright line of this height, in a
    /// direction of the level frame.
    pub(super) fn span_in_view(&self, along: Vector, height: f64) -> Option<(f64, f64)> {
        let is_covered = |range: f64| self.covers_place(along * range, height);
        // The ranges grow by 2% a step, and each border is then found between two of them.
        let far = self.reach().unwrap_or(UNLIMITED) * 1.02;
        let ranges = std::iter::successors(Some(0.01), |range| Some(range * 1.02));
        let mut covered = ranges
            .take_while(|&range| range < far)
            .filter(|&range| is_covered(range));
        let first = covered.next()?;
        let last = covered.last().unwrap_or(first);
        let border = |mut inside: f64, mut outside: f64| {
            for _ in 0..12 {
                let middle = (inside + outside) / 2.0;
                *(if is_covered(middle) {
                    &mut inside
                } else {
                    &mut outside
                }) = middle;
            }
            inside
        };
        Some((border(first, first / 1.02), border(last, last * 1.02)))
    }

    /// The greatest distance from it to its border, if it has one.
    pub(super) fn reach(&self) -> Option<f64> {
        let points = self.rings.iter().flatten();
        (points.map(|point| (point - self.mount.position).norm())).reduce(f64::max)
    }

    pub(super) fn is_unlimited(&self) -> bool {
        matches!(self.footprint, Footprint::Everywhere)
    }

    /// Those of its field, in the vehicle frame, each with its level.
    pub(super) fn points(&self) -> impl Iterator<Item = (Vector, f64)> {
        let points = self.footprint.fit().into_iter().flat_map(|fit| &fit.points);
        points.map(|point| {
            (
                self.mount.axes().point_to_parent(point.position),
                point.level,
            )
        })
    }

    /// Its shape and, for a field, the measured fit.
    pub(super) fn summary(&self) -> String {
        let reach = self.reach().unwrap_or(0.0);
        let area = match (&self.footprint, self.footprint.fit()) {
            (Footprint::Sector(range, angle), _) => {
                format!("a sector of {range} m and {:.1}°", angle.to_degrees())
            }
            (Footprint::Corridor(length, width), _) => {
                format!("a corridor of {length} m by {width} m, here on a straight path")
            }
            (Footprint::Field(area, _), Some(fit)) => {
                let (count, sigma) = (fit.points.len(), fit.sigma());
                let verdict = match (area.flaw(), fit.intersection_over_union) {
                    (Some(flaw), _) => format!("; {flaw}"),
                    (_, Some(share)) => format!("; intersection over union {share:.3}"),
                    _ => String::new(),
                };
                format!("a field of {count} points, σ {sigma:.2} m, out to {reach:.1} m{verdict}")
            }
            _ => "no limit".to_owned(),
        };
        format!("{:.40}: {area}", self.name)
    }
}

pub(super) fn mounted(mount: Pose, mut rings: Vec<Ring>) -> Vec<Ring> {
    let axes = mount.axes();
    rings
        .iter_mut()
        .flatten()
        .for_each(|point| *point = axes.point_to_parent(*point));
    rings
}
