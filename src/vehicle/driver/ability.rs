//! An ability, such as following a lane or turning off, as three parallel statecharts.

use serde::{Deserialize, Serialize};

/// Whether an ability can be used, and whether it is asked for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Organisation {
    /// Its checks have not passed.
    #[default]
    Passive,
    /// They have.
    Ready,
    /// It is asked for, and prepares to run or runs.
    Busy,
}

/// Whether an ability has control of the vehicle.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Operation {
    /// It has not.
    #[default]
    Passive,
    /// It has.
    Run,
}

/// Whether what an ability needs is being checked.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Supervision {
    /// It has just been reset.
    #[default]
    Passive,
    /// It is checked at every step.
    Check,
}

/// The state of each statechart. By default all are passive.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Ability {
    /// Whether it can be used, and is asked for.
    pub organisation: Organisation,
    /// Whether it has control.
    pub operation: Operation,
    /// Whether it is being checked.
    pub supervision: Supervision,
}

impl Ability {
    /// One cycle of supervision and organisation. A failed check resets all three statecharts.
    /// An ability that runs stays busy, wanted or not.
    pub(super) fn cycle(&mut self, checks_pass: bool, is_wanted: bool) {
        if !checks_pass {
            return self.reset();
        }
        self.supervision = Supervision::Check;
        self.organisation = if is_wanted || self.runs() {
            Organisation::Busy
        } else {
            Organisation::Ready
        };
    }

    pub(super) fn is_busy(&self) -> bool {
        self.organisation == Organisation::Busy
    }

    pub(super) fn runs(&self) -> bool {
        self.operation == Operation::Run
    }

    /// Only a busy ability can be given control.
    pub(super) fn give_control(&mut self, has_it: bool) {
        self.operation = if has_it && self.is_busy() {
            Operation::Run
        } else {
            Operation::Passive
        };
    }

    pub(super) fn reset(&mut self) {
        *self = Self::default();
    }
}
