//! The versions of FMI that are written and read.

use std::fmt;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Version {
    #[default]
    V2,
    V3,
}

impl Version {
    /// The version that a user means by `2`, `2.0`, `3` or `3.0`.
    pub fn named(text: &str) -> Result<Self, &'static str> {
        match text.trim() {
            "2" | "2.0" => Ok(Self::V2),
            "3" | "3.0" => Ok(Self::V3),
            _ => Err("expected 2 or 3"),
        }
    }

    /// This version's name for a function, a status or a capability of FMI 2.0.
    pub fn term(self, of_fmi_2: &str) -> String {
        match (self, of_fmi_2) {
            (Self::V2, _) => of_fmi_2.to_owned(),
            (Self::V3, "GUID") => "instantiation token".to_owned(),
            (Self::V3, "fmi2Instantiate") => "fmi3InstantiateCoSimulation".to_owned(),
            (Self::V3, "fmi2GetReal") => "fmi3GetFloat64".to_owned(),
            (Self::V3, _) => (of_fmi_2.replace("fmi2", "fmi3")).replace("FMUstate", "FMUState"),
        }
    }
}

impl fmt::Display for Version {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(match self {
            Self::V2 => "2.0",
            Self::V3 => "3.0",
        })
    }
}
