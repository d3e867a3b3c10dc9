//! Reads and writes a `SensorView` or a `GroundTruth`, as far as sensors need it.

use prost::Message;

use super::Stamp;
use super::body::Body;
use super::frames::Mounting;
use super::messages::{GroundTruth, Timestamp, tag};
use super::wire::{Field, InOrder, Read, Writer, each_field, next_field};
use crate::geometry::Vector;
use crate::scene::usable;

/// The percentage that stands for each of OSI's levels of precipitation, from `NONE` to `EXTREME`.
const PRECIPITATION: [f64; 7] = [0.0, 5.0, 15.0, 35.0, 60.0, 85.0, 100.0];
const PRECIPITATION_NONE: i32 = 2;

/// What one message says. Reading another reuses the buffers.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct View {
    /// The view's own, or else that of its ground truth.
    pub stamp: Option<Stamp>,
    /// The view's own, or else that of its ground truth.
    pub host_id: Option<u64>,
    pub sensor_id: Option<u64>,
    pub mounting: Option<Mounting>,
    /// OSI's code; 0 is unknown.
    pub precipitation: i32,
    pub moving: Vec<Body>,
    pub stationary: Vec<Body>,
    /// The corners of the moving bodies' base polygons, each in its body's frame.
    pub moving_corners: Vec<Vector>,
    /// Those of the stationary bodies' base polygons.
    pub stationary_corners: Vec<Vector>,
    /// The lanes and their boundaries as an encoded `GroundTruth`, if `keeps_road`.
    pub road: Vec<u8>,
    pub keeps_road: bool,
}

/// What both a view and its ground truth may give.
#[derive(Default)]
struct Heading {
    time: Option<Timestamp>,
    host_id: Option<u64>,
}

impl View {
    /// Reads a `SensorView`. After an error the content is of no use.
    pub fn read(&mut self, message: &[u8]) -> Read {
        use tag::SensorView as view;
        self.clear();
        let (mut own, mut truth) = (Heading::default(), Heading::default());
        each_field(message, |field| match field.number {
            view::timestamp => field.merge_time(own.time.get_or_insert_default()),
            view::sensor_id => field.merge_id(self.sensor_id.get_or_insert_default()),
            view::mounting_position => self.mounting.get_or_insert_default().merge(&field),
            view::global_ground_truth => self.merge_truth(field.bytes()?, &mut truth),
            view::host_vehicle_id => field.merge_id(own.host_id.get_or_insert_default()),
            _ => Ok(()),
        })?;
        self.stamp = own.time.or(truth.time).map(|time| time.stamp());
        self.host_id = own.host_id.or(truth.host_id);
        Ok(())
    }

    /// Reads a `GroundTruth`. After an error the content is of no use.
    pub fn read_ground_truth(&mut self, message: &[u8]) -> Read {
        self.clear();
        let mut truth = Heading::default();
        self.merge_truth(message, &mut truth)?;
        (self.stamp, self.host_id) = (truth.time.map(|time| time.stamp()), truth.host_id);
        Ok(())
    }

    /// Appends it as a `SensorView`.
    pub fn write(&self, message: &mut Vec<u8>) {
        self.write_with_road(&self.road, message);
    }

    /// As [`Self::write`], with lanes that are kept elsewhere.
    pub fn write_with_road(&self, road: &[u8], message: &mut Vec<u8>) {
        use tag::{GroundTruth as truth, SensorView as view};
        let out = &mut Writer(message);
        out.version(view::version);
        if let Some(stamp) = self.stamp {
            out.time(view::timestamp, stamp);
        }
        if let Some(id) = self.sensor_id {
            out.id(view::sensor_id, id);
        }
        if let Some(mounting) = &self.mounting {
            mounting.write(out, view::mounting_position);
        }
        out.message(view::global_ground_truth, |out| {
            out.version(truth::version);
            if let Some(stamp) = self.stamp {
                out.time(truth::timestamp, stamp);
            }
            if let Some(id) = self.host_id {
                out.id(truth::host_vehicle_id, id);
            }
            (self.stationary.iter().chain(&self.moving)).for_each(|body| body.write(out));
            out.0.extend_from_slice(road);
            if self.precipitation != 0 {
                out.message(truth::environmental_conditions, |out| {
                    out.code(
                        tag::EnvironmentalConditions::precipitation,
                        self.precipitation,
                    )
                });
            }
        });
        if let Some(id) = self.host_id {
            out.id(view::host_vehicle_id, id);
        }
    }

