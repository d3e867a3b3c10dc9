//! What a fit has found, and what it has to say of the recording.

use super::detection::SAMPLES_OF_A_CLASS;
use super::model::Model;
use super::noise::{self, Noise};
use super::setting::{Known, Setting};
use crate::calibration::numbers::{Estimate, rounded};
use crate::calibration::recording::{Frame, Paired, Pairing, Quantity, Reference};
use crate::scene::Class;
use crate::sensor::Timing;

/// Ids are the sensor's own if they change in most of at least so many drop-outs.
const DROP_OUTS_TO_TELL: usize = 5;

#[derive(Default, serde::Serialize)]
pub struct Findings {
    /// Those that were fitted. None of them was given.
    pub settings: Vec<Setting>,
    /// What was measured, but is no setting.
    pub remarks: Vec<String>,
    /// What the recording cannot tell, and why.
    pub untold: Vec<String>,
}

impl Findings {
    pub(super) fn add_timing(&mut self, recording: &Paired, known: Known) {
        self.settings
            .push(Setting::exact("samplePeriod", recording.period));
        let delay = recording.registration.delay;
        let seconds = |value: f64| rounded(value, 3);
        if let Some(latency) = known.number("latency") {
            self.remarks.extend((delay.value != latency).then(|| {
                format!(
                    "the list lags the truth by {} s, and not by the given latency; the difference is taken for one of the clocks",
                    seconds(delay.value)
                )
            }));
        } else if !(0.0..=Timing::MAX_LATENCY).contains(&delay.value) {
            self.remarks.push(format!(
                "the list's clock is {} s {} the truth's, which is allowed for",
                rounded(delay.value.abs(), 4),
                if delay.value < 0.0 {
                    "behind"
                } else {
                    "ahead of"
                }
            ));
            (self.untold)
                .push("latency: it cannot be told from the difference of the clocks".into());
        } else if delay.value == 0.0 && delay.uncertainty > recording.period.value.max(0.1) {
            (self.untold).push("latency: the objects move too little, or too evenly".into());
        } else {
            let value = (delay.value * 1e4).round() / 1e4;
            let uncertainty = delay.uncertainty.max(1e-4);
            (self.settings).push(Setting::exact("latency", Estimate { value, uncertainty }));
            self.remarks.extend((value > 1.0).then(|| {
                "a latency of over a second may well be a difference of the clocks".to_owned()
            }));
        }
    }

    /// `frame` is the one that the list was said to be in.
    pub(super) fn add_mount(&mut self, recording: &Paired, frame: Frame) {
        let found = recording.registration;
        let [x, y, yaw] = found.mount_uncertainties;
        let mount = found.mount;
        if found.frame == Frame::Sensor {
            let parts = [
                ("mount.x", mount.position.x, x),
                ("mount.y", mount.position.y, y),
                ("mount.yaw", mount.yaw, yaw),
            ];
            for (name, value, uncertainty) in parts {
                let value = (value * 1e4).round() / 1e4 + 0.0;
                let uncertainty = uncertainty.max(1e-4);
                (self.settings).push(Setting::exact(name, Estimate { value, uncertainty }));
            }
        } else if recording.stated.mount[..2].iter().all(Option::is_none) {
            self.untold.push(format!(
                "mount.x, mount.y: a list in the {} frame does not show where its sensor is",
                frame.name()
            ));
        }
        if found.frame != frame {
            self.settings.push(Setting::new("outputFrame", "sensor"));
            self.remarks.push(
                "the list is offset from the vehicle frame; mount.* and outputFrame reproduce that"
                    .into(),
            );
        }
        let offset = found.best_mount.position - mount.position;
        let part = |value: f64, uncertainty: f64| {
            format!("{} ± {}", rounded(value, 2), rounded(uncertainty, 2))
        };
        if found.best_mount != mount {
            self.remarks.push(format!(
                "the mount's error is {} m in x, {} m in y and {} rad in yaw; it is part of the errors' means",
                part(offset.x, x),
                part(offset.y, y),
                part(-found.azimuth_bias(), yaw)
            ));
        }
        match found.reference {
            Reference::Centre => {}
            Reference::Nearest => {
                self.settings.push(Setting::new("referencePoint", "nearest"));
                self.remarks.push(
                    "the list gives each object's nearest point; the model gives that as range and azimuth, and the centre as x and y".into(),
                );
            }
            Reference::Along(share) => self.remarks.push(format!(
                "the list gives a point {:.2} of an object's length {} its centre; that is allowed for, and the model gives the centre",
                share.abs(),
                if share < 0.0 { "behind" } else { "ahead of" }
            )),
        }
    }

