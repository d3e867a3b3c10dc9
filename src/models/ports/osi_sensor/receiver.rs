//! Takes in the views, and says what is wrong with them.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::variables::{Fitting, GROUND_TRUTH, HOLD_TIME, VIEW, host_id, raised};
use crate::fmu::log::Log;
use crate::fmu::model::Setup;
use crate::fmu::values::Values;
use crate::fmu::{Error, Result};
use crate::formats::osi::body::Body;
use crate::formats::osi::course::{Leg, Network};
use crate::formats::osi::frames::Placement;
use crate::formats::osi::known_road::KnownRoad;
use crate::formats::osi::report::Envelope;
use crate::formats::osi::road_ahead::Limits;
use crate::formats::osi::scene::{NoHost, Scene};
use crate::formats::osi::surroundings::Surroundings;
use crate::formats::osi::view::View;
use crate::formats::osi::{Stamp, stamp};
use crate::models::ports::sampling;
use crate::sensor::Conditions;

/// What the views and the initialisation have said that a later view may leave out. Its field names are
/// the keys of a saved state.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Receiver {
    scene: Scene,
    #[serde(default)]
    road: KnownRoad,
    /// The lanes that the host follows, as far as the sensor sees.
    #[serde(default)]
    course: Vec<Leg>,
    /// What the last good view says of the sensor, or else the configuration.
    pub fitting: Fitting,
    configured: Fitting,
    /// The host that a view, or else the initial ground truth, has last named. esmini names it once.
    #[serde(rename = "initial_host")]
    named_host: Option<u64>,
    initial_precipitation: f64,
    /// The latest timestamp of a view, and the FMU's time when it first came.
    clock: Option<(Stamp, f64)>,
    told_of_unnamed_host: bool,
    has_stepped: bool,
}

/// One view, made ready for the sampler.
#[derive(Clone, Default)]
pub struct Inputs {
    view: View,
    pub surroundings: Surroundings,
    /// In percent.
    pub precipitation: f64,
}

impl Inputs {
    /// The fault, and the heavier of the view's precipitation and the input's.
    pub fn conditions(&self, values: &Values) -> Conditions {
        let mut conditions = sampling::conditions(values);
        if self.precipitation > conditions.precipitation.max(0.0) {
            conditions.precipitation = self.precipitation;
        }
        conditions
    }
}

/// Why a view cannot be measured.
#[derive(Debug, thiserror::Error)]
enum Flaw {
    #[error("there is no message")]
    Absent,
    #[error("{0}")]
    Damaged(String),
    #[error(transparent)]
    Host(#[from] NoHost),
    #[error("it names no host vehicle, and no object has the id 0; set ego.id")]
    Unnamed,
    #[error("the mounting holds NaN, infinity or a magnitude above 1e12")]
    Mounting,
}

impl Flaw {
    fn damaged(cause: impl ToString) -> Self {
        Self::Damaged(cause.to_string())
    }

    fn cause(&self) -> &'static str {
        match self {
            Self::Absent => "no view",
            Self::Damaged(_) => "damaged view",
            Self::Host(NoHost::Absent(_)) => "host absent",
            Self::Host(NoHost::Unusable(_)) => "host unusable",
            Self::Unnamed => "host unnamed",
            Self::Mounting => "mounting unusable",
        }
    }
}

impl Receiver {
    /// Reads the initial ground truth. A sensor that `needs_road` refuses damaged lanes.
    pub fn new(setup: &mut Setup, configured: Fitting, needs_road: bool) -> Result<Self> {
        let named = |cause: &dyn std::fmt::Display| Error::named(GROUND_TRUTH.name(), cause);
        let mut truth = View {
            keeps_road: true,
            ..View::default()
        };
        let message = setup
            .values
            .message(GROUND_TRUTH)
            .map_err(|error| named(&error))?;
        truth
            .read_ground_truth(message)
            .map_err(|damage| named(&damage))?;
        let mut road = KnownRoad::default();
        road.note(&truth.road);
        if let Err(error) = road.decode()
            && needs_road
        {
            return Err(named(&format_args!("a lane is damaged: {error}")));
        }
        let mut scene = Scene::default();
        if let Some(id) = scene.keep_stationary(&truth, None) {
            warn_of_unusable(id, setup.log);
        }
        Ok(Self {
            scene,
            road,
            fitting: configured,
            configured,
            named_host: truth.host_id,
            initial_precipitation: truth.precipitation_percent().unwrap_or(0.0),
            ..Self::default()
        })
    }

    /// The FMU's time on the clock of the views, since all of a simulation's messages share one.
    pub fn stamp(&self, time: f64) -> Stamp {
        let (latest, since) = self.clock.unwrap_or((0, 0.0));
        latest.saturating_add(stamp(time - since))
    }

    /// That of a message which is sent at `time`, and has no sample.
    pub fn envelope(
        &self,
        time: f64,
        overrides: Fitting,
        host: Option<&Body>,
        values: &Values,
    ) -> Envelope {
        let fitting = overrides.or(self.fitting);
        Envelope {
            sensor_id: fitting.sensor_id.unwrap_or(0),
            mounting: raised(fitting.mounting.unwrap_or_default(), host, values),
            sent: self.stamp(time),
            ..Envelope::default()
        }
    }

