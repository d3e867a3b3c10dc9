//! The words in which messages speak of the standard, which each version of it supplies.

/// What a version of FMI calls the functions that a message may point the host to.
pub struct Terms {
    /// The hash that ties a description to its library.
    pub token: &'static str,
    pub enter_initialisation: &'static str,
    pub exit_initialisation: &'static str,
    pub terminate: &'static str,
    pub reset: &'static str,
    pub restore_state: &'static str,
}

impl Terms {
    /// For an instance that no host calls through C.
    pub const PLAIN: Self = Self {
        token: "token",
        enter_initialisation: "initialisation",
        exit_initialisation: "the end of initialisation",
        terminate: "termination",
        reset: "a reset",
        restore_state: "a restored state",
    };
}
