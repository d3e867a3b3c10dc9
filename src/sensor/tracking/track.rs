//! What a sensor remembers of one object or ghost.

#[derive(Clone, Copy, Debug, Default)]
pub(in crate::sensor) struct Track {
    /// The true id of its object.
    pub id: i64,
    /// One bit for each sample of the confirmation window, set for a hit. The lowest is the latest.
    pub window: u64,
    pub is_confirmed: bool,
    /// The time of its last hit, in seconds.
    pub last_hit: f64,
    /// How many hits it has had.
    pub hits: u32,
    /// The odds that it follows a ghost.
    pub ghost_odds: f64,
    /// The sensor's number for it, from 1. It is 0 until the track is first reported.
    pub number: i64,
    /// The time since which it has been reported in every sample.
    pub since: f64,
    /// Whether the last sample reported it.
    pub was_reported: bool,
    /// The slot in which it was last reported.
    pub slot: Option<usize>,
}