    /// Adds what is not measured at all, and whose ids the list has.
    pub(super) fn add_properties(&mut self, recording: &Paired, pairing: &Pairing) {
        let blocked = recording.blocked;
        let properties = [
            ("passes.velocity", blocked.velocity),
            ("passes.yaw", blocked.yaw),
            ("passes.size", blocked.size),
            ("passes.class", blocked.class),
        ];
        let shows = |name: &str| {
            pairing.pairs().any(|(target, _)| match name {
                "passes.velocity" => target.object.velocity.norm() > 0.5,
                "passes.yaw" => {
                    (target.object.pose.yaw + recording.registration.mount.yaw).abs() > 0.02
                }
                "passes.size" => target.object.width > 0.0,
                _ => target.object.class != Class::Unknown,
            })
        };
        for (name, _) in properties.into_iter().filter(|it| it.1 && shows(it.0)) {
            self.settings.push(Setting::new(name, false));
        }
        let drop_outs = || pairing.successive_hits().filter(|it| it.samples > 0);
        let count = drop_outs().count();
        let changes = drop_outs().filter(|it| it.changes_id).count();
        if recording.measured.id && count >= DROP_OUTS_TO_TELL && 2 * changes > count {
            self.settings.push(Setting::new("ids", "local"));
        }
    }

    /// The drift of several targets' errors averages out. That of a lone target passes for a delay
    /// or an offset.
    pub(super) fn doubt_a_lone_target(&mut self, pairing: &Pairing, model: &Model) {
        let mut ids = pairing.pairs().map(|(target, _)| target.object.id);
        let first = ids.next();
        let is_lone = ids.all(|id| Some(id) == first);
        let names = self.settings.iter().map(|setting| setting.name.as_str());
        let doubted: Vec<_> =
            (names.filter(|name| *name == "latency" || name.starts_with("mount."))).collect();
        if is_lone && !doubted.is_empty() && model.noises.iter().any(Noise::drifts_in_position) {
            self.remarks.push(format!(
                "{} may be further off than stated, because the only target's errors drift; give what you know with --set",
                doubted.join(", ")
            ));
        }
    }

    /// Names the parts of the model that the recording has nothing for.
    pub(super) fn add_gaps(&mut self, recording: &Paired, model: &Model) {
        let lacking = [
            (Quantity::RangeRate, "velocities"),
            (Quantity::CrossVelocity, "velocities"),
            (Quantity::Yaw, "headings"),
            (Quantity::Size, "sizes"),
        ];
        for (quantity, what) in lacking {
            if model.noises.iter().all(|it| it.quantity() != quantity) {
                let is_listed = recording.quantities().contains(&quantity);
                let culprit = if is_listed { "truth" } else { "list" };
                let group = noise::group(quantity);
                (self.untold).push(format!("{group}.*: the {culprit} has no {what}"));
            }
        }
        if model.classification.is_none() {
            let culprit = if recording.measured.class {
                "truth"
            } else {
                "list"
            };
            (self.untold).push(format!("classification.*: the {culprit} has no classes"));
        }
        let classes = Class::NAMED.iter().zip(model.detection.samples).skip(1);
        let rare: Vec<_> = (classes
            .filter(|it| it.1 < SAMPLES_OF_A_CLASS)
            .map(|it| it.0.1))
        .collect();
        if !rare.is_empty() {
            self.untold.push(format!(
                "detectability.byClass.*, .reach.*: the truth has too little of {}",
                rare.join(", ")
            ));
        }
        if recording.stated.is_truth_partial {
            (self.untold).push("ghostRate, ghost.lifetime: the truth has only some objects".into());
        }
        self.untold.push(
            "track.*, resolution.*, snr.*, weather.*: these are never fitted; their effects are part of the misses and the errors".into(),
        );
    }
}
