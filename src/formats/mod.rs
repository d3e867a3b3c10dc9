//! The files in which traffic is recorded.

mod motion;
pub mod osi;
pub mod tracks;
