//! Notices a z that is not the centre of the box, and tilts that may be in degrees.

use crate::formats::field::Field;
use crate::formats::tracks::columns::Columns;
use crate::formats::tracks::heights::Heights;

/// Few roads slope or bank by more than this many radians.
const STEEPEST: f64 = 0.5;

#[derive(Debug, Default)]
pub(super) struct HeightEvidence {
    largest_tilt: f64,
    /// The z and the height of the first box that has both.
    first_box: Option<(f64, f64)>,
    has_other_z: bool,
    has_other_height: bool,
    /// Whether a z other than 0 stands beside no height.
    has_lone_z: bool,
}

impl HeightEvidence {
    pub fn add(&mut self, heights: &Heights) {
        self.largest_tilt = (self.largest_tilt.max(heights.pitch.abs())).max(heights.roll.abs());
        if heights.underside().is_some() {
            let (z, height) = *self.first_box.get_or_insert((heights.z, heights.height));
            self.has_other_z |= heights.z != z;
            self.has_other_height |= (heights.height - height).abs() > 0.1;
        } else {
            self.has_lone_z |= heights.z.abs() > 0.0;
        }
    }

    pub fn judge(&self, columns: &Columns, notes: &mut Vec<String>) {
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
}
