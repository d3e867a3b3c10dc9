//! Classes that are not recognised far away, or are mistaken for others.

use super::memory::{Channel, Dice};
use crate::scene::Class;
use crate::sensor::Classification;
use crate::sensor::measurement::Measurement;

/// Gives a measurement, which is still at its true range, the class that the sensor reports.
#[inline]
pub(super) fn classify(seen: &mut Measurement, classification: &Classification, dice: &Dice) {
    let truth = seen.object.class;
    if let Some(by_range) = &classification.by_range
        && dice.uniform(seen, Channel::Recognition) >= by_range.at(seen.range)
    {
        seen.object.class = Class::Unknown;
        seen.is_misclassified = true;
    } else if let Some(confusion) = &classification.confusion {
        seen.object.class = confusion.reported(truth, dice.uniform(seen, Channel::Confusion));
        seen.is_misclassified = seen.object.class != truth;
    }
}
