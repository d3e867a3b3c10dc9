//! Finds the worst step of a long drive, which is what a real-time rig must have room for.

use std::fmt;
use std::time::{Duration, Instant};

use serde::Serialize;

use super::entrant::Scene;
use super::rig;
use super::stopwatch::{median, microseconds};
use crate::error::Result;
use crate::formats::osi::stamp;
use crate::formats::osi::view::View;
use crate::import::library::Fmu;

/// In seconds.
const STEP: f64 = 1.0 / 64.0;
/// The traffic is drawn anew after so many steps, before the lanes' speeds have spread it out.
const LAP: u32 = 1024;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct LongRun {
    steps: u32,
    median_microseconds: f64,
    /// The longest step as it was timed, with whatever else the machine did meanwhile.
    worst_microseconds: f64,
    /// The longest when each step counts with the shorter of its times in two equal drives. That leaves
    /// out most interruptions, and keeps all that the sensor itself causes.
    worst_repeated_microseconds: f64,
}

impl LongRun {
    pub fn of(fmu: &Fmu, scene: Scene, objects: usize, steps: u32) -> Result<Self> {
        let first = drive(fmu, scene, objects, steps)?;
        let second = drive(fmu, scene, objects, steps)?;
        let shorter = first
            .iter()
            .zip(&second)
            .map(|(one, other)| *one.min(other));
        Ok(Self {
            steps,
            median_microseconds: microseconds(median(&first)),
            worst_microseconds: microseconds(first.iter().copied().max().unwrap_or_default()),
            worst_repeated_microseconds: microseconds(shorter.max().unwrap_or_default()),
        })
    }
}

/// The time of each step of a new instance, but for the first two, which allocate its buffers.
fn drive(fmu: &Fmu, scene: Scene, objects: usize, steps: u32) -> Result<Vec<Duration>> {
    const WARM_UP: u32 = 2;
    let mut rig = rig::packaged(fmu, true)?;
    let mut view = View::default();
    let mut times = Vec::with_capacity(steps as usize);
    for index in 0..WARM_UP + steps {
        let time = STEP * f64::from(index);
        scene(
            &mut view,
            objects,
            (index / LAP).into(),
            STEP * f64::from(index % LAP),
        );
        view.stamp = Some(stamp(time));
        rig.stage(&view);
        let start = Instant::now();
        rig.step(time, STEP)?;
        let elapsed = start.elapsed();
        times.extend((index >= WARM_UP).then_some(elapsed));
    }
    Ok(times)
}

impl fmt::Display for LongRun {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(
            out,
            "of {} steps: median {:.1}, worst {:.1}, worst in both of two drives {:.1}",
            self.steps,
            self.median_microseconds,
            self.worst_microseconds,
            self.worst_repeated_microseconds
        )
    }
}
