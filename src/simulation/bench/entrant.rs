//! Times one sensor on a moving scene, a turn at a time.

use super::line::{Line, Role};
use super::rig::{self, Rig};
use super::stopwatch::{Stopwatch, microseconds};
use crate::error::{Error, Result};
use crate::formats::osi::motorway;
use crate::formats::osi::view::View;
use crate::import::library::Fmu;

/// One turn covers this many seconds of the drive, whatever its number of steps.
const TURN: f64 = 1.0;

/// Fills a view with so many objects, for a seed and a time.
pub type Scene = fn(&mut View, usize, u64, f64);

/// One sensor on a scene of one size.
pub struct Entrant<'a> {
    pub line: Line,
    scene: Scene,
    rig: Box<dyn Rig + 'a>,
    stopwatch: Stopwatch,
}

/// The start and the length of each step of a turn. A larger scene has fewer.
pub fn steps(turn: u32, objects: usize) -> impl ExactSizeIterator<Item = (f64, f64)> {
    let count = (50_000 / objects).clamp(8, 64) as u32;
    let step = TURN / f64::from(count);
    (0..count).map(move |index| (TURN * f64::from(turn) + step * f64::from(index), step))
}

impl<'a> Entrant<'a> {
    /// On the motorway.
    pub fn new(fmu: &'a Fmu, role: Role, objects: usize) -> Result<Self> {
        Self::on(motorway::fill, fmu, role, objects)
    }

    pub fn on(scene: Scene, fmu: &'a Fmu, role: Role, objects: usize) -> Result<Self> {
        let mut line = Line::new(&fmu.description.name, role, objects);
        let rig = match role {
            Role::Plain => rig::plain(&fmu.description)?,
            Role::Ours | Role::Member | Role::Other => {
                let cost = rig::cost(fmu, objects)?;
                line.initialisation_microseconds = Some(microseconds(cost.initialisation));
                line.instance_bytes = cost.bytes;
                rig::packaged(fmu, role == Role::Other)?
            }
        };
        Ok(Self {
            line,
            scene,
            rig,
            stopwatch: Stopwatch::default(),
        })
    }

    /// The first quarter of the steps brings the caches back from the other entrants.
    pub fn take_turn(&mut self, turn: u32, view: &mut View) -> Result {
        let failed = |error| Error::Failed(format!("{}: {error}", self.line.sensor));
        let steps = steps(turn, self.line.objects);
        let untimed = steps.len() / 4;
        for (index, (time, step)) in steps.enumerate() {
            (self.scene)(view, self.line.objects, 0, time);
            self.rig.stage(view);
            let stepped = (self.stopwatch).time(index >= untimed, || self.rig.step(time, step));
            stepped.map_err(failed)?;
        }
        self.stopwatch.end_turn();
        let detections = self.rig.detections().map_err(failed)? as f64;
        self.line.detections += (detections - self.line.detections) / f64::from(turn + 1);
        Ok(())
    }

    pub fn finish(mut self) -> Line {
        self.line.step_microseconds = microseconds(self.stopwatch.median());
        self.line.worst_step_microseconds = microseconds(self.stopwatch.worst());
        self.line
    }
}