    /// Reads the view of a step, even one that is not sampled: what stands still may come only once.
    /// Gives the host vehicle, unless there is nothing to measure.
    pub fn receive(
        &mut self,
        time: f64,
        overrides: Fitting,
        inputs: &mut Inputs,
        needs_road: bool,
        values: &Values,
        log: &mut Log,
    ) -> Option<Body> {
        inputs.view.keeps_road = true;
        inputs.precipitation = self.initial_precipitation;
        let host = self
            .take(time, inputs, needs_road, values, log)
            .and_then(|host| {
                let view = &inputs.view;
                let usable = view.mounting.filter(|mounting| mounting.is_usable());
                self.fitting = Fitting {
                    mounting: usable,
                    sensor_id: view.sensor_id,
                }
                .or(self.configured);
                if overrides.mounting.is_none() && usable.is_none() && view.mounting.is_some() {
                    Err(Flaw::Mounting)
                } else {
                    Ok(host)
                }
            });
        // OSMP's outputs start at 0, so a source has no view yet when all take their first step.
        let is_first = !std::mem::replace(&mut self.has_stepped, true);
        if is_first && matches!(host, Err(Flaw::Absent)) {
            return None;
        }
        let warn = |flaw: &Flaw| {
            let port = VIEW.name();
            log.warn_once(
                flaw.cause(),
                format_args!("at {time} s, {port}: {flaw}; the data is marked as not available"),
            );
        };
        host.inspect_err(warn).ok()
    }

    fn take(
        &mut self,
        time: f64,
        inputs: &mut Inputs,
        needs_road: bool,
        values: &Values,
        log: &mut Log,
    ) -> std::result::Result<Body, Flaw> {
        let (view, message) = (
            &mut inputs.view,
            values.message(VIEW).map_err(Flaw::damaged)?,
        );
        if message.is_empty() {
            return Err(Flaw::Absent);
        }
        view.read(message).map_err(Flaw::damaged)?;
        self.road.note(&view.road);
        if needs_road {
            let damaged = |error| Flaw::Damaged(format!("a lane is damaged: {error}"));
            self.road.decode().map_err(damaged)?;
        }
        if let Some(given) = view
            .stamp
            .filter(|&given| self.clock.is_none_or(|clock| clock.0 != given))
        {
            self.clock = Some((given, time));
        }
        let now = view.stamp.unwrap_or(self.stamp(time));
        if let Some(id) = self.scene.update(view, now) {
            warn_of_unusable(id, log);
        }
        let hold_time = values.get(HOLD_TIME);
        if hold_time > 0.0 {
            (self.scene.stationary).forget_before(now.saturating_sub(stamp(hold_time)));
        }
        inputs.precipitation = view
            .precipitation_percent()
            .unwrap_or(self.initial_precipitation);

        self.named_host = view.host_id.or(self.named_host);
        // A message without objects is more likely of another kind than one that relies on the last.
        let remembered = self.named_host.filter(|_| !view.moving.is_empty());
        if let Some(id) = host_id(values).or(view.host_id).or(remembered) {
            return Ok(*view.host(id)?);
        }
        // To protobuf, an id that is left out is 0, and some writers count on that.
        let host = *view.host(0).map_err(|_| Flaw::Unnamed)?;
        if !std::mem::replace(&mut self.told_of_unnamed_host, true) {
            log.warn(format_args!(
                "{} names no host vehicle, so it is the object with the id 0; set ego.id to choose",
                VIEW.name()
            ));
        }
        Ok(host)
    }

    /// The lanes that have been decoded.
    pub fn network(&self) -> &Arc<Network> {
        self.road.network()
    }

    /// Lists the last view's scene in `inputs`, for a sensor at `placement` on `host`.
    pub fn gather(
        &mut self,
        inputs: &mut Inputs,
        host: &Body,
        placement: &Placement,
        limits: &Limits,
        log: &mut Log,
    ) {
        let Inputs {
            view, surroundings, ..
        } = inputs;
        if self.scene.needs_lanes(view, host) {
            if let Err(error) = self.road.decode() {
                let words = format_args!(
                    "a lane is damaged, so the lanes of its message are not used: {error}"
                );
                log.warn_once("damaged lane", words);
            }
            (surroundings.road_ahead).lay(self.road.network(), &mut self.course, host, limits);
        } else {
            surroundings.road_ahead.clear();
        }
        surroundings.gather(&self.scene, view, host, placement, limits);
        if let Some(id) = surroundings.unusable {
            warn_of_unusable(id, log);
        }
        if let Some(id) = surroundings.flattened {
            log.warn_once(
                "flat road user",
                format_args!("the vehicle or pedestrian with the id {id} has the height 0, so it is flat, hides nothing and is no lead; give its height, or leave that field out"),
            );
        }
    }
}

#[cold]
fn warn_of_unusable(id: u64, log: &mut Log) {
    log.warn_once(
        "unusable object",
        format_args!("the object with the id {id} has NaN, infinity, a magnitude above 1e12 or a negative size; it is skipped"),
    );
}
