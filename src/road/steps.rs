//! A property that changes in steps along a road or a lane.

/// Values, each with the distance from which it holds, by rising distance.
#[derive(Clone, Debug)]
pub(crate) struct Steps<T>(Vec<(f64, T)>);

impl<T> Default for Steps<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

/// Of several values at one distance, the last holds.
impl<T> FromIterator<(f64, T)> for Steps<T> {
    fn from_iter<I: IntoIterator<Item = (f64, T)>>(steps: I) -> Self {
        let mut steps = Vec::from_iter(steps);
        steps.sort_by(|a, b| a.0.total_cmp(&b.0));
        Self(steps)
    }
}

impl<T> Steps<T> {
    pub fn all(&self) -> &[(f64, T)] {
        &self.0
    }

    /// The step that holds at `distance`. Before the first there is none.
    pub fn step_at(&self, distance: f64) -> Option<&(f64, T)> {
        self.0[..self.0.partition_point(|step| step.0 <= distance)].last()
    }

    pub fn at(&self, distance: f64) -> Option<&T> {
        self.step_at(distance).map(|(_, value)| value)
    }

    /// The distances between `from` and `to` at which a step begins.
    pub fn starts_within(&self, from: f64, to: f64) -> impl Iterator<Item = f64> {
        let later = &self.0[self.0.partition_point(|step| step.0 <= from)..];
        let starts = later.iter().map(|step| step.0);
        starts.take_while(move |&start| start < to)
    }

    /// Each value with its start and its end. The last one ends at `end`.
    pub fn spans(&self, end: f64) -> impl Iterator<Item = (f64, f64, &T)> {
        let ends = self.0.iter().skip(1).map(|step| step.0).chain([end]);
        (self.0.iter().zip(ends)).map(|((start, value), end)| (*start, end, value))
    }

    /// The same without the steps that change nothing.
    pub fn merged(mut self) -> Self
    where
        T: PartialEq,
    {
        self.0.dedup_by(|later, earlier| later.1 == earlier.1);
        self
    }
}
