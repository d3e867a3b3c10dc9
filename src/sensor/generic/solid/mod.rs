//! How much of each solid is in view, in three dimensions.

mod column;
mod cover;
mod features;
mod sweep;

pub(super) use features::Solids;
pub(super) use sweep::Sweep;
