//! A fixed-step co-simulation master. At each communication point all values are exchanged, and
//! then every component steps (Jacobi), so the order of the components changes nothing.

mod component;
mod exchange;
mod files;
mod observer;
mod osmp_table;
mod outcome;
mod pace;
mod relay;
mod watch;

pub use component::Component;
use exchange::Exchange;
pub use files::Files;
pub use observer::{Observer, Point};
use outcome::Ending;
pub use outcome::Outcome;
pub use pace::Pace;
use relay::Relay;
use watch::Watch;

use super::system::System;
use crate::error::Result;
use crate::import::instance::Stepped;
use crate::import::library::Fmu;
use crate::package::settings::Assignment;

/// A system whose FMUs are loaded. It can run any number of times.
pub struct Master<'a> {
    system: &'a System,
    fmus: Vec<Fmu>,
}

impl<'a> Master<'a> {
    /// Each component gets its own copy of its library, since some FMUs keep global state.
    pub fn load(system: &'a System) -> Result<Self> {
        let load = |part: &super::system::Part| {
            part.load()
                .map_err(|error| error.stated_at(format_args!("{}: {}", part.origin, part.name)))
        };
        let fmus = system.parts.iter().map(load).collect::<Result<_>>()?;
        Ok(Self { system, fmus })
    }

    /// The loaded FMUs, in the order of [`System::parts`].
    pub fn fmus(&self) -> &[Fmu] {
        &self.fmus
    }

    /// Gives an error if the run cannot start or an observer ends it. An FMU that fails later is
    /// part of the outcome, with the results until then.
    pub fn run(
        &self,
        observers: &mut [&mut dyn Observer],
        warn: &mut dyn FnMut(&str),
    ) -> Result<Outcome> {
        self.run_with(&[], observers, warn)
    }

    /// As [`Self::run`], with settings that override those of the parts with these indices.
    pub fn run_with(
        &self,
        overrides: &[(usize, Assignment)],
        observers: &mut [&mut dyn Observer],
        warn: &mut dyn FnMut(&str),
    ) -> Result<Outcome> {
        let schedule = self.system.schedule;
        let mut exchange = Exchange::new(self.system);
        let mut components = self.initialise(overrides, &mut exchange, warn)?;
        let mut outcome = Outcome::new(self.system);
        let mut watches = Watch::all(self.system, &components);
        let mut time = schedule.start;
        for index in 0..=schedule.steps {
            let mut result = exchange.read(&mut components, time);
            let mut is_last = index == schedule.steps;
            if result.is_ok() {
                outcome.note(self.system, index, time, exchange.watched());
                is_last |= outcome.ending.is_some();
                watches.retain_mut(|watch| {
                    let warning = watch.look(&mut components, time);
                    warning.map(|warning| warn(&warning)).is_none()
                });
                let mut point = Point {
                    index,
                    time,
                    is_last,
                    components: &mut components,
                    values: &exchange.watched()[..self.system.recorded.len()],
                    warn,
                };
                for observer in observers.iter_mut() {
                    observer.observe(&mut point)?;
                }
                if point.is_last && !is_last {
                    outcome.ending = Some(Ending::Requested);
                    is_last = true;
                }
                result = if is_last {
                    (components.iter_mut())
                        .try_for_each(|component| component.at(time, |it| it.terminate()))
                } else {
                    let reached = self.step(&mut exchange, &mut components, index, &mut outcome);
                    reached.map(|reached| time = reached)
                };
            }
            for component in &mut components {
                component.pass_on_warnings(warn);
            }
            outcome.failure = result.err();
            if is_last || outcome.failure.is_some() {
                break;
            }
        }
        outcome.close(warn);
        Ok(outcome)
    }

    fn initialise(
        &self,
        overrides: &[(usize, Assignment)],
        exchange: &mut Exchange<'a>,
        warn: &mut dyn FnMut(&str),
    ) -> Result<Vec<Component<'_>>> {
        let start = self.system.schedule.start;
        let pairs = self.system.parts.iter().zip(&self.fmus);
        let components = pairs.enumerate().map(|(index, (part, fmu))| {
            let own = overrides.iter().filter(|(owner, _)| *owner == index);
            Component::new(
                part,
                fmu,
                start,
                self.system.tolerance,
                own.map(|(_, given)| given.clone()).collect(),
            )
        });
        let mut components = components.collect::<Result<Vec<_>>>()?;
        exchange.settle(&mut components)?;
        for index in 0..components.len() {
            let relay = Relay::start(self.system, &mut components, index, warn)?;
            exchange.relays.extend(relay);
            components[index].pass_on_warnings(warn);
        }
        Ok(components)
    }

    /// Steps on from the communication point `index`, and gives the time of the values that the
    /// components then show. All take the step, even if one of them ends the simulation in it.
    fn step(
        &self,
        exchange: &mut Exchange,
        components: &mut [Component],
        index: u64,
        outcome: &mut Outcome,
    ) -> Result<f64> {
        let schedule = self.system.schedule;
        let time = schedule.time(index);
        let next = schedule.time(index + 1);
        exchange.write(components, time)?;
        let mut latest = time;
        for component in components {
            match component.at(time, |instance| instance.step_or_end(time, schedule.step))? {
                Stepped::Whole => latest = next,
                Stepped::Ended(end) => {
                    let is_whole = end > next - schedule.tolerance();
                    let end = if is_whole { next } else { end };
                    latest = latest.max(end);
                    outcome.ending.get_or_insert_with(|| Ending::ByFmu {
                        component: component.part.name.clone(),
                        time: end,
                    });
                }
            }
        }
        // No two rows of the results are of one time.
        let has_moved = latest > time + schedule.tolerance();
        Ok(if has_moved { latest } else { next })
    }
}
