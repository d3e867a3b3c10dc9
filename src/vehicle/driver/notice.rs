//! What a driver has to tell its user.

/// Something that a driver worked around, or did not do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notice {
    /// An input was NaN or infinite.
    NotFinite,
    /// No ability has run for a while.
    Stopping,
    /// The distance to the junction was too uncertain until the turn's start was passed.
    TurnUncertain,
    /// The vehicle was not parallel to the border at the turn's start.
    TurnAskew,
    /// The vehicle was already past the turn's start.
    TurnLate,
    /// A check failed during the turn.
    TurnBrokenOff,
    /// The vehicle is not where it should be on its route.
    RouteLost,
}

impl Notice {
    /// In words.
    pub fn message(self) -> &'static str {
        match self {
            Self::NotFinite => "an input is NaN or infinite, and is ignored",
            Self::Stopping => "the driver has no lane or a failed check, and stops the vehicle",
            Self::TurnUncertain => "the turn is not taken: the distance to it is too uncertain",
            Self::TurnAskew => "the turn is not taken: the vehicle is not parallel to its border",
            Self::TurnLate => "the turn is not taken: the vehicle is past its start, or too fast",
            Self::TurnBrokenOff => "the turn is broken off, because a check failed",
            Self::RouteLost => {
                "the vehicle has lost its route: it is over 0.8 m from its place on it, faces the \
                 wrong way, or has run past its end; check its start pose and speed, and that it can \
                 steer as tightly and as fast as the route needs"
            }
        }
    }
}
