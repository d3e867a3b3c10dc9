//! Runs a trace through a sensor that has scalar object lists.

use std::collections::{BTreeMap, BTreeSet};
use std::io::Write;

use super::feed::Feed;
use super::ports::Ports;
use super::{Choice, Step, Summary};
use crate::error::{Error, Result, bad_input};
use crate::fmu::values::Value;
use crate::formats::osi::body::Body;
use crate::formats::osi::frames::{CLEARANCE, Mounting, Placement};
use crate::import::detections::ListWriter;
use crate::import::instance::{Called, Instance};
use crate::package::settings::blame;
use crate::scene::{Ego, Object, Reason};

const MOUNT: [&str; 3] = ["mount.x", "mount.y", "mount.yaw"];
/// Ids from here on, and those of stationary objects, get substitutes from here on.
const FIRST_SUBSTITUTE: u64 = 1_000_000_000;

/// Fits the trace's ids into the 32 bits of a list. It forgets an object that leaves the scene.
#[derive(Default)]
struct Substitutes {
    /// Those of this message and of the one before, by whether it is stationary and its id.
    current: BTreeMap<(bool, u64), u64>,
    before: BTreeMap<(bool, u64), u64>,
    count: u64,
}

impl Substitutes {
    fn begin_message(&mut self) {
        self.before = std::mem::take(&mut self.current);
    }

    fn object(&mut self, body: &Body) -> Object {
        let (mut object, key) = (body.object(), (body.kind.stationary, body.id));
        if body.kind.stationary || body.id >= FIRST_SUBSTITUTE {
            let fresh = || {
                self.count += 1;
                FIRST_SUBSTITUTE + self.count % FIRST_SUBSTITUTE
            };
            let known = self.before.get(&key).copied();
            let entry = self.current.entry(key);
            object.id = entry
                .or_insert_with(|| known.unwrap_or_else(fresh))
                .cast_signed();
        }
        object
    }
}

impl Choice<'_> {
    /// Writes the table of detections to `out`. With `all`, what is not detected gets a row too.
    pub fn run_lists(
        &self,
        mut feed: Feed,
        most_objects: usize,
        all: bool,
        out: &mut dyn Write,
        mut observe: impl FnMut(Step),
        mut warn: impl FnMut(&str),
    ) -> Result<Summary> {
        let (fmu, local_ids) = (&self.fmu.description, self.has_local_ids());
        let mut ports = Ports::new(fmu)?;
        if most_objects > ports.slots + 1 {
            bad_input!(
                "{} holds {} objects, but the trace has {most_objects} at one time; build it with --max-objects {most_objects}",
                fmu.name,
                ports.slots
            );
        }
        let Some(first) = feed.peek() else {
            return Ok(Summary::default());
        };
        let started = self.start(first.time).and_then(|mut instance| {
            self.mount(&mut instance, first.view.mounting)?;
            instance.exit_initialisation().map(|()| instance)
        });
        let mut instance = started.map_err(|error| blame(self.assignments, error))?;
        let own_weather = self
            .assignments
            .iter()
            .any(|given| given.name == "precipitation");
        let precipitation = fmu.find("precipitation").filter(|_| !own_weather);

        let (mut writer, mut summary, mut shown) = (ListWriter::new(out)?, Summary::default(), 0);
        let (mut ids, mut objects, mut substitutes) =
            (Vec::new(), Vec::new(), Substitutes::default());
        let (mut ego, mut told) = (Ego::default(), BTreeSet::new());
        while feed.advance()? {
            let (time, view) = (feed.current.time, &feed.current.view);
            let mut warn_once = |cause: u8, words: std::fmt::Arguments| {
                if told.insert(cause) {
                    warn(&format!("at {time} s, {words}"));
                }
            };
            ids.clear();
            objects.clear();
            let host = view.host(view.host_id.unwrap_or(0));
            match (feed.current.damage, host) {
                (Some(damage), _) => warn_once(0, format_args!("a message is skipped: {damage}")),
                (_, Err(cause)) => warn_once(1, format_args!("{cause}; the sample is empty")),
                (None, Ok(host)) => {
                    let placement = Placement::new(host, &Mounting::default());
                    ego = Ego {
                        id: None,
                        ..placement.ego
                    };
                    substitutes.begin_message();
                    for body in feed.scene.targets(view, host.id) {
                        if placement.is_overhead(body, CLEARANCE) {
                            warn_once(
                                2,
                                format_args!(
                                    "the object {} is high above the road; a flat list leaves such objects out",
                                    body.id
                                ),
                            );
                            continue;
                        }
                        ids.push(body.id);
                        objects.push(substitutes.object(body));
                    }
                }
            }

            let failed = |error| Error::Failed(format!("{} failed at {time} s: {error}", fmu.name));
            if let Some(input) = precipitation {
                let percent = Value::Real(view.precipitation_percent().unwrap_or(0.0));
                instance.set(input.reference, &percent).map_err(failed)?;
            }
            ports
                .set_inputs(&mut instance, objects.iter(), &ego)
                .map_err(failed)?;
            instance.step(time, feed.step).map_err(failed)?;
            instance
                .take_warnings()
                .iter()
                .for_each(|warning| warn(warning));
            observe(Step {
                time,
                fmu: self.fmu,
                instance: &mut instance,
                view: &feed.current.message,
                slot_ids: &ids,
            });
            let number = ports.sample_count(&mut instance).map_err(failed)?;
            if number == std::mem::replace(&mut shown, number) {
                continue;
            }
            summary.samples += 1;
            let list = ports.get_outputs(&mut instance).map_err(failed)?;
            for (slot, reported) in list.enumerate().filter(|_| host.is_ok()) {
                let id = match ids.get(slot).filter(|_| !local_ids) {
                    Some(id)
                        if reported.status != 0
                            || (all && reported.reason != Reason::None as i32) =>
                    {
                        id.to_string()
                    }
                    None if reported.status != 0 => reported.id.to_string(),
                    _ => continue,
                };
                summary.detections += usize::from(reported.status != 0);
                writer.write(time, id, &reported)?;
            }
        }
        writer.flush()?;
        instance
            .terminate()
            .map_err(|error| Error::Failed(error.to_string()))?;
        Ok(summary)
    }

    /// Gives the sensor the trace's mounting, unless the user has given it one.
    fn mount(&self, instance: &mut Instance, mounting: Option<Mounting>) -> Called {
        let parameters = MOUNT.map(|name| self.fmu.description.find(name));
        let is_given = self
            .assignments
            .iter()
            .any(|given| MOUNT.contains(&given.name.as_str()))
            || parameters
                .iter()
                .flatten()
                .any(|parameter| parameter.start != Some(Value::Real(0.0)));
        let Some(pose) = mounting
            .filter(|mounting| !is_given && mounting.is_usable())
            .map(|mounting| mounting.pose())
        else {
            return Ok(());
        };
        for (parameter, value) in
            parameters
                .iter()
                .zip([pose.position.x, pose.position.y, pose.yaw])
        {
            if let Some(parameter) = parameter {
                instance.set(parameter.reference, &Value::Real(value))?;
            }
        }
        Ok(())
    }
}
