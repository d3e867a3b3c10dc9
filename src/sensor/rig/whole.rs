//! A rig as a whole: its members, their fusion, and the clock of the fused list.

use serde::{Deserialize, Serialize};

use super::fuser::{Fuser, StoredFuser};
use super::interface::{Interface, Report};
use super::list::FusedList;
use super::member::{Member, StoredMember, Turn};
use crate::geometry::Pose;
use crate::scene::Reason;
use crate::sensor::fusion::TrackerSettings;
use crate::sensor::motion_check::MotionCheck;
use crate::sensor::odometry::Odometry;
use crate::sensor::sampler::{Index, fill_with_reason};
use crate::sensor::stored::StoredFix;
use crate::sensor::{
    Fault, Ids, Layout, Mode, Sample, SampleClock, Scene, SettingError, Settings, StepError,
    Warning,
};

/// Buffers start with room for no more tracks than this. A busier scene makes them grow.
const FORESEEN_TRACKS: usize = 1024;

/// A clone continues exactly as the original does.
#[derive(Clone)]
pub(crate) struct Rig<R> {
    pub members: Vec<Member<R>>,
    /// What was wrong with the inputs of the last step.
    pub warnings: Vec<Warning>,
    /// Of the fused list. Its `ids` are local if a tracker makes it.
    settings: Settings,
    clock: SampleClock<R>,
    fuser: Fuser,
    odometry: Odometry,
    /// The vehicle in the frame of the fusion, which is the vehicle's own at the first step.
    vehicle: Pose,
    motion_check: MotionCheck,
    index: Index,
    fused: FusedList,
}

#[derive(Serialize, Deserialize)]
#[serde(bound = "R: Report")]
pub(crate) struct StoredRig<R> {
    members: Vec<StoredMember<R>>,
    timeline: SampleClock<R>,
    fusion: StoredFuser,
    last_step: Option<StoredFix>,
    vehicle: Pose,
    motion: MotionCheck,
}

impl<R: Report> Rig<R> {
    pub fn new(
        members: Vec<Member<R>>,
        settings: Settings,
        tracker: TrackerSettings,
    ) -> Result<Self, SettingError> {
        settings.check()?;
        let profiles = members.iter().map(Member::profile).collect();
        Ok(Self {
            fuser: Fuser::new(settings.ids, tracker, profiles)?,
            members,
            warnings: Vec::new(),
            settings,
            clock: SampleClock::default(),
            odometry: Odometry::default(),
            vehicle: Pose::default(),
            motion_check: MotionCheck::default(),
            index: Index::default(),
            fused: FusedList::default(),
        })
    }

    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// The fused sample that is shown at the end of the last step.
    pub fn shown(&self) -> &Sample<R> {
        self.clock.shown()
    }

