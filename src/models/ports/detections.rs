//! The outputs of an object sensor: the list of detections, the closest one and the lead.

use super::record::{Record, record};
use crate::fmu::group::Prefix;
use crate::fmu::unit::{METRE, METRE_PER_SECOND, ONE, RADIAN, SECOND};
use crate::fmu::values::Values;
use crate::fmu::variable::Length::Objects;
use crate::fmu::variable::{Declaration, Start, output, parameter, variables};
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
    /// Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected.
    pub STATUS: i32 = output(121, "detections.status", 0).per(Objects)
        => status, required;
    /// The detection's id: that of its object, or the sensor's track number.
    ID: i32 = output(122, "detections.id", 0).per(Objects)
        => object.id, required;
    /// The x of the centre of the detected box, in the output frame.
    X: f64 = output(123, "detections.x", 0.0).per(Objects).unit(METRE)
        => object.pose.position.x, required;
    /// The y of the centre of the detected box, in the output frame.
    Y: f64 = output(124, "detections.y", 0.0).per(Objects).unit(METRE)
        => object.pose.position.y, required;
    /// The heading of the detected box, in the output frame.
    YAW: f64 = output(125, "detections.yaw", 0.0).per(Objects).unit(RADIAN)
        => object.pose.yaw, required;
    /// The length of the detected box.
    LENGTH: f64 = output(126, "detections.length", 0.0).per(Objects).unit(METRE)
        => object.length, required;
    /// The width of the detected box.
    WIDTH: f64 = output(127, "detections.width", 0.0).per(Objects).unit(METRE)
        => object.width, required;
    /// The detection's velocity over ground along the output frame's x axis.
    VX: f64 = output(128, "detections.vx", 0.0).per(Objects).unit(METRE_PER_SECOND)
        => object.velocity.x, required;
    /// The detection's velocity over ground along the output frame's y axis.
    VY: f64 = output(129, "detections.vy", 0.0).per(Objects).unit(METRE_PER_SECOND)
        => object.velocity.y, required;
    /// The detection's class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static.
    CLASS: i32 = output(130, "detections.class", 0).per(Objects)
        => object.class, required;
    /// The detection's brake lights: 0 unknown, 1 off, 2 on.
    BRAKE_LIGHTS: i32 = output(131, "detections.brakeLights", 0).per(Objects)
        => object.brake_lights, required;
    /// The distance in the plane from the sensor to the detection's measured point.
    RANGE: f64 = output(132, "detections.range", 0.0).per(Objects).unit(METRE)
        => range, required;
    /// The angle of the detection's measured point, left of the sensor's axis.
    AZIMUTH: f64 = output(133, "detections.azimuth", 0.0).per(Objects).unit(RADIAN)
        => azimuth, required;
    /// The rate of the detection's range, negative while it closes.
    RANGE_RATE: f64 = output(134, "detections.rangeRate", 0.0).per(Objects).unit(METRE_PER_SECOND)
        => range_rate, required;
    /// The distance in the plane from the sensor to the nearest point of the detected box.
    GAP: f64 = output(135, "detections.gap", 0.0).per(Objects).unit(METRE)
        => gap, required;
    /// The standard deviation of the error in the detection's range.
    RANGE_STD_DEV: f64 = output(136, "detections.rangeStdDev", 0.0).per(Objects).unit(METRE)
        => range_std_dev;
    /// The standard deviation of the error in the detection's azimuth.
    AZIMUTH_STD_DEV: f64 = output(137, "detections.azimuthStdDev", 0.0).per(Objects).unit(RADIAN)
        => azimuth_std_dev;
    /// The share of the detected object that nothing hides.
    VISIBILITY: f64 = output(138, "detections.visibility", 0.0).per(Objects).unit(ONE)
        => visibility, required;
    /// The z of the centre of the detected box, in the output frame.
    Z: f64 = output(140, "detections.z", 0.0).per(Objects).unit(METRE)
        => z;
    /// The height of the detected box, from its bottom to its top.
    HEIGHT: f64 = output(141, "detections.height", 0.0).per(Objects).unit(METRE)
        => height;
    /// The angle of the detected box's centre above the sensor's axis.
    ELEVATION: f64 = output(142, "detections.elevation", 0.0).per(Objects).unit(RADIAN)
        => elevation;
    /// The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts.
    EXISTENCE: f64 = output(143, "detections.existence", 0.0).per(Objects).unit(ONE)
        => existence;
    /// The time since the detection's track was first reported.
    AGE: f64 = output(144, "detections.age", 0.0).per(Objects).unit(SECOND)
        => age;
    /// Whether the detection is predicted from earlier samples, and was not measured in this one.
    COASTING: bool = output(145, "detections.coasting", false).per(Objects)
        => coasting;
    /// The standard deviation of the error in the detection's range rate.
    RANGE_RATE_STD_DEV: f64 = output(146, "detections.rangeRateStdDev", 0.0).per(Objects).unit(METRE_PER_SECOND)
        => range_rate_std_dev;
    /// The members that have measured the detection in one of their last three samples: 1 for the first, plus 2 for the second, 4 for the third, and so on.
    pub SOURCES: i32 = output(1420, "detections.sources", 0).per(Objects)
        => sources;
}

