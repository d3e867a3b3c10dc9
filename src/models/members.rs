//! The members of `rig` and `rig_osi`: their variables, and the sensors that those describe.

use std::sync::Arc;

use super::ports::object_sensor::{self, FamilyPorts, MOUNT_PITCH, OUTPUT_FRAME};
use super::ports::{detections, fusion, osi_sensor, realism, sampling};
use super::{generic_sensor, range_sensor, range_sensor_osi};
use crate::fmu::digest::digest;
use crate::fmu::members::Member;
use crate::fmu::model::{DataSheet, Setup};
use crate::fmu::values::Values;
use crate::fmu::variable::{Causality, Declaration, Length};
use crate::fmu::{Error, Result};
use crate::sensor::range::Range;
use crate::sensor::rig::{self, MemberFamily, Report, Rig};
use crate::sensor::{Sampler, Settings};

/// The models that a member may be.
pub const MODELS: [&DataSheet; 2] = [&generic_sensor::SHEET, &range_sensor::SHEET];
/// The members of a rig whose config names none.
pub const USUAL: &[(&str, &str)] = &[("front", "generic_sensor"), ("scanner", "range_sensor")];

pub fn is_range_sensor(member: &Member) -> bool {
    member.model == range_sensor::SHEET.name
}

/// A member's variables in `rig`.
pub fn with_lists(member: &Member) -> Vec<Declaration> {
    if !member.has_outputs {
        return without_results(member);
    }
    let family = if is_range_sensor(member) {
        range_sensor::own_variables()
    } else {
        generic_sensor::parameters()
    };
    [family, shared(|_| true), detections::sources()].concat()
}

/// A member's variables in `rig_osi`.
pub fn with_messages(member: &Member) -> Vec<Declaration> {
    let mut all = if member.has_outputs {
        let scalars = shared(|output| output.length == Length::Scalar);
        [
            family_parameters(member),
            scalars,
            osi_sensor::data_output(),
        ]
        .concat()
    } else {
        without_results(member)
    };
    all.retain(|declared| declared.name != OUTPUT_FRAME.name());
    all
}

/// Of its outputs, a member always has those that tell how it is working.
fn without_results(member: &Member) -> Vec<Declaration> {
    let names = [
        sampling::SAMPLE_COUNT.name(),
        sampling::MEASUREMENT_TIME.name(),
        sampling::MODE.name(),
    ];
    [
        family_parameters(member),
        shared(|output| names.contains(&&*output.name)),
    ]
    .concat()
}

fn family_parameters(member: &Member) -> Vec<Declaration> {
    if is_range_sensor(member) {
        range_sensor_osi::parameters()
    } else {
        generic_sensor::parameters()
    }
}

/// What a member has of the variables of every object sensor, with the outputs that it `keeps`.
fn shared(keeps: impl Fn(&Declaration) -> bool) -> Vec<Declaration> {
    let mut all = object_sensor::variables();
    all.retain(|declared| match declared.causality {
        Causality::Input => declared.name == sampling::FAULT.name(),
        Causality::Output => keeps(declared),
        Causality::Parameter | Causality::CalculatedParameter => {
            !fusion::is_the_rigs(&declared.name)
        }
    });
    all
}

/// A rig with the names under which its members' variables are.
#[derive(Clone)]
pub struct NamedRig<R> {
    pub rig: Rig<R>,
    names: Arc<[Member]>,
}

impl<R: Report> NamedRig<R> {
    /// `settings` are those of the fused list.
    pub fn new(setup: &mut Setup, settings: Settings) -> Result<Self> {
        let names: Arc<[Member]> = setup.values.layout().members.as_slice().into();
        let rig_seed = setup.values.get(sampling::SEED);
        let mut members = Vec::new();
        for (index, member) in names.iter().enumerate() {
            let sampler = setup.under(member.prefix(index), |setup| {
                sampler(setup, member, rig_seed)
                    .map_err(|error| blame(member, &error, setup.values))
            });
            members.push(rig::Member::new(sampler?, member.has_outputs));
        }
        let rig = Rig::new(members, settings, fusion::tracker_settings(setup.values));
        Ok(Self {
            rig: rig.map_err(Error::new)?,
            names,
        })
    }

    /// Reads each member's own fault.
    pub fn read_faults(&mut self, values: &mut Values) {
        for (index, (name, member)) in self.names.iter().zip(&mut self.rig.members).enumerate() {
            member.fault = values.under(name.prefix(index), |values| {
                sampling::conditions(values).fault
            });
        }
    }

    /// Writes how each member is working. `show` writes the results of one that has its own outputs,
    /// under its prefix. It is told the member's index, and whether the outputs have yet to show that sample.
    pub fn show_members(
        &self,
        values: &mut Values,
        mut show: impl FnMut(usize, &R, bool, &mut Values),
    ) {
        for (index, (name, member)) in self.names.iter().zip(&self.rig.members).enumerate() {
            let sample = member.shown();
            values.under(name.prefix(index), |values| {
                let is_new = sample.number == 0
                    || sample.number as i32 != values.get(sampling::SAMPLE_COUNT);
                sampling::show(&sample, values);
                if let Some(report) = sample.value {
                    show(index, report, is_new, values);
                }
            });
        }
    }
}

/// The sampler that a member's parameters describe.
fn sampler(setup: &mut Setup, member: &Member, rig_seed: i32) -> Result<Sampler<MemberFamily>> {
    let family = if !is_range_sensor(member) {
        let generic = generic_sensor::family(setup, setup.values.get(MOUNT_PITCH))?;
        MemberFamily::Generic(Box::new(generic))
    } else if setup.values.has(range_sensor::RANGES) {
        MemberFamily::Range(Range::configure(setup)?)
    } else {
        MemberFamily::Range(range_sensor::family(setup)?)
    };
    let in_the_plane = object_sensor::with_frames(object_sensor::settings(setup), setup.values);
    let mut settings = object_sensor::with_height(in_the_plane, setup.values);
    if rig_seed != 0 {
        let own_seed = setup.values.get(sampling::SEED);
        let hash = digest(&[
            &rig_seed.to_le_bytes(),
            &own_seed.to_le_bytes(),
            member.name.as_bytes(),
        ]);
        settings.effects.seed = u64::from_str_radix(&hash[..16], 16).unwrap_or_default();
    }
    let realism = realism::read(setup, &settings.effects.noise)?;
    Sampler::new(family, settings, realism).map_err(Error::new)
}

/// Has an error start with the member's name, as a part of its first parameter's if it starts with one.
fn blame(member: &Member, error: &Error, values: &Values) -> Error {
    let message = error.to_string();
    let first_word = message.split([' ', ':']).next().unwrap_or_default();
    let full_name = values.with_prefixes(first_word);
    if full_name.starts_with(&format!("{}.", member.name)) {
        Error::new(message.replacen(first_word, full_name, 1))
    } else {
        Error::named(&member.name, message)
    }
}
