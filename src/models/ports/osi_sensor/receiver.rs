//! Takes in the views, and says what is wrong with them.

use serde::{Deserialize, Serialize};

use super::ids::key;
use super::ports::OsiPorts;
use super::variables::{Fitting, GROUND_TRUTH, VIEW, host_id};
use crate::fmu::log::Log;
use crate::fmu::model::Setup;
use crate::fmu::values::Values;
use crate::fmu::{Error, Result};
use crate::formats::osi::body::Body;
use crate::formats::osi::frames::Placement;
use crate::formats::osi::scene::{NoHost, Scene};
use crate::formats::osi::view::View;
use crate::formats::osi::{Stamp, stamp};
use crate::geometry::Vector;
use crate::scene::{Object, Particulars, Solid};

/// What the views and the initialisation have said that a later view may leave out.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Receiver {
    scene: Scene,
    /// What the last good view says of the sensor, or else the configuration.
    pub fitting: Fitting,
    configured: Fitting,
    initial_host: Option<u64>,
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
    /// A slot for each body of the scene, empty if that is of no use.
    pub solids: Vec<Option<Solid>>,
    /// One for each slot.
    pub particulars: Vec<Particulars>,
    /// The corners of the bodies' outlines, in the world.
    pub outlines: Vec<Vector>,
    /// In percent.
    pub precipitation: f64,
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
    /// Reads the initial ground truth.
    pub fn new<P: OsiPorts>(setup: &mut Setup, configured: Fitting, ports: &mut P) -> Result<Self> {
        let named = |cause: &dyn std::fmt::Display| Error::named(GROUND_TRUTH.name(), cause);
        let mut truth = View {
            keeps_road: P::READS_ROAD,
            ..View::default()
        };
        let message = setup
            .values
            .message(GROUND_TRUTH)
            .map_err(|error| named(&error))?;
        truth
            .read_ground_truth(message)
            .map_err(|damage| named(&damage))?;
        ports
            .take_road(&truth.road)
            .map_err(|error| named(&error))?;
        truth.moving.clear();
        let mut scene = Scene::default();
        if let Some(id) = scene.update(&mut truth, 0) {
            warn_of_unusable(id, setup.log);
        }
        Ok(Self {
            scene,
            fitting: configured,
            configured,
            initial_host: truth.host_id,
            initial_precipitation: truth.precipitation_percent().unwrap_or(0.0),
            ..Self::default()
        })
    }

    /// The FMU's time on the clock of the views, since all of a simulation's messages share one.
    pub fn stamp(&self, time: f64) -> Stamp {
        let (latest, since) = self.clock.unwrap_or((0, 0.0));
        latest.saturating_add(stamp(time - since))
    }

    /// Reads the view of a step, even one that is not sampled: what stands still may come only once.
    /// Gives the host vehicle, unless there is nothing to measure.
    pub fn receive<P: OsiPorts>(
        &mut self,
        time: f64,
        overrides: Fitting,
        inputs: &mut Inputs,
        ports: &mut P,
        values: &Values,
        log: &mut Log,
    ) -> Option<Body> {
        inputs.view.keeps_road = P::READS_ROAD;
        inputs.precipitation = self.initial_precipitation;
        let host = self
            .take(time, inputs, ports, values, log)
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

    fn take<P: OsiPorts>(
        &mut self,
        time: f64,
        inputs: &mut Inputs,
        ports: &mut P,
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
        ports.take_road(&view.road).map_err(Flaw::damaged)?;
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
        inputs.precipitation = view
            .precipitation_percent()
            .unwrap_or(self.initial_precipitation);

        if let Some(id) = host_id(values).or(view.host_id).or(self.initial_host) {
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

    /// Lists the last view's scene. The sampler skips the host.
    pub fn gather(
        &self,
        inputs: &mut Inputs,
        placement: Option<&Placement>,
        clearance: f64,
        log: &mut Log,
    ) {
        inputs.solids.clear();
        inputs.particulars.clear();
        let Some(placement) = placement else {
            return;
        };
        for body in self.scene.bodies(&inputs.view) {
            let is_usable = body.is_usable();
            if !is_usable {
                warn_of_unusable(body.id, log);
            }
            let object = Object {
                id: key(body),
                ..body.object()
            };
            let solid = Solid::new(object, body.position.z, body.size.z);
            inputs.solids.push(is_usable.then_some(solid));
            inputs.particulars.push(Particulars {
                role: placement.role_of(body, clearance),
                lean: body.angles.xy(),
                climb: body.velocity.map_or(0.0, |velocity| velocity.z),
                codes: body.kind.codes(),
                ..Particulars::default()
            });
        }
    }

    /// The id of the body in a slot of the last [`Self::gather`].
    pub fn id_in(&self, inputs: &Inputs, slot: usize) -> u64 {
        self.scene
            .body(&inputs.view, slot)
            .map_or(0, |body| body.id)
    }
}

#[cold]
fn warn_of_unusable(id: u64, log: &mut Log) {
    log.warn_once(
        "unusable object",
        format_args!("the object with the id {id} has NaN, infinity, a magnitude above 1e12 or a negative size; it is skipped"),
    );
}
