//! What a rig needs of the FMU around it, be that one of lists or of messages.

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::family::MemberFamily;
use super::list::FusedList;
use crate::scene::{Mounting, Placement};
use crate::sensor::range::Scan;
use crate::sensor::{Mode, ObjectList, Repeat, Sampler, Scene};

/// A sample in the form in which it is output.
pub(crate) trait Report: Default + Repeat + Serialize + DeserializeOwned {}

impl<R: Default + Repeat + Serialize + DeserializeOwned> Report for R {}

/// The FMU's side of one step.
pub(crate) trait Interface {
    type Report: Report;

    /// Where a member is, unless the vehicle's state is unusable. The mounting's z is above the road.
    fn place(&self, mounting: &Mounting) -> Option<Placement>;

    /// Fills in the report of a member that has its own outputs.
    fn write_member(&mut self, sample: MemberSample, report: &mut Self::Report);

    fn write_fused(
        &mut self,
        fused: &mut FusedList,
        scene: &Scene,
        mode: Mode,
        report: &mut Self::Report,
    );

    /// Called with the report of each new sample, be it measured or the repeat of a frozen sensor.
    fn dispatch(&mut self, _report: &mut Self::Report, _number: u64, _latency: f64) {}
}

/// A sample that a member has just taken.
pub(crate) struct MemberSample<'a> {
    pub index: usize,
    pub sampler: &'a Sampler<MemberFamily>,
    pub scene: &'a Scene<'a>,
    pub mode: Mode,
    /// The interface may take it, and leave another in its place.
    pub list: &'a mut ObjectList<Scan>,
}
