//! Follows a sensor with scalar lists, which gives a reason for each object that it does not detect.

use std::collections::VecDeque;

use crate::fmu::layout::Base;
use crate::geometry::Pose;
use crate::import::bank::Bank;
use crate::import::description::Description;
use crate::import::detections::ListReader;
use crate::import::records::add_array;
use crate::import::sample::{Finding, Sample, Subject};
use crate::models::ports::objects;
use crate::report::probe::Probe;
use crate::report::replay::frame::{Frame, Station};
use crate::report::replay::truth;
use crate::report::vehicle_box::VehicleBox;
use crate::scene::Reason;
use crate::sensor::Timing;

pub struct ListFollower {
    mount: Pose,
    /// Above the ground, in metres.
    height: f64,
    reader: ListReader,
    /// The number of the last sample.
    shown: i32,
    /// The status of each input slot, and then the id of each. None if the sensor packs its list anew.
    inputs: Option<Bank>,
    /// Those values in each step whose sample may be yet to show, with its time.
    history: VecDeque<(f64, Vec<i32>)>,
    sample: Sample,
}

impl ListFollower {
    /// With `is_anonymous`, the ids in the sensor's list are taken for track numbers.
    pub fn new(probe: &mut Probe, is_anonymous: bool) -> Option<Self> {
        let fmu = &probe.fmu.description;
        Some(Self {
            reader: ListReader::under(fmu, &probe.prefix()).ok()?,
            mount: probe.pose("mount").unwrap_or_default(),
            height: probe.number("mount.z").unwrap_or(0.0),
            shown: 0,
            inputs: statuses_and_ids(fmu).filter(|_| !is_anonymous),
            history: VecDeque::new(),
            sample: Sample::default(),
        })
    }

    /// On the vehicle that its `ego.*` describes, or else beside the road.
    pub fn place(&self, probe: &mut Probe, body: VehicleBox, frame: &mut Frame) -> Option<Station> {
        let Some(mut ego) = truth::ego(probe) else {
            return Some(Station {
                pose: probe.pose("pose")?,
                height: self.height,
                ..Station::default()
            });
        };
        ego.id = probe.number("ego.id").map(|id| id as i64);
        let carrier = frame.carrier(&ego, None, body);
        Some(Station::on(&ego, self.mount, self.height, Some(carrier)))
    }

    pub fn poll(&mut self, time: f64, probe: &mut Probe) -> Option<f64> {
        if let Some(inputs) = &mut self.inputs {
            inputs.get(probe.instance).ok()?;
            // Slots change hands seldom, so only the changes are kept.
            let values = &inputs.integers.values;
            if self.history.back().is_none_or(|last| last.1 != *values) {
                self.history.push_back((time, values.clone()));
            }
        }
        let (number, measured) = self.reader.sample(probe.instance).ok()?;
        let is_new = number != std::mem::replace(&mut self.shown, number);
        let settled = if is_new {
            measured
        } else {
            time - 2.0 * Timing::MAX_LATENCY
        };
        while self.history.get(1).is_some_and(|next| next.0 <= settled) {
            self.history.pop_front();
        }
        is_new.then_some(measured)
    }

    pub fn sample(&mut self, probe: &mut Probe) -> &Sample {
        self.sample.findings.clear();
        if self.reader.fetch(probe.instance).is_err() {
            return &self.sample;
        }
        let inputs = self.history.front().map_or(&[][..], |entry| &entry.1);
        let (statuses, ids) = inputs.split_at(inputs.len() / 2);
        for slot in self.reader.slots() {
            let is_filled = statuses.get(slot.index).is_some_and(|&status| status != 0);
            let subject = match &slot.detection {
                Some(seen) if self.inputs.is_none() || slot.reason == Reason::Ghost => {
                    Subject::Track(seen.object.id)
                }
                Some(seen) => Subject::Object(seen.object.id),
                None if is_filled => Subject::Object(ids[slot.index].into()),
                None => continue,
            };
            self.sample.findings.push(Finding {
                subject,
                detection: slot.detection,
                reason: slot.reason,
            });
        }
        &self.sample
    }
}

fn statuses_and_ids(fmu: &Description) -> Option<Bank> {
    let mut bank = Bank::default();
    let length = fmu.array(objects::ID.name()).len().max(1);
    for array in [objects::STATUS, objects::ID] {
        add_array(fmu, &mut bank, array.name(), Base::Integer, length).ok()?;
    }
    // An FMI 3.0 FMU may hold them in a wider type.
    (bank.integers.values.len() == 2 * length).then_some(bank)
}
