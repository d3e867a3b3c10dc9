//! Which call is allowed in which phase of an instance's life.

use serde::{Deserialize, Serialize};

use super::{Result, refuse};

/// The states of the standard's state machine that a synchronous FMU can be in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Phase {
    Instantiated,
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
            Self::Anytime => &[Instantiated, Initialising, Stepping, Terminated, Failed],
            Self::Prepare => &[Instantiated],
            Self::ExitInitialisation => &[Initialising],
            Self::Set => &[Instantiated, Initialising, Stepping],
            Self::Step => &[Stepping],
            Self::Status => &[Stepping, Terminated],
            Self::CancelStep => &[],
        }
    }

    pub fn check(self, phase: Phase) -> Result {
        if self.allowed_in().contains(&phase) {
            return Ok(());
        }
        let expected: Vec<_> = self
            .allowed_in()
            .iter()
            .map(|phase| phase.words())
            .collect();
        match (phase, expected.is_empty()) {
            (_, true) => refuse!("no step is ever left running, so none can be cancelled"),
            (Phase::Failed, _) => {
                refuse!("called after an error; expected fmi2Reset or fmi2SetFMUstate first")
            }
            _ => refuse!(
                "called {}; expected {}",
                phase.words(),
                expected.join(", or ")
            ),
        }
    }
}

impl Phase {
    pub fn words(self) -> &'static str {
        match self {
            Self::Instantiated => "before fmi2EnterInitializationMode",
            Self::Initialising => "in initialisation mode",
            Self::Stepping => "after fmi2ExitInitializationMode",
            Self::Terminated => "after fmi2Terminate",
            Self::Failed => "after an error",
        }
    }
}
