//! Tells the user why a list and a truth do not belong together, and what to do about it.

use crate::calibration::recording::{Frame, LEAST_PAIRS, MAX_SAMPLES, Mismatch, Reading};
use crate::calibration::rounded;

const OVERRIDE: &str = "If they are right as they are, --gate M pairs all within M metres";

/// `frame` is the one that the list was read in, and `clock_offset` has been taken from its times.
pub fn explain(mismatch: Mismatch, frame: Frame, clock_offset: f64) -> String {
    match mismatch {
        Mismatch::NoOverlap { truth, list, delay } => no_overlap(truth, list, delay, clock_offset),
        Mismatch::Frame(other) => format!(
            "the list does not fit the truth in the {} frame, but does in the {1} frame; give --measured-frame {1}",
            frame.name(),
            other.name()
        ),
        Mismatch::Misread(reading) => misread(reading),
        Mismatch::Geographic => "x and y look like degrees of longitude and latitude; expected metres, in the truth's projection".into(),
        Mismatch::Displaced { offset, turn } => {
            let remedy = match frame {
                Frame::Vehicle => "If it is in the sensor's own frame, give --measured-frame sensor",
                Frame::Sensor => "Check the given mount.* or --at",
                Frame::World => "Check that both files have one origin and one projection",
            };
            format!(
                "the list fits the truth only when it is moved by {:.1} m in x and {:.1} m in y and turned by {:.2} rad ({:.0} degrees), \
                 which is too much for an error of the mount; the frame is likely wrong. {remedy}. \
                 An angle in degrees needs its unit, as in 90deg",
                offset.x + 0.0,
                offset.y + 0.0,
                turn,
                turn.to_degrees()
            )
        }
        Mismatch::Unrelated => format!(
            "the list's objects are no nearer to the truth's than chance would have them. Likely causes are \
             another frame than {} (--measured-frame), a wrong --ego or --at, an angle in degrees, clocks that are \
             over a minute apart (--clock-offset), swapped files, or files of two drives. {OVERRIDE}",
            frame.name()
        ),
        Mismatch::Swapped { truth, list } => format!(
            "the files seem to be swapped: the truth jitters by {} m from sample to sample, and the list by only {} m. \
             The truth comes first, and the sensor's list after --measured. {OVERRIDE}",
            rounded(truth, 2),
            rounded(list, 2)
        ),
        Mismatch::Outlasting => format!(
            "the files seem to be swapped: the list has only a few of the truth's objects, and follows them for longer \
             than the truth does. The truth comes first, and the sensor's list after --measured. {OVERRIDE}"
        ),
        Mismatch::TooFewPairs(pairs) => format!(
            "the recording is too short: it has {pairs} pairs of a measured and a true object; expected at least {LEAST_PAIRS}"
        ),
        Mismatch::TooManySamples { period } => format!(
            "at a samplePeriod of {} s the recording has too many samples; expected at most {MAX_SAMPLES}",
            rounded(period, 3)
        ),
    }
}

fn no_overlap(
    truth: (f64, f64),
    list: (f64, f64),
    delay: Option<f64>,
    clock_offset: f64,
) -> String {
    let ratio = (list.1 - list.0) / (truth.1 - truth.0);
    let remedy = match delay {
        Some(delay) => format!(
            "their clocks differ, and they fit with --clock-offset={:.2}",
            delay + clock_offset
        ),
        None if !(1.0 / 300.0..300.0).contains(&ratio) => {
            "the times may be in different units; write such as [ms] after the column's name".into()
        }
        None => "they may be of two drives, or have different clocks (--clock-offset)".into(),
    };
    format!(
        "the times do not overlap: the truth runs from {:.3} s to {:.3} s, and the list from {:.3} s to {:.3} s; {remedy}",
        truth.0, truth.1, list.0, list.1
    )
}

fn misread(reading: Reading) -> String {
    let (reading, remedy) = match reading {
        Reading::Mirrored => (
            "with y mirrored".into(),
            "expected a frame with x forward and y to the left".into(),
        ),
        Reading::Exchanged => (
            "with x and y exchanged".into(),
            "give --measured-column x=y --measured-column y=x".into(),
        ),
        Reading::Polar(radians) => (
            format!(
                "with x as a range and y as an azimuth in {}",
                if radians == 1.0 { "radians" } else { "degrees" }
            ),
            "expected x forward and y to the left, in metres".into(),
        ),
        Reading::Unit(unit, _) => (
            format!("with its lengths in {unit}"),
            format!("write [{unit}] after the columns' names"),
        ),
        Reading::CarrierInDegrees => (
            "with the ego's yaw in degrees".to_owned(),
            "write [deg] after the name of the truth's yaw column, or deg after the angle of --at"
                .to_owned(),
        ),
    };
    format!("the list fits the truth only {reading}; {remedy}")
}