    /// Advances from the scene's time by `step` seconds. The scene's placement is that of the point
    /// from which the fused list is measured.
    pub fn step(
        &mut self,
        scene: &Scene,
        step: f64,
        interface: &mut impl Interface<Report = R>,
    ) -> Result<(), StepError> {
        self.warnings.clear();
        let placement = scene.placement.filter(|it| it.ego.is_usable());
        self.follow_vehicle(scene);
        self.index
            .build(scene.others(), scene.room, &mut self.warnings);
        let scene = &Scene {
            placement,
            index: Some(&self.index),
            ..*scene
        };
        let turn = Turn {
            scene,
            step,
            vehicle: self.vehicle,
            tells_truth: self.settings.ids == Ids::Input,
        };
        let mut ghosts = 0;
        for (index, member) in self.members.iter_mut().enumerate() {
            member.sample(index, &turn, interface)?;
            self.warnings.append(&mut member.sampler.warnings);
            ghosts += member.sampler.most_ghosts();
        }
        let room = (3 * scene.room + 2 * ghosts).min(FORESEEN_TRACKS);
        self.fuser.reserve(room);
        deliver(&mut self.members, &mut self.fuser, scene.time, step);

        let fault = scene.conditions.fault;
        if fault == Fault::Blind {
            self.fuser.clear();
        }
        let timing = self.settings.timing;
        let is_frozen = fault == Fault::Frozen;
        let taken =
            (self.clock).take_if_due(timing, scene.time, step, is_frozen, |_, sample| {
                let fused = &mut self.fused;
                fused.clear(scene, room);
                if let Some(placement) = placement.filter(|_| fault != Fault::Blind) {
                    match &mut self.fuser {
                        Fuser::Tracker(tracker) => {
                            fused.add(tracker.tracks_at(scene.time), self.vehicle, placement)
                        }
                        Fuser::ById(merger) => {
                            let objects = merger.objects_at(scene.time);
                            let present =
                                objects.filter(|it| self.index.find(it.object.id).is_some());
                            fused.add(present, self.vehicle, placement);
                        }
                    }
                    self.warnings
                        .extend((!fused.limit(scene)).then_some(Warning::TooManyTracks));
                    let deliveries = self.members.iter().map(|it| &it.clock.shown().value);
                    let unseen = deliveries.flat_map(|it| it.truth.unseen.iter().copied());
                    fused.finish(&self.settings, scene, placement, &self.index, unseen);
                } else if turn.tells_truth {
                    let reason = placement.map_or(Reason::Invalid, |_| Reason::Fault);
                    fill_with_reason(&mut fused.list, scene, reason);
                }
                let health = placement.map_or(Mode::NoData, |_| health(&self.members));
                sample.mode = scene.conditions.mode(health);
                interface.write_fused(fused, scene, sample.mode, &mut sample.value);
            })?;
        if let Some(sample) = taken {
            interface.dispatch(&mut sample.value, sample.number, timing.latency);
        }
        self.clock.show_ripe(scene.time, step);
        Ok(())
    }

    /// Moves the vehicle on in the frame of the fusion, and warns of a list's `ego.*` if that is flawed.
    fn follow_vehicle(&mut self, scene: &Scene) {
        let ego = scene.placement.map(|it| it.ego).filter(|it| it.is_usable());
        if let Some(ego) = ego {
            let stride = self.odometry.advance_to(scene.time, ego, Pose::default());
            self.vehicle = self.vehicle.axes().pose_to_parent(stride.pose());
        }
        if scene.layout == Layout::Slots {
            self.warnings.extend(match ego {
                Some(ego) => self.motion_check.check(scene.time, &ego),
                None => Some(Warning::EgoNotFinite),
            });
        }
    }

    pub fn save(&self) -> StoredRig<R> {
        StoredRig {
            members: self.members.iter().map(Member::save).collect(),
            timeline: self.clock.clone(),
            fusion: self.fuser.save(),
            last_step: self.odometry.last.map(Into::into),
            vehicle: self.vehicle,
            motion: self.motion_check.clone(),
        }
    }

    pub fn restore(&mut self, stored: StoredRig<R>) {
        for (member, stored) in self.members.iter_mut().zip(stored.members) {
            member.restore(stored);
        }
        self.clock = stored.timeline;
        self.fuser.restore(stored.fusion);
        self.odometry.last = stored.last_step.map(Into::into);
        self.vehicle = stored.vehicle;
        self.motion_check = stored.motion;
    }
}

/// Hands the fuser each sample whose latency ends within the step, the oldest first.
fn deliver<R: Report>(members: &mut [Member<R>], fuser: &mut Fuser, time: f64, step: f64) {
    loop {
        let ripe = |(index, member): (usize, &Member<R>)| {
            Some((index, member.clock.ripe(time, step)?.time))
        };
        let all_ripe = members.iter().enumerate().filter_map(ripe);
        let Some((index, _)) = all_ripe.min_by(|a, b| a.1.total_cmp(&b.1)) else {
            return;
        };
        let clock = &mut members[index].clock;
        clock.show_next();
        fuser.take(index, clock.shown());
    }
}

/// The mode that all members share, or else the degraded one.
fn health<R: Report>(members: &[Member<R>]) -> Mode {
    let modes = members.iter().filter_map(Member::health);
    let shared = modes.reduce(|a, b| if a == b { a } else { Mode::Degraded });
    shared.unwrap_or(Mode::Normal)
}
