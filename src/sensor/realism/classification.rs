//! How well a sensor tells the classes apart.

use super::errors::Correlation;
use super::table::{PerClass, Table};
use crate::scene::Class;
use crate::scene::limits::{Checked, require, require_share};

/// By default every class is reported as it is.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Classification {
    /// The chance that an object has a class at all, over its range in metres.
    pub by_range: Option<Table>,
    /// The classes that it is taken for if it has one.
    pub confusion: Option<Confusion>,
    /// How long an unknown or a wrong class lasts.
    pub correlation: Correlation,
}

/// The chance that an object of one class is reported as another. What is left of 1 is the chance
/// of the right class. By default nothing is confused.
#[derive(Clone, Debug, PartialEq)]
pub struct Confusion([PerClass; Class::NAMED.len()]);

impl Default for Confusion {
    fn default() -> Self {
        Self([PerClass::all(0.0); Class::NAMED.len()])
    }
}

impl Confusion {
    /// Sets the chance that an object of the class `truth` is reported as `reported`.
    pub fn set(&mut self, truth: Class, reported: Class, chance: f64) {
        self.0[truth as usize][reported] = chance;
    }

    /// The class that is reported for a `draw` from 0 to 1.
    pub(crate) fn reported(&self, truth: Class, draw: f64) -> Class {
        let mut sum = 0.0;
        let mut classes = Class::NAMED.iter().map(|named| named.0);
        let is_drawn = |&other: &Class| {
            sum += if other == truth {
                0.0
            } else {
                self.0[truth as usize][other]
            };
            draw < sum
        };
        classes.find(is_drawn).unwrap_or(truth)
    }

    /// The sum of the chances that are set for the class `truth`.
    pub(crate) fn sum(&self, truth: Class) -> f64 {
        self.0[truth as usize].values().sum()
    }

    /// Chances that were rounded may add up to a little more than 1.
    pub(crate) const GREATEST_SUM: f64 = 1.005;
}

impl Classification {
    pub(super) fn check(&self) -> Checked {
        let mut chances = self.by_range.iter().flat_map(Table::values);
        chances.try_for_each(|chance| require_share("classification.by_range", chance))?;
        if let Some(confusion) = &self.confusion {
            for (class, _) in Class::NAMED {
                let mut chances = confusion.0[class as usize].values();
                chances.try_for_each(|chance| require_share("classification.confusion", chance))?;
                let sum = confusion.sum(class);
                let name = "the sum of one class's chances in classification.confusion";
                require(name, sum, sum <= Confusion::GREATEST_SUM, "at most 1")?;
            }
        }
        self.correlation.check()
    }
}
