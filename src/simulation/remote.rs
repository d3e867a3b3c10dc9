//! Holds a run at each communication point until another thread lets it go on, and meanwhile reads
//! and sets its variables for that thread.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{Receiver, Sender};

use super::master::{Observer, Point};
use super::system::{Port, System};
use crate::error::{Error, Result, bad_input};
use crate::fmu::values::Value;
use crate::package::settings::value_of;

pub enum Request {
    /// Takes so many steps, or as many as are left.
    Advance(u64),
    Get(Vec<Port>),
    /// Each value is spelt as after `--set NAME=`, and holds from the next step on.
    Set(Vec<(Port, String)>),
    /// Ends the run at this point. It gets no reply.
    End,
}

/// Where the run stands, and the values that were asked for. The first comes unasked.
pub struct Reply {
    pub time: f64,
    pub is_last: bool,
    pub values: Result<Vec<Value>>,
}

pub struct Remote<'a> {
    system: &'a System,
    requests: Receiver<Request>,
    replies: Sender<Reply>,
    /// Cuts an advance short.
    pause: Arc<AtomicBool>,
    steps_left: u64,
    /// Set only as the run goes on, since FMI allows no get between a set and the next step.
    changes: Vec<(Port, Value)>,
}

impl<'a> Remote<'a> {
    pub fn new(
        system: &'a System,
        requests: Receiver<Request>,
        replies: Sender<Reply>,
        pause: Arc<AtomicBool>,
    ) -> Self {
        Self {
            system,
            requests,
            replies,
            pause,
            steps_left: 0,
            changes: Vec::new(),
        }
    }

    fn get(&self, port: Port, point: &mut Point) -> Result<Value> {
        if let Some((_, value)) = self.changes.iter().rfind(|change| change.0 == port) {
            return Ok(value.clone());
        }
        let variable = self.system.variable(port);
        point.components[port.part].at(point.time, |instance| instance.get(variable))
    }

    fn change(&self, (port, text): (Port, String)) -> Result<(Port, Value)> {
        let System {
            wires, timetables, ..
        } = self.system;
        let name = self.system.name(port);
        let variable = self.system.variable(port);
        let is_tunable = variable.causality == "parameter" && variable.variability == "tunable";
        if variable.causality != "input" && !is_tunable {
            bad_input!(
                "{name} is neither an input nor a tunable parameter, and cannot be set during a run"
            );
        }
        if let Some(wire) = wires.iter().find(|wire| wire.to == port) {
            let source = self.system.name(wire.from);
            bad_input!(
                "{name} is driven by {source}; take that connection out of the scenario to set it"
            );
        }
        if timetables.iter().any(|(driven, _)| *driven == port) {
            bad_input!(
                "{name} follows a time table; give it a start value in the settings to set it"
            );
        }
        Ok((port, value_of(variable, &text).map_err(Error::BadInput)?))
    }
}

impl Observer for Remote<'_> {
    fn observe(&mut self, point: &mut Point) -> Result {
        self.steps_left = self.steps_left.saturating_sub(1);
        if self.steps_left > 0 && !point.is_last && !self.pause.load(Ordering::Relaxed) {
            return Ok(());
        }
        let mut values = Ok(Vec::new());
        loop {
            let Point { time, is_last, .. } = *point;
            let _ = self.replies.send(Reply {
                time,
                is_last,
                values,
            });
            values = match self.requests.recv() {
                Ok(Request::Advance(steps)) if steps > 0 && !is_last => {
                    self.steps_left = steps;
                    break;
                }
                Ok(Request::Advance(_)) => Ok(Vec::new()),
                Ok(Request::Get(ports)) => ports
                    .into_iter()
                    .map(|port| self.get(port, point))
                    .collect(),
                Ok(Request::Set(texts)) => {
                    let changes = texts.into_iter().map(|text| self.change(text));
                    changes.collect::<Result<Vec<_>>>().map(|changes| {
                        self.changes.extend(changes);
                        Vec::new()
                    })
                }
                Ok(Request::End) => {
                    point.is_last = true;
                    return Ok(());
                }
                Err(_) => return Err(Error::Failed("the run was abandoned".to_owned())),
            };
        }
        self.changes.drain(..).try_for_each(|(port, value)| {
            let reference = self.system.variable(port).reference;
            point.components[port.part].at(point.time, |instance| instance.set(reference, &value))
        })
    }
}
