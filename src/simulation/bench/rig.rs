//! Drives a sensor for the benchmark, by whichever interface it has.

use std::hint::black_box;
use std::time::{Duration, Instant};

use prost::Message;

use super::heap;
use crate::error::{Error, Result};
use crate::fmu::values::Value;
use crate::formats::osi::messages::SensorData;
use crate::formats::osi::motorway;
use crate::formats::osi::view::View;
use crate::import::bank::{Bank, Slot};
use crate::import::description::Description;
use crate::import::instance::Instance;
use crate::import::library::Fmu;
use crate::import::objects::ListFeeder;
use crate::import::osmp::{Offer, OsmpSensor};
use crate::input::points;
use crate::scene::{Ego, Object};
use crate::sensor::generic::{self, Area, AreaTest, Generic, Occlusion};
use crate::sensor::range::{self, Detail, Range};
use crate::sensor::{Conditions, Family, Sensor, Settings};

/// A sensor that is ready to step.
pub trait Rig {
    /// Does the host's share of the next step, which is not timed.
    fn stage(&mut self, view: &View);

    /// Sets the inputs, steps, and gets all outputs.
    fn step(&mut self, time: f64, step: f64) -> Result;

    /// How many objects the last step reported.
    fn detections(&mut self) -> Result<usize>;
}

/// What an instance costs beside its steps.
pub struct Cost {
    /// From `fmi2Instantiate` to the end of `fmi2ExitInitializationMode`.
    pub initialisation: Duration,
    /// What it holds after some steps, where that can be measured.
    pub bytes: Option<usize>,
}

/// An FMU behind its lists, or behind its OSMP ports if it has any or `must_be_osmp`.
pub fn packaged(fmu: &Fmu, must_be_osmp: bool) -> Result<Box<dyn Rig + '_>> {
    Ok(Box::new(Packaged::new(fmu, must_be_osmp)?))
}

/// The plain version of one of our FMUs, with the start values of its parameters.
pub fn plain(fmu: &Description) -> Result<Box<dyn Rig>> {
    let words = |name| {
        let variable = fmu.find(name)?;
        Some(variable.words(variable.start.as_ref()?))
    };
    let number = |name| {
        words(name)
            .and_then(|text| text.parse().ok())
            .unwrap_or(f64::NAN)
    };
    let Some(border) = words("area.border") else {
        let rays = Detail::Rays(number("rayCount") as usize);
        let family = Range::new(rays, number("maxRange"), number("fieldOfView"));
        return Twin::boxed(range::plain::Plain(family.map_err(failed)?));
    };
    let area = Area::from_border(&points::parse_xy(&border).map_err(failed)?).map_err(failed)?;
    let (test, occlusion) = match words("area.test").as_deref() {
        Some("centre") => (AreaTest::Centre, Occlusion::Disc),
        _ => (AreaTest::Outline, Occlusion::Box),
    };
    let family = Generic::new(area, test, occlusion, number("occlusion.threshold"));
    Twin::boxed(generic::plain::Plain(family.map_err(failed)?))
}

/// Measures an instance of its own, on a scene of `objects`. The time is the least of three.
pub fn cost(fmu: &Fmu, objects: usize) -> Result<Cost> {
    let (mut rig, mut view) = (Packaged::new(fmu, false)?, View::default());
    let mut initialisation = Duration::MAX;
    for _ in 0..3 {
        let start = Instant::now();
        let instance = rig.interface.start(fmu)?;
        initialisation = initialisation.min(start.elapsed());
        rig.instance = instance;
    }
    for time in (0..8).map(|index| 0.125 * f64::from(index)) {
        motorway::fill(&mut view, objects, 0, time);
        rig.stage(&view);
        rig.step(time, 0.125)?;
    }
    let with = heap::in_use();
    drop(rig.instance);
    let bytes = (with.zip(heap::in_use())).map(|(with, without)| with.saturating_sub(without));
    Ok(Cost {
        initialisation,
        bytes,
    })
}

struct Packaged<'a> {
    instance: Instance<'a>,
    interface: Interface<'a>,
}

enum Interface<'a> {
    Lists(Box<Lists>),
    Osmp(OsmpSensor<'a>, Vec<u8>),
}

struct Lists {
    inputs: ListFeeder,
    outputs: Bank,
    count: Option<Slot>,
}