    /// Puts a body in the list of its kind.
    pub fn add(&mut self, body: Body) {
        if body.kind.stationary {
            self.stationary.push(body)
        } else {
            self.moving.push(body)
        }
    }

    /// The base polygon of one of its bodies, unless that cannot be computed with. It is empty for a
    /// box, and fewer than three corners, or all in one place, make no polygon.
    #[inline]
    pub fn polygon(&self, body: &Body) -> Option<&[Vector]> {
        if body.polygon.is_empty() {
            return Some(&[]);
        }
        let all = if body.kind.stationary {
            &self.stationary_corners
        } else {
            &self.moving_corners
        };
        let corners = body.polygon.within(all);
        let is_usable = corners.iter().all(|corner| usable(corner.as_slice()));
        let is_polygon = corners.len() >= 3 && corners.iter().any(|corner| *corner != corners[0]);
        is_usable.then_some(if is_polygon { corners } else { &[] })
    }

    /// The precipitation in percent, if it is known.
    pub fn precipitation_percent(&self) -> Option<f64> {
        let level = usize::try_from(self.precipitation.checked_sub(PRECIPITATION_NONE)?).ok()?;
        PRECIPITATION.get(level).copied()
    }

    /// Takes the level that is nearest to `percent`, and the higher of two that are as near.
    pub fn set_precipitation_percent(&mut self, percent: f64) {
        let steps = PRECIPITATION.windows(2);
        let passed = steps.filter(|levels| percent >= levels[0].midpoint(levels[1]));
        self.precipitation = PRECIPITATION_NONE + passed.count() as i32;
    }

    pub fn clear(&mut self) {
        (self.stamp, self.host_id, self.sensor_id) = (None, None, None);
        (self.mounting, self.precipitation) = (None, 0);
        self.moving.clear();
        self.stationary.clear();
        self.moving_corners.clear();
        self.stationary_corners.clear();
        self.road.clear();
    }

    /// Reads the fields of a `GroundTruth`, nearly all of which are one run of moving objects.
    fn merge_truth(&mut self, mut fields: &[u8], heading: &mut Heading) -> Read {
        // Copying a body that has only just been made would wait for its fields to be stored.
        let blank = Body::default();
        loop {
            let mut run = InOrder(fields);
            while let Some(object) = run.message(tag::GroundTruth::moving_object) {
                (self.moving.push_mut(blank)).read_moving(&object, &mut self.moving_corners)?;
            }
            fields = run.0;
            if fields.is_empty() {
                return Ok(());
            }
            self.merge_truth_field(&next_field(&mut fields)?, heading)?;
        }
    }

    #[inline(never)]
    fn merge_truth_field(&mut self, field: &Field, heading: &mut Heading) -> Read {
        use tag::GroundTruth as truth;
        match field.number {
            truth::timestamp => field.merge_time(heading.time.get_or_insert_default()),
            truth::host_vehicle_id => field.merge_id(heading.host_id.get_or_insert_default()),
            truth::stationary_object => self
                .stationary
                .push_mut(Body::default())
                .read_stationary(field, &mut self.stationary_corners),
            truth::moving_object => self
                .moving
                .push_mut(Body::default())
                .read_moving(field, &mut self.moving_corners),
            truth::lane | truth::lane_boundary if self.keeps_road => {
                Writer(&mut self.road).bytes(field.number, field.bytes()?);
                Ok(())
            }
            truth::environmental_conditions => field
                .within(tag::EnvironmentalConditions::precipitation, |field| {
                    field.read_code(&mut self.precipitation)
                }),
            _ => Ok(()),
        }
    }
}

/// What never changes in the ground truth of a `SensorView`, as an encoded `GroundTruth`. It is
/// empty if the view is damaged.
pub fn static_part(view: &[u8]) -> Vec<u8> {
    use tag::GroundTruth as truth;
    const STATIC: [u32; 6] = [
        truth::version,
        truth::stationary_object,
        truth::traffic_sign,
        truth::road_marking,
        truth::lane_boundary,
        truth::lane,
    ];
    let mut part = Vec::new();
    let mut keep = |field: Field| {
        if STATIC.contains(&field.number) {
            Writer(&mut part).bytes(field.number, field.bytes()?);
        }
        Ok(())
    };
    let outcome = each_field(view, |field| match field.number {
        tag::SensorView::global_ground_truth => field.each_field(&mut keep),
        _ => Ok(()),
    });
    // A sensor would refuse to start on a damaged lane, where it only skips a damaged view.
    if outcome.is_ok() && GroundTruth::decode(&part[..]).is_ok() {
        part
    } else {
        Vec::new()
    }
}
