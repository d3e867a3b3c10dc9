//! Holds a table's columns against each other, to notice a unit that is not the assumed one.

use std::f64::consts::TAU;

use super::columns::Columns;
use super::heights::Heights;
use super::layout::Field;
use super::record::Record;
use crate::geometry::{Vector, bearing, wrap};
use crate::input::InputError;

/// Over fewer metres than this, the direction of motion is mostly noise.
const LEAST_MOVE: f64 = 0.02;
/// A yaw agrees with the direction of motion within this many radians.
const AGREEMENT: f64 = 0.3;
/// Few roads slope or bank by more than this many radians.
const STEEPEST: f64 = 0.5;

/// No recording of traffic has only intervals of this many seconds or more.
const LONG_INTERVAL: f64 = 10.0;

#[derive(Debug, Default)]
pub(super) struct Evidence {
    largest_yaw: f64,
    shortest_interval: Option<f64>,
    /// How many moves were seen with a yaw, and how many of them it fits as radians and as degrees.
    moves: usize,
    as_radians: usize,
    as_degrees: usize,
    /// How many it fits as degrees to within half its size, which no small angle does by chance.
    closely_as_degrees: usize,
    /// In metres: how far objects have moved, and how far their velocities would have taken them.
    moved: f64,
    claimed: f64,
    largest_tilt: f64,
    /// The z and the height of the first box that has both.
    first_box: Option<(f64, f64)>,
    has_other_z: bool,
    has_other_height: bool,
    /// Whether a z other than 0 stands beside no height.
    has_lone_z: bool,
}

impl Evidence {
    /// `before` is the time and position of the object's last row.
    pub fn add(&mut self, record: &Record, before: Option<(f64, Vector)>) {
        let yaw = record.object.pose.yaw;
        self.largest_yaw = self.largest_yaw.max(yaw.abs());
        self.add_heights(&record.heights);
        let Some((time, position)) = before else {
            return;
        };
        let interval = record.time - time;
        self.shortest_interval = Some(self.shortest_interval.unwrap_or(interval).min(interval));
        let step = record.object.pose.position - position;
        if record.given.yaw && step.norm() >= LEAST_MOVE {
            let course = bearing(step);
            let fits = |yaw: f64| usize::from(wrap(yaw - course).abs() <= AGREEMENT);
            self.moves += 1;
            self.as_radians += fits(yaw);
            let converted = yaw.to_radians();
            self.as_degrees += fits(converted);
            self.closely_as_degrees +=
                usize::from((converted - course).abs() < converted.abs() / 2.0);
        }
        if record.given.velocity == [true; 2] {
            self.moved += step.norm();
            self.claimed += record.object.velocity.norm() * interval;
        }
    }

    fn add_heights(&mut self, heights: &Heights) {
        self.largest_tilt = (self.largest_tilt.max(heights.pitch.abs())).max(heights.roll.abs());
        if heights.underside().is_some() {
            let (z, height) = *self.first_box.get_or_insert((heights.z, heights.height));
            self.has_other_z |= heights.z != z;
            self.has_other_height |= (heights.height - height).abs() > 0.1;
        } else {
            self.has_lone_z |= heights.z.abs() > 0.0;
        }
    }

    fn judge_heights(&self, columns: &Columns, notes: &mut Vec<String>) {
        let is_flat = self.first_box.is_some_and(|(z, _)| z == 0.0) || self.has_other_height;
        if is_flat && !self.has_other_z {
            notes.push(
                "z is the same in every row, like the height of the ground, but is read as the centre of \
                 the box; without that column (--column z=), every object stands on the ground"
                    .to_owned(),
            );
        }
        if self.has_lone_z && self.first_box.is_none() {
            notes.push(
                "the table has z but no heights, so every object is as tall as is usual for its class, \
                 and stands on the ground of the vehicle that senses it"
                    .to_owned(),
            );
        }
        let lacks_unit = columns.lacks_unit(Field::Pitch) || columns.lacks_unit(Field::Roll);
        if lacks_unit && self.largest_tilt > STEEPEST {
            notes.push(format!(
                "pitch or roll reaches {:.1}, and is read as radians; for degrees, write [deg] after the columns' names",
                self.largest_tilt
            ));
        }
    }

    /// Refuses what is plainly in another unit, and gives notes on what may be.
    pub fn judge(&self, columns: &Columns) -> Result<Vec<String>, InputError> {
        let mut notes = Vec::new();
        if columns.lacks_unit(Field::Yaw) {
            let remedy = "for degrees, write [deg] after the column's name";
            let fits_degrees =
                2 * self.as_degrees > self.moves && self.as_degrees > self.as_radians;
            // Rounded, a full turn may be a little more. Within one, a vehicle may just be reversing.
            let exceeds_a_turn = self.largest_yaw > TAU + 0.1;
            if exceeds_a_turn && fits_degrees {
                return Err(InputError::new(format!(
                    "yaw has no unit, and fits the motion in degrees but not in radians; {remedy}"
                )));
            }
            let fits_closely = 2 * self.closely_as_degrees > self.moves;
            let doubt = if fits_closely {
                "fits the motion better in degrees".to_owned()
            } else {
                format!("reaches {:.1}", self.largest_yaw)
            };
            if (exceeds_a_turn || fits_closely) && 2 * self.as_radians <= self.moves {
                notes.push(format!("yaw {doubt}, and is read as radians; {remedy}"));
            }
        }
        let ratio = self.claimed / self.moved;
        if columns.lacks_unit(Field::Vx) && (3.3..3.9).contains(&ratio) {
            notes.push(format!(
                "the velocities are {ratio:.1} times what the positions show, and are read as m/s; \
                 for km/h, write [km/h] after the columns' names"
            ));
        }
        let interval = self.shortest_interval.unwrap_or(0.0);
        if columns.lacks_unit(Field::Time) && interval >= LONG_INTERVAL {
            notes.push(format!(
                "the times are at least {interval:.0} apart, and are read as seconds; \
                 for milliseconds, write [ms] after the column's name"
            ));
        }
        self.judge_heights(columns, &mut notes);
        Ok(notes)
    }
}
