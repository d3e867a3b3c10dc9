//! The line that a path detector looks at: a path, moved sideways by an offset.

use std::sync::Arc;

use crate::geometry::{Curve, Pose, Vector, direction, left_of};
use crate::sensor::limits::{SettingError, require, require_finite};

/// A path with its lateral offset. Clones share their data.
#[derive(Clone, Debug)]
pub struct Reference {
    pub(super) curve: Curve,
    offset: f64,
    table: Arc<[[f64; 2]]>,
}

impl Reference {
    /// The offset to the left is `offset` plus what `table` gives, in metres. Its rows are station
    /// and offset, with the stations rising; it is linear between them, and level beyond its ends.
    pub fn new(curve: Curve, offset: f64, table: &[[f64; 2]]) -> Result<Self, SettingError> {
        table
            .iter()
            .flatten()
            .chain([&offset])
            .try_for_each(|&value| require_finite("a station or an offset", value))?;
        for rows in table.windows(2) {
            require(
                "a station",
                rows[1][0],
                rows[1][0] > rows[0][0],
                "one beyond the station before it",
            )?;
        }
        let table = table.into();
        Ok(Self {
            curve,
            offset,
            table,
        })
    }

    /// In the world.
    pub(super) fn point(&self, station: f64) -> Vector {
        let (point, along) = self.curve.at(station);
        point + left_of(along) * (self.offset + self.tabled(self.curve.confine(station)))
    }

    pub(super) fn runs_against(&self, vehicle: Pose, station: f64) -> bool {
        self.curve.at(station).1.dot(&direction(vehicle.yaw)) < 0.0
    }

    fn tabled(&self, station: f64) -> f64 {
        let (passed, ahead) = self
            .table
            .split_at(self.table.partition_point(|row| row[0] <= station));
        match (passed.last(), ahead.first()) {
            (Some([from, first]), Some([to, second])) => {
                first + (second - first) * (station - from) / (to - from)
            }
            (Some([_, offset]), None) | (None, Some([_, offset])) => *offset,
            (None, None) => 0.0,
        }
    }
}
