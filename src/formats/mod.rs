//! The files in which traffic is recorded.

pub mod content;
pub mod convention;
pub mod field;
pub mod options;
pub mod osi;
pub mod tracks;
