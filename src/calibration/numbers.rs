//! Summaries of samples, and numbers with their uncertainty.

/// The median absolute deviation of a Gaussian, times this, is its standard deviation.
const MAD_TO_DEVIATION: f64 = 1.4826;

/// A fitted number.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Estimate {
    pub value: f64,
    /// Half the width of its 95% interval. It is 0 while that is not known.
    pub uncertainty: f64,
}

impl From<f64> for Estimate {
    fn from(value: f64) -> Self {
        Self {
            value,
            uncertainty: 0.0,
        }
    }
}

/// The value below which this `share` of the values lie. It reorders them.
pub fn quantile(values: &mut [f64], share: f64) -> Option<f64> {
    let rank = (values.len().checked_sub(1)? as f64 * share).round() as usize;
    Some(*values.select_nth_unstable_by(rank, f64::total_cmp).1)
}

pub fn median(values: impl Iterator<Item = f64>) -> Option<f64> {
    quantile(&mut values.collect::<Vec<_>>(), 0.5)
}

/// A centre and a standard deviation that outliers do not move.
pub fn robust_spread(values: impl Iterator<Item = f64>) -> Option<(f64, f64)> {
    let mut values: Vec<_> = values.collect();
    let centre = quantile(&mut values, 0.5)?;
    let deviation = median(values.iter().map(|value| (value - centre).abs()))?;
    Some((centre, MAD_TO_DEVIATION * deviation))
}

/// The sums from which a mean and a variance follow.
#[derive(Clone, Copy, Debug, Default)]
pub struct Moments {
    pub count: f64,
    pub sum: f64,
    pub sum_of_squares: f64,
}

impl Moments {
    pub fn add(&mut self, value: f64) {
        self.count += 1.0;
        self.sum += value;
        self.sum_of_squares += value * value;
    }

    pub fn mean(&self) -> Option<f64> {
        (self.count > 0.0).then(|| self.sum / self.count)
    }

    /// The sum of the squared distances from `centre`.
    pub fn squares_about(&self, centre: f64) -> f64 {
        (self.sum_of_squares - 2.0 * centre * self.sum + self.count * centre * centre).max(0.0)
    }

    pub fn deviation(&self) -> Option<f64> {
        let squares = self.squares_about(self.mean()?);
        (self.count > 1.0).then(|| (squares / (self.count - 1.0)).sqrt())
    }
}

impl FromIterator<f64> for Moments {
    fn from_iter<I: IntoIterator<Item = f64>>(values: I) -> Self {
        let mut moments = Self::default();
        values.into_iter().for_each(|value| moments.add(value));
        moments
    }
}

/// The number with only so many significant digits.
pub fn rounded(value: f64, digits: usize) -> f64 {
    let text = format!("{value:.*e}", digits - 1);
    // Adding zero turns −0 into 0.
    text.parse().unwrap_or(value) + 0.0
}

/// The least round number, such as 2, 5 or 15, that is at least `least`.
pub fn round_step(least: f64) -> f64 {
    let power = libm::exp10(libm::log10(least).floor());
    let steps = [1.0, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0].map(|factor| factor * power);
    let step = steps.into_iter().find(|&step| step >= least);
    rounded(step.unwrap_or(10.0 * power), 2)
}

/// At most `count` of the items, evenly spread.
pub fn spread_out<T>(items: &[T], count: usize) -> impl Iterator<Item = &T> {
    items.iter().step_by(items.len().div_ceil(count).max(1))
}
