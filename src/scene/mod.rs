//! The vocabulary that all models share: objects, the ego vehicle and detections.

mod corridor;
mod detection;
mod ego;
pub(crate) mod limits;
mod object;
mod particulars;
mod placement;
mod solid;

pub(crate) use corridor::Corridor;
pub use detection::{Detection, Reason, Slot, Status};
pub use ego::{Carrier, Ego};
pub use object::{BrakeLights, Class, Object};
pub(crate) use particulars::{Corners, Particulars, Role};
pub(crate) use placement::{CLEARANCE, Mounting, Placement};
pub use solid::Solid;

/// The largest magnitude that an input may have. Squares of larger ones could overflow.
const MAX_MAGNITUDE: f64 = 1e12;

/// Whether each value is a number that models can compute with.
pub(crate) fn usable(values: &[f64]) -> bool {
    // With no early exit, this needs no branch.
    let is_usable = |value: &f64| value.abs() <= MAX_MAGNITUDE;
    (values.iter()).fold(true, |all, value| all & is_usable(value))
}
