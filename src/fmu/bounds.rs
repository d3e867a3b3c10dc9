//! The numbers that a variable may hold. Refusals and every table of variables word them alike.

use serde::Serialize;

use crate::input::number::Shortest;

/// FMI's `min` is inclusive, so an annotation of this tool marks one that is not.
pub const TOOL: &str = "sensorfmu";
/// The tag of that annotation.
pub const EXCLUSIVE_MIN: &str = "ExclusiveMin";

#[derive(Clone, Copy, Debug, Serialize)]
pub struct Bounds {
    pub min: Option<f64>,
    /// Whether a value must be above `min`, and not only at least that.
    pub excludes_min: bool,
    pub max: Option<f64>,
}

impl Bounds {
    pub fn contains(self, value: f64) -> bool {
        let too_low = |min| value < min || (self.excludes_min && value == min);
        !self.min.is_some_and(too_low) && self.max.is_none_or(|max| value <= max)
    }

    /// The bounds in words, if there are any.
    pub fn words(self) -> Option<String> {
        Some(match (self.min.map(Shortest), self.max.map(Shortest)) {
            (None, None) => return None,
            (None, Some(max)) => format!("at most {max}"),
            (Some(min), None) if self.excludes_min => format!("above {min}"),
            (Some(min), None) => format!("at least {min}"),
            (Some(min), Some(max)) if self.excludes_min => format!("above {min}, at most {max}"),
            (Some(min), Some(max)) => format!("{min} to {max}"),
        })
    }
}
