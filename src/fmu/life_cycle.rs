//! Which call is allowed in which phase of an instance's life.

use serde::{Deserialize, Serialize};

use super::terms::Terms;
use super::{Result, refuse};

/// The states of the standard's state machine that a synchronous FMU can be in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Phase {
    Instantiated,
    /// The host may change the lengths of the lists.
    Configuring,
    Initialising,
    Stepping,
    Terminated,
    Failed,
}

/// The groups of calls that share a row of the standard's table.
#[derive(Clone, Copy, Debug)]
pub enum Call {
    /// Logging, resetting, saved state, and getting values.
    Anytime,
    Prepare,
    ExitConfiguration,
    ExitInitialisation,
    Set,
    Step,
    Status,
    CancelStep,
}

impl Call {
    fn allowed_in(self) -> &'static [Phase] {
        use Phase::*;
        match self {
            Self::Anytime => &[
                Instantiated,
                Configuring,
                Initialising,
                Stepping,
                Terminated,
                Failed,
            ],
            Self::Prepare => &[Instantiated],
            Self::ExitConfiguration => &[Configuring],
            Self::ExitInitialisation => &[Initialising],
            Self::Set => &[Instantiated, Initialising, Stepping],
            Self::Step => &[Stepping],
            Self::Status => &[Stepping, Terminated],
            Self::CancelStep => &[],
        }
    }

    pub(super) fn check(self, phase: Phase, terms: &Terms) -> Result {
        let allowed = self.allowed_in();
        if allowed.contains(&phase) {
            return Ok(());
        }
        if allowed.is_empty() {
            refuse!("no step is ever left running, so none can be cancelled");
        }
        if phase == Phase::Failed {
            refuse!(
                "called after an error; expected {} or {} first",
                terms.reset,
                terms.restore_state
            );
        }
        let expected: Vec<_> = allowed.iter().map(|phase| phase.words(terms)).collect();
        refuse!(
            "called {}; expected {}",
            phase.words(terms),
            expected.join(", or ")
        )
    }
}

impl Phase {
    /// Whether initialisation is yet to end.
    pub fn is_before_stepping(self) -> bool {
        matches!(
            self,
            Self::Instantiated | Self::Configuring | Self::Initialising
        )
    }

    pub(super) fn words(self, terms: &Terms) -> String {
        match self {
            Self::Instantiated => format!("before {}", terms.enter_initialisation),
            Self::Configuring => "in configuration mode".to_owned(),
            Self::Initialising => "in initialisation mode".to_owned(),
            Self::Stepping => format!("after {}", terms.exit_initialisation),
            Self::Terminated => format!("after {}", terms.terminate),
            Self::Failed => "after an error".to_owned(),
        }
    }
}