impl<'a> Packaged<'a> {
    fn new(fmu: &'a Fmu, must_be_osmp: bool) -> Result<Self> {
        let description = &fmu.description;
        let interface = if must_be_osmp || !description.ports.is_empty() {
            Interface::Osmp(OsmpSensor::new(description)?, Vec::new())
        } else {
            let mut outputs = Bank::default();
            for variable in &description.variables {
                if variable.causality == "output" {
                    outputs.add(variable);
                }
            }
            Interface::Lists(Box::new(Lists {
                inputs: if description.find("ego.x").is_some() {
                    ListFeeder::new(description)?
                } else {
                    ListFeeder::on_a_post(description)?
                },
                count: (description.find("detectionCount")).map(|count| outputs.add(count)),
                outputs,
            }))
        };
        let instance = interface.start(fmu)?;
        Ok(Self {
            instance,
            interface,
        })
    }
}

impl Interface<'_> {
    fn start<'a>(&self, fmu: &'a Fmu) -> Result<Instance<'a>> {
        let started = Instance::new(fmu, "sensor").and_then(|mut instance| {
            instance.enter_initialisation(0.0)?;
            match self {
                Self::Lists(_) => instance.exit_initialisation()?,
                Self::Osmp(sensor, _) => {
                    _ = sensor.configure(&mut instance, &[], Offer::default())?
                }
            }
            Ok(instance)
        });
        started.map_err(|error| failed(format_args!("{}: {error}", fmu.description.name)))
    }
}

impl Rig for Packaged<'_> {
    fn stage(&mut self, view: &View) {
        match &mut self.interface {
            Interface::Lists(lists) => {
                let (ego, objects) = flatten(view);
                lists
                    .inputs
                    .put(objects.into_iter().map(Into::into), &ego.into());
            }
            Interface::Osmp(_, message) => {
                message.clear();
                view.write(message);
            }
        }
    }

    fn step(&mut self, time: f64, step: f64) -> Result {
        let instance = &mut self.instance;
        match &mut self.interface {
            Interface::Lists(lists) => {
                lists.inputs.set(instance).map_err(failed)?;
                instance.step(time, step).map_err(failed)?;
                lists.outputs.get(instance).map_err(failed)
            }
            Interface::Osmp(sensor, message) => {
                sensor.step(instance, message, time, step).map_err(failed)?;
                black_box(sensor.data(instance).map_err(failed)?);
                Ok(())
            }
        }
    }

    fn detections(&mut self) -> Result<usize> {
        match &self.interface {
            Interface::Lists(lists) => match lists.count.map(|slot| lists.outputs.value(slot)) {
                Some(Value::Integer(count)) => Ok(count as usize),
                _ => Ok(0),
            },
            Interface::Osmp(sensor, _) => {
                let data = SensorData::decode(sensor.data(&mut self.instance).map_err(failed)?);
                Ok(data.map_err(failed)?.moving_object.len())
            }
        }
    }
}

/// A sensor of the library, with no FMU around it.
struct Twin<F: Family> {
    sensor: Sensor<F>,
    ego: Ego,
    objects: Vec<Option<Object>>,
}

impl<F: Family + 'static> Twin<F> {
    fn boxed(family: F) -> Result<Box<dyn Rig>> {
        Ok(Box::new(Self {
            sensor: Sensor::new(family, Settings::default()).map_err(failed)?,
            ego: Ego::default(),
            objects: Vec::new(),
        }))
    }
}

impl<F: Family> Rig for Twin<F> {
    fn stage(&mut self, view: &View) {
        let (ego, objects) = flatten(view);
        (self.ego, self.objects) = (ego, objects.into_iter().map(Some).collect());
    }

    fn step(&mut self, time: f64, step: f64) -> Result {
        let Self { objects, ego, .. } = self;
        let stepped = (self.sensor).step(time, step, objects, ego, Conditions::default());
        stepped.map(drop).map_err(failed)
    }

    fn detections(&mut self) -> Result<usize> {
        Ok(self.sensor.sample().value.detections().count())
    }
}

/// The host, which comes first, and the other cars.
fn flatten(view: &View) -> (Ego, Vec<Object>) {
    let mut objects = view.moving.iter().map(|body| body.object());
    let host = objects.next().unwrap_or_default();
    let ego = Ego {
        pose: host.pose,
        velocity: host.pose.axes().vector_to_local(host.velocity),
        ..Ego::default()
    };
    (ego, objects.collect())
}

fn failed(cause: impl ToString) -> Error {
    Error::Failed(cause.to_string())
}
