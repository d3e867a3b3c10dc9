//! The outputs of an object sensor: the list of detections, the closest one and the lead.

use super::record::{Record, record};
use crate::fmu::unit::{METRE, METRE_PER_SECOND, ONE, RADIAN};
use crate::fmu::values::Values;
use crate::fmu::variable::Length::Objects;
use crate::fmu::variable::{Declaration, Start, Variable, output, parameter, variables};
use crate::scene::Detection;
use crate::sensor::ObjectList;

/// The start of a range that has no target yet.
pub const NO_TARGET: Start = Start::Calculated(&[NO_TARGET_RANGE.name()]);

variables! {
    fn parameters;
    /// What a range or a gap reads when there is no target.
    pub NO_TARGET_RANGE: f64 = parameter(120, "noTargetRange", 10_000.0).unit(METRE);
}

// A table of detections gets its later columns in this order, so a new property goes at the end.
record! {
    impl Record for Detection;
    /// 0 not detected, 1 detected, 2 newly detected.
    pub STATUS: i32 = output(121, "detections.status", 0).per(Objects)
        => status, required;
    /// The object's id, or the track number.
    ID: i32 = output(122, "detections.id", 0).per(Objects)
        => object.id, required;
    /// The centre of the box, in the output frame.
    X: f64 = output(123, "detections.x", 0.0).per(Objects).unit(METRE)
        => object.pose.position.x, required;
    /// The centre of the box, in the output frame.
    Y: f64 = output(124, "detections.y", 0.0).per(Objects).unit(METRE)
        => object.pose.position.y, required;
    /// The heading of the box, in the output frame.
    YAW: f64 = output(125, "detections.yaw", 0.0).per(Objects).unit(RADIAN)
        => object.pose.yaw, required;
    /// The length of the box.
    LENGTH: f64 = output(126, "detections.length", 0.0).per(Objects).unit(METRE)
        => object.length, required;
    /// The width of the box.
    WIDTH: f64 = output(127, "detections.width", 0.0).per(Objects).unit(METRE)
        => object.width, required;
    /// The velocity over ground, in the output frame's axes.
    VX: f64 = output(128, "detections.vx", 0.0).per(Objects).unit(METRE_PER_SECOND)
        => object.velocity.x, required;
    /// The velocity over ground, in the output frame's axes.
    VY: f64 = output(129, "detections.vy", 0.0).per(Objects).unit(METRE_PER_SECOND)
        => object.velocity.y, required;
    /// As objects.class.
    CLASS: i32 = output(130, "detections.class", 0).per(Objects)
        => object.class, required;
    /// 0 unknown, 1 off, 2 on.
    BRAKE_LIGHTS: i32 = output(131, "detections.brakeLights", 0).per(Objects)
        => object.brake_lights, required;
    /// From the sensor to the measured point.
    RANGE: f64 = output(132, "detections.range", 0.0).per(Objects).unit(METRE)
        => range, required;
    /// Of the measured point, left of the sensor's axis.
    AZIMUTH: f64 = output(133, "detections.azimuth", 0.0).per(Objects).unit(RADIAN)
        => azimuth, required;
    /// Negative while the object closes.
    RANGE_RATE: f64 = output(134, "detections.rangeRate", 0.0).per(Objects).unit(METRE_PER_SECOND)
        => range_rate, required;
    /// From the sensor to the nearest point of the reported box.
    GAP: f64 = output(135, "detections.gap", 0.0).per(Objects).unit(METRE)
        => gap, required;
    /// The range noise in force.
    RANGE_STD_DEV: f64 = output(136, "detections.rangeStdDev", 0.0).per(Objects).unit(METRE)
        => range_std_dev;
    /// The azimuth noise in force.
    AZIMUTH_STD_DEV: f64 = output(137, "detections.azimuthStdDev", 0.0).per(Objects).unit(RADIAN)
        => azimuth_std_dev;
    /// The unhidden share of the view angle.
    VISIBILITY: f64 = output(138, "detections.visibility", 0.0).per(Objects).unit(ONE)
        => visibility, required;
}

