//! A sensor with scalar lists, which gives a reason for each object that it does not detect.

use std::collections::VecDeque;

use super::sample::{Sample, Target, Verdict};
use crate::geometry::Pose;
use crate::import::bank::Bank;
use crate::import::detections::{ListReader, list_bank};
use crate::report::probe::Probe;
use crate::report::replay::Labels;
use crate::report::replay::frame::{Frame, Placed};
use crate::report::replay::truth::{self, Truth};
use crate::scene::{Reason, Status};
use crate::sensor::Timing;

const VERDICTS: [(Reason, Verdict); 5] = [
    (Reason::Outside, Verdict::Outside),
    (Reason::Hidden, Verdict::Hidden),
    (Reason::Missed, Verdict::Missed),
    (Reason::Fault, Verdict::Fault),
    (Reason::Invalid, Verdict::Invalid),
];

pub struct ListSensor {
    mount: Pose,
    reader: ListReader,
    /// The number of the last sample.
    shown: i32,
    /// The status and the id of each input slot. None if the sensor packs its list anew.
    inputs: Option<Bank>,
    /// Those values in each step whose sample may be yet to show, with its time.
    history: VecDeque<(f64, Vec<i32>)>,
    /// Each ray's range.
    rays: Option<Bank>,
}

impl ListSensor {
    pub fn new(probe: &mut Probe) -> Option<Self> {
        let fmu = &probe.fmu.description;
        let reader = ListReader::new(fmu).ok()?;
        let slots = fmu.array("objects.x").len().max(1);
        let inputs = list_bank(fmu, "objects", &["status", "id"], slots, &[]).ok();
        let rays = (probe.number("rayCount"))
            .filter(|_| probe.is("model", "rays"))
            .and_then(|count| list_bank(fmu, "rays", &["range"], count as usize, &[]).ok());
        Some(Self {
            mount: probe.pose("mount").unwrap_or_default(),
            reader,
            shown: 0,
            inputs: inputs.filter(|_| !probe.is("ids", "local")),
            history: VecDeque::new(),
            rays,
        })
    }

    /// On the vehicle that its `ego.*` describes, or else beside the road.
    pub fn place(&self, probe: &mut Probe, truth: &Truth, frame: &mut Frame) -> Option<Placed> {
        let Some((pose, speed)) = truth::ego(probe) else {
            return Some((probe.pose("pose")?, None));
        };
        let id = probe.number("ego.id").map(|id| id as i64);
        let carrier = frame.carrier(pose, id, None, truth.body, speed);
        Some((pose.axes().pose_to_parent(self.mount), Some(carrier)))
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
        let settled = match is_new {
            true => measured,
            false => time - 2.0 * Timing::MAX_LATENCY,
        };
        while self.history.get(1).is_some_and(|next| next.0 <= settled) {
            self.history.pop_front();
        }
        is_new.then_some(measured)
    }

    /// `slot_ids` stand in for the ids of the first slots.
    pub fn sample(&mut self, probe: &mut Probe, slot_ids: &[u64], labels: &Labels) -> Sample {
        let mut sample = Sample::default();
        self.read_rays(probe, &mut sample);
        let lead = probe.numbers(["lead.valid", "lead.id"]);
        let inputs = self.history.front().map_or(&[][..], |entry| &entry.1);
        let (statuses, ids) = inputs.split_at(inputs.len() / 2);
        let list = self.reader.read(probe.instance).into_iter().flatten();
        for (slot, reported) in list.enumerate() {
            let label = |id: i32| labels(slot_ids.get(slot).map_or(id.into(), |&id| id as i64));
            if reported.status == 0 {
                let is_filled = statuses.get(slot).is_some_and(|&status| status != 0);
                let known = VERDICTS.iter().find(|row| row.0 as i32 == reported.reason);
                if let Some(&(_, verdict)) = known.filter(|_| is_filled) {
                    sample.judge(label(ids[slot]), verdict);
                }
                continue;
            }
            let target = if reported.reason == Reason::Ghost as i32 {
                Target::Ghost
            } else if self.inputs.is_none() {
                Target::Unnamed
            } else {
                let id = label(reported.id);
                match reported.status == Status::New as i32 {
                    true => sample.judge(id.clone(), Verdict::New),
                    false => sample.judge(id.clone(), Verdict::Detected),
                }
                if lead == Some([1.0, reported.id.into()]) {
                    sample.lead = Some(id.clone());
                }
                Target::Object(id)
            };
            let [range, _, azimuth, _, visibility] = reported.sight;
            sample.add_detection(target, range, azimuth, visibility);
        }
        sample
    }

    fn read_rays(&mut self, probe: &mut Probe, sample: &mut Sample) -> Option<()> {
        let rays = self.rays.as_mut()?;
        let [none, field_of_view] = probe.numbers(["noTargetRange", "fieldOfView"])?;
        rays.get(probe.instance).ok()?;
        let ranges = &rays.reals.values;
        let gaps = (ranges.len() - 1) as f64;
        for (index, &range) in ranges.iter().enumerate().filter(|ray| *ray.1 != none) {
            let share = (index as f64 - gaps / 2.0) / gaps.max(1.0);
            sample.add_ray(range, share * field_of_view);
        }
        Some(())
    }
}
