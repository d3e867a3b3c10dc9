//! Notices a sensor that hangs in the air, as when its mount is measured from another point than the
//! recording's vehicle frame has.

use super::feed::Truth;
use super::recording::Recording;
use super::sensor::ChosenSensor;
use crate::geometry::Vector;

/// A sensor may stand out of the vehicle's box by this many metres.
const TOLERANCE: f64 = 0.2;

/// A note on the mount that is furthest outside the ego's box, if any is.
pub fn note_on_mounts(
    sensor: &ChosenSensor,
    recording: &Recording,
    truth: &Truth,
) -> Option<String> {
    let ego = truth.carrier?.ego;
    let own = truth
        .objects
        .iter()
        .find(|it| Some(it.object.id) == ego.id)?;
    let body = own.object.to_local(&ego.pose.axes());
    let members = sensor.fmu.description.members();
    let mut prefixes: Vec<_> = members.iter().map(|name| format!("{name}.")).collect();
    if prefixes.is_empty() {
        prefixes.push(String::new());
    }
    let distance = |prefix: String| {
        let [x, y] = ["x", "y"].map(|axis| sensor.number(&format!("{prefix}mount.{axis}")));
        Some((body.shape().distance_to(Vector::new(x?, y?)), prefix))
    };
    let distances = prefixes.into_iter().filter_map(distance);
    let (distance, prefix) =
        distances.reduce(|best, next| if next.0 > best.0 { next } else { best })?;
    let origin = match recording {
        Recording::Table(table) if table.rear_axle_offset == 0.0 => {
            "the box's centre; if they count from the rear axle, give --rear-axle-offset, which is about 1.4 for a car"
        }
        Recording::Table(_) => "the rear axle",
        Recording::Trace(_) => "the rear axle, or from the box's centre if the trace gives no axle",
    };
    (body.length > 0.0 && distance > TOLERANCE).then(|| {
        format!(
            "{prefix}mount.x and {prefix}mount.y put the sensor {distance:.1} m outside the ego's box. They are measured from {origin}"
        )
    })
}
