//! The files in which traffic is recorded.

pub mod osi;
pub mod tracks;
