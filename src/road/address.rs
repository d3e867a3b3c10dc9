//! Where a lanelet is in an OpenDRIVE file.

/// A place may be this many metres beyond a lanelet's end, since users round a road's length.
const ROUNDING: f64 = 0.01;

/// The road, the lane section and the lane that a lanelet stands for.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Address {
    /// The road's id.
    pub road: String,
    /// The number of the lane section, from 0.
    pub section: usize,
    /// The lane's id: negative to the right of the reference line.
    pub lane: i32,
    /// Pairs of an s and the station on the centreline there, by rising s. There are at least two.
    pub(super) scale: Vec<(f64, f64)>,
}

impl Address {
    /// The least and the greatest s.
    pub(crate) fn extent(&self) -> (f64, f64) {
        (self.scale[0].0, self.scale[self.scale.len() - 1].0)
    }

    /// Whether traffic goes the way that s rises.
    pub(super) fn runs_with_s(&self) -> bool {
        self.scale[0].1 < self.scale[1].1
    }

    pub(super) fn covers(&self, s: f64) -> bool {
        let (from, to) = self.extent();
        (from - ROUNDING..=to + ROUNDING).contains(&s)
    }

    /// The station at `s`, or at the nearer end.
    pub(super) fn station_at(&self, s: f64) -> f64 {
        let next = self.scale.partition_point(|pair| pair.0 <= s);
        let next = next.clamp(1, self.scale.len() - 1);
        let (from, to) = (self.scale[next - 1], self.scale[next]);
        let share = ((s - from.0) / (to.0 - from.0)).clamp(0.0, 1.0);
        from.1 * (1.0 - share) + to.1 * share
    }
}
