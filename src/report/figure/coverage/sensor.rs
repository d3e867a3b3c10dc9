//! A sensor's place on its vehicle and its field, as its parameters give them.

use std::f64::consts::PI;

use crate::formats::osi::body::AXLE_HEIGHT;
use crate::geometry::{Pose, Vector, Vector3};
use crate::report::footprint::{Footprint, Ring, mounted};
use crate::report::probe::Probe;
use crate::scene::{Carrier, Mounting, Placement};

/// In metres: how far a sensor whose area has no limit is followed.
pub(super) const UNLIMITED: f64 = 250.0;

pub struct Sensor {
    pub name: String,
    /// Its name in its rig, if it is a member of one.
    pub member: Option<String>,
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
        let member = probe.member().map(str::to_owned);
        let counts_from_the_axle = member.is_none() && !probe.fmu.description.ports.is_empty();
        let mounting = Mounting {
            position: pose.position.push(if counts_from_the_axle {
                z + AXLE_HEIGHT
            } else {
                z
            }),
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
            name: member.as_ref().map_or(probe.name.to_owned(), |member| {
                format!("{}.{member}", probe.name)
            }),
            member,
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
        self.vertical_margin(place, height) >= 0.0 && self.footprint.contains(place)
    }

    /// The angle by which an upright line at such a place reaches into the vertical field. It is
    /// negative for one that is wholly above or below the field.
    pub(super) fn vertical_margin(&self, place: Vector, height: f64) -> f64 {
        let Some(angle) = self.vertical_field else {
            return f64::INFINITY;
        };
        let [foot, top] = [0.0, height].map(|z| {
            let own = (self.placement).to_sensor(place.push(z - self.placement.height));
            libm::atan2(own.z, own.xy().norm())
        });
        angle / 2.0 + foot.max(top).min(-foot.min(top))
    }

    /// The least and the greatest range along its axis at which it covers an upright line of this height.
    pub(super) fn span_in_view(&self, height: f64) -> Option<(f64, f64)> {
        self.span(|range| self.covers_place(Vector::x() * range, height))
    }

    /// How far its area reaches along its axis, or with a `side` of −1 the other way.
    pub(super) fn axial_reach(&self, side: f64) -> Option<f64> {
        let span = self.span(|range| self.footprint.contains(Vector::x() * side * range));
        span.map(|(_, far)| far)
    }

    /// The least and the greatest range that is covered.
    fn span(&self, is_covered: impl Fn(f64) -> bool) -> Option<(f64, f64)> {
        /// Ranges are tried at this ratio, and each border is then found between two of them.
        const GROWTH: f64 = 1.02;
        let far = self.reach().unwrap_or(UNLIMITED) * GROWTH;
        let ranges = std::iter::successors(Some(0.01), |range| Some(range * GROWTH));
        let mut covered = (ranges.take_while(|&range| range < far)).filter(|&it| is_covered(it));
        let first = covered.next()?;
        let last = covered.last().unwrap_or(first);
        let border = |mut inside: f64, mut outside: f64| {
            for _ in 0..12 {
                let middle = (inside + outside) / 2.0;
                if is_covered(middle) {
                    inside = middle;
                } else {
                    outside = middle;
                }
            }
            inside
        };
        Some((border(first, first / GROWTH), border(last, last * GROWTH)))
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