variables! {
    fn summary;
    /// Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full.
    pub REASON: i32 = output(139, "detections.reason", 0).per(Objects);
    /// The number of detections in the sample now shown.
    COUNT: i32 = output(150, "detectionCount", 0);
}

const CLOSEST: Prefix = Prefix::new(
    "closest",
    0,
    "the closest detection, which is the one of least range",
);
const LEAD: Prefix = Prefix::new(
    "lead",
    10,
    "the lead, which is the detection of least gap in the corridor",
);

variables! {
    fn target;
    /// Whether the sensor has {}.
    TARGET_VALID: bool = output(160, "valid", false);
    /// The id of {}; 0 if there is none.
    TARGET_ID: i32 = output(161, "id", 0);
    /// The distance from the sensor to the measured point of {}; noTargetRange if there is none.
    TARGET_RANGE: f64 = output(162, "range", 0.0).unit(METRE).starts(NO_TARGET);
    /// The distance from the sensor to the nearest point of {}; noTargetRange if there is none.
    TARGET_GAP: f64 = output(163, "gap", 0.0).unit(METRE).starts(NO_TARGET);
    /// The angle, left of the sensor's axis, of {}; 0 if there is none.
    TARGET_AZIMUTH: f64 = output(164, "azimuth", 0.0).unit(RADIAN);
    /// The range rate of {}; negative while it closes, and 0 if there is none.
    TARGET_RANGE_RATE: f64 = output(165, "rangeRate", 0.0).unit(METRE_PER_SECOND);
}

pub fn variables() -> Vec<Declaration> {
    let targets = [CLOSEST, LEAD]
        .map(|prefix| prefix.repeat(target()))
        .concat();
    let mut list = Detection::declarations();
    list.retain(|declared| declared.name != SOURCES.name());
    [parameters(), list, summary(), targets].concat()
}

/// What the lists of a rig have beside those.
pub fn sources() -> Vec<Declaration> {
    let mut list = Detection::declarations();
    list.retain(|declared| declared.name == SOURCES.name());
    list
}

pub fn show<R>(list: &ObjectList<R>, values: &mut Values) {
    let slots = list.slots.iter();
    let mut detected = slots.filter_map(|slot| Some((slot.index, slot.detection.as_ref()?)));
    let mut count = 0;
    loop {
        // A few detections are gathered at a time, so that the list is not searched for each property.
        let mut batch = [None; 32];
        let mut filled = 0;
        for (place, entry) in batch.iter_mut().zip(&mut detected) {
            *place = Some(entry);
            filled += 1;
        }
        Detection::write(
            values,
            batch[..filled].iter().flatten().copied(),
            count == 0,
        );
        count += filled;
        if filled < batch.len() {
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
    values.under(CLOSEST, |values| show_target(closest, values));
    values.under(LEAD, |values| show_target(lead, values));
}

fn show_target(target: Option<Detection>, values: &mut Values) {
    let none = values.get(NO_TARGET_RANGE);
    values.set(TARGET_VALID, target.is_some());
    values.set(
        TARGET_ID,
        target.map_or(0, |target| target.object.id as i32),
    );
    values.set(TARGET_RANGE, target.map_or(none, |target| target.range));
    values.set(TARGET_GAP, target.map_or(none, |target| target.gap));
    values.set(TARGET_AZIMUTH, target.map_or(0.0, |target| target.azimuth));
    values.set(
        TARGET_RANGE_RATE,
        target.map_or(0.0, |target| target.range_rate),
    );
}
