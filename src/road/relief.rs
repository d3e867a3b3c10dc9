//! How a lane rises, falls and banks.

/// The surface at one station of a centreline.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Level {
    pub station: f64,
    pub z: f64,
    /// The rise for each metre ahead.
    pub grade: f64,
    /// The rise for each metre to the left.
    pub bank: f64,
}

/// Levels by rising station, linear between them. With none, the lane is flat at z = 0.
#[derive(Clone, Debug, Default)]
pub(crate) struct Relief(Vec<Level>);

impl Relief {
    /// The grades of `levels` are not read, but follow from the heights.
    pub fn new(mut levels: Vec<Level>) -> Self {
        if (levels.iter()).all(|level| level.z == 0.0 && level.bank == 0.0) {
            return Self::default();
        }
        for index in 0..levels.len() {
            let before = levels[index.saturating_sub(1)];
            let after = levels[(index + 1).min(levels.len() - 1)];
            let run = after.station - before.station;
            levels[index].grade = (after.z - before.z) / run.max(f64::MIN_POSITIVE);
        }
        Self(levels)
    }

    pub fn is_flat(&self) -> bool {
        self.0.is_empty()
    }

    /// Beyond its ends it keeps their heights.
    pub fn at(&self, station: f64) -> Level {
        let next = self.0.partition_point(|level| level.station <= station);
        let (Some(from), Some(to)) = (self.0[..next].last(), self.0.get(next)) else {
            let end = self.0.get(next.saturating_sub(1));
            return end.copied().unwrap_or_default();
        };
        let share = (station - from.station) / (to.station - from.station);
        let between = |from: f64, to: f64| from + (to - from) * share;
        Level {
            station,
            z: between(from.z, to.z),
            grade: between(from.grade, to.grade),
            bank: between(from.bank, to.bank),
        }
    }
}