variables! {
    fn summary;
    /// 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost.
    pub REASON: i32 = output(139, "detections.reason", 0).per(Objects);
    /// The number of detections in the sample now shown.
    COUNT: i32 = output(150, "detectionCount", 0);

    /// Whether anything is detected. The closest is the detection of least range.
    CLOSEST_VALID: bool = output(160, "closest.valid", false);
    /// Its id.
    CLOSEST_ID: i32 = output(161, "closest.id", 0);
    /// Its range, or noTargetRange.
    CLOSEST_RANGE: f64 = output(162, "closest.range", 0.0).unit(METRE).starts(NO_TARGET);
    /// Its gap, or noTargetRange.
    CLOSEST_GAP: f64 = output(163, "closest.gap", 0.0).unit(METRE).starts(NO_TARGET);
    /// Its azimuth.
    CLOSEST_AZIMUTH: f64 = output(164, "closest.azimuth", 0.0).unit(RADIAN);
    /// Its range rate.
    CLOSEST_RANGE_RATE: f64 = output(165, "closest.rangeRate", 0.0).unit(METRE_PER_SECOND);

    /// Whether anything is detected in the corridor. The lead is the one of least gap there.
    LEAD_VALID: bool = output(170, "lead.valid", false);
    /// Its id.
    LEAD_ID: i32 = output(171, "lead.id", 0);
    /// Its range, or noTargetRange.
    LEAD_RANGE: f64 = output(172, "lead.range", 0.0).unit(METRE).starts(NO_TARGET);
    /// Its gap, or noTargetRange.
    LEAD_GAP: f64 = output(173, "lead.gap", 0.0).unit(METRE).starts(NO_TARGET);
    /// Its azimuth.
    LEAD_AZIMUTH: f64 = output(174, "lead.azimuth", 0.0).unit(RADIAN);
    /// Its range rate.
    LEAD_RANGE_RATE: f64 = output(175, "lead.rangeRate", 0.0).unit(METRE_PER_SECOND);
}

pub fn variables() -> Vec<Declaration> {
    [parameters(), Detection::declarations(), summary()].concat()
}

pub fn show<R>(list: &ObjectList<R>, values: &mut Values) {
    let slots = list.slots.iter();
    let mut detected = slots.filter_map(|slot| Some((slot.index, slot.detection.as_ref()?)));
    let mut count = 0;
    loop {
        // A few detections are gathered at a time, so that the list is not searched for each property.
        let batch: [_; 32] = std::array::from_fn(|_| detected.next());
        let entries = batch.iter().map_while(|entry| *entry);
        Detection::write(values, entries.clone(), count == 0);
        count += entries.count();
        if batch.last().is_some_and(Option::is_none) {
            break;
        }
    }
    let reasons = values.array_mut(REASON);
    reasons.fill(0);
    for slot in &list.slots {
        reasons[slot.index] = slot.reason as i32;
    }
    show_summary(count, list.closest, list.lead, values);
}

/// Writes the outputs that are no arrays.
pub fn show_summary(
    count: usize,
    closest: Option<Detection>,
    lead: Option<Detection>,
    values: &mut Values,
) {
    values.set(COUNT, count as i32);
    let measures = [
        CLOSEST_RANGE,
        CLOSEST_GAP,
        CLOSEST_AZIMUTH,
        CLOSEST_RANGE_RATE,
    ];
    show_target(values, closest, CLOSEST_VALID, CLOSEST_ID, measures);
    let measures = [LEAD_RANGE, LEAD_GAP, LEAD_AZIMUTH, LEAD_RANGE_RATE];
    show_target(values, lead, LEAD_VALID, LEAD_ID, measures);
}

fn show_target(
    values: &mut Values,
    target: Option<Detection>,
    valid: Variable<bool>,
    id: Variable<i32>,
    [range, gap, azimuth, range_rate]: [Variable<f64>; 4],
) {
    let none = values.get(NO_TARGET_RANGE);
    values.set(valid, target.is_some());
    values.set(id, target.map_or(0, |target| target.object.id as i32));
    values.set(range, target.map_or(none, |target| target.range));
    values.set(gap, target.map_or(none, |target| target.gap));
    values.set(azimuth, target.map_or(0.0, |target| target.azimuth));
    values.set(range_rate, target.map_or(0.0, |target| target.range_rate));
}
