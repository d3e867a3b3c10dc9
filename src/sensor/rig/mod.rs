//! A vehicle's sensors as one. Each member samples the shared scene as any sensor does, on its own
//! clock. Its samples reach the fusion after its latency, and the fused list has a clock of its own.

mod delivery;
mod family;
mod fuser;
mod interface;
mod list;
mod member;
mod whole;

pub(crate) use family::MemberFamily;
pub(crate) use interface::{Interface, MemberSample, Report};
pub(crate) use list::FusedList;
pub(crate) use member::Member;
pub(crate) use whole::{Rig, StoredRig};
