//! Bad input that a sensor works around.

/// Something wrong with the inputs of a step. Slots are numbered from 1 in the messages.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Warning {
    /// The object at this index has a number that cannot be computed with.
    #[error("objects.*[{}] holds NaN, infinity or a magnitude above 1e12; the slot is skipped", .0 + 1)]
    ObjectNotFinite(usize),
    /// The object at this index has a negative size.
    #[error("objects.length[{k}] or objects.width[{k}] is negative; the slot is skipped", k = .index + 1)]
    NegativeSize {
        /// Its place in the list, from 0.
        index: usize,
    },
    /// An object has the id of an earlier one.
    #[error("objects.id[{}] repeats the id {id} of an earlier slot; the slot is skipped", .index + 1)]
    RepeatedId {
        /// Its place in the list, from 0.
        index: usize,
        /// The id.
        id: i64,
    },
    /// The ego vehicle has a number that cannot be computed with.
    #[error("ego.* holds NaN, infinity or a magnitude above 1e12; the sample is empty")]
    EgoNotFinite,
    /// The ego pose moves at another velocity than the one given. Raised once.
    #[error(
        "the ego pose moves at {moves:.1?} m/s in its own axes, but ego.vx and ego.vy say \
         {given:.1?}; range rates need them, with ego.vx as the forward speed"
    )]
    EgoMotion {
        /// The velocity of the pose, in the vehicle's axes.
        moves: [f64; 2],
        /// The velocity that was given.
        given: [f64; 2],
    },
    /// The precipitation is not a percentage.
    #[error("precipitation is {0}; expected 0 to 100, and the nearest is used")]
    Precipitation(f64),
    /// A path detector's imported target has a number that cannot be computed with.
    #[error(
        "targets.* holds NaN, infinity or a magnitude above 1e12; the filter's update is skipped"
    )]
    TargetNotFinite,
    /// Two of a path detector's targets are at one place.
    #[error("two of the targets coincide; the filter's update is skipped")]
    TargetsCoincide,
    /// The vehicle faces against the order of a path detector's points.
    #[error("the vehicle faces against the direction of the path; there is no measurement")]
    AgainstPath,
    /// The object at this index has a negative height.
    #[error("objects.height[{}] is negative; the slot is skipped", .index + 1)]
    NegativeHeight {
        /// Its place in the list, from 0.
        index: usize,
    },
    /// A ghost, or the coasting track of an object that is gone, found no empty slot.
    #[error(
        "the object list has no empty slot for a ghost or a coasting track, so the sensor reports \
         too few false detections; make the list longer (maxObjects), and leave the further slots empty"
    )]
    NoEmptySlot,
    /// A rig has more tracks than its list has slots.
    #[error(
        "the rig has more tracks than its list has slots, so the farthest are left out; \
         make the list longer (maxObjects)"
    )]
    TooManyTracks,
    /// The vehicle starts at this x and y, far from the lanes of a map in latitudes and longitudes.
    #[error(
        "the ego starts at {0:.1?}, far from every lane of the map; if its coordinates count from \
         another origin, give that as mapOrigin=LAT,LON. That of the INTERACTION data set is mapOrigin=0,0"
    )]
    OffTheMap([f64; 2]),
}

impl Warning {
    /// The same for all warnings of one kind, so that a log can give each kind once.
    pub fn cause(&self) -> &'static str {
        match self {
            Self::ObjectNotFinite(_) => "object not finite",
            Self::NegativeSize { .. } => "negative size",
            Self::RepeatedId { .. } => "repeated id",
            Self::EgoNotFinite => "ego not finite",
            Self::EgoMotion { .. } => "ego motion",
            Self::Precipitation(_) => "precipitation",
            Self::TargetNotFinite => "target not finite",
            Self::TargetsCoincide => "targets coincide",
            Self::AgainstPath => "against path",
            Self::NegativeHeight { .. } => "negative height",
            Self::NoEmptySlot => "no empty slot",
            Self::TooManyTracks => "too many tracks",
            Self::OffTheMap(_) => "off the map",
        }
    }
}
