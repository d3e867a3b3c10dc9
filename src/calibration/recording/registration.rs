//! Decides how a list lies against the truth: its delay, its sensor's place and its reference point.

use super::alignment::Alignment;
use super::list::{Frame, List, Reference, Scan};
use super::mismatch::Mismatch;
use super::search::{self, Guess, Search};
use super::truth::Truth;
use crate::calibration::numbers::{Estimate, spread_out};
use crate::geometry::{Pose, Vector, wrap};

/// With fewer pairs than this, nothing can be said of a sensor.
pub const LEAST_PAIRS: usize = 20;
/// The reference point is chosen on about so many objects, and the alignment ends on so many.
const OBJECTS_TO_CHOOSE: usize = 3000;
const OBJECTS_TO_FINISH: usize = 40_000;
/// A mount is not off by more than these metres, and deviations of the errors, or by these radians.
const GREATEST_OFFSET: f64 = 2.0;
const GREATEST_OFFSET_IN_DEVIATIONS: f64 = 4.0;
const GREATEST_TURN: f64 = 0.2;
/// An offset under this many metres, or under the errors' deviation, is left among the errors.
const LEAST_OFFSET: f64 = 0.1;

/// What the user knows of a recording.
#[derive(Clone, Copy, Debug, Default)]
pub struct Stated {
    /// The sensor's x, y and yaw on its vehicle.
    pub mount: [Option<f64>; 3],
    pub latency: Option<f64>,
    pub period: Option<f64>,
    /// The radius of the gate in metres. With it, the user vouches that the files belong together.
    pub gate: Option<f64>,
    /// Whether a list that is said to be in the vehicle frame may be about the sensor's own origin.
    pub may_be_in_sensor_frame: bool,
    /// Whether the truth has only some of the objects, so that the others are no ghosts.
    pub is_truth_partial: bool,
}

impl Stated {
    pub fn pose(&self) -> Pose {
        let [x, y, yaw] = self.mount.map(|part| part.unwrap_or(0.0));
        Pose::new(x, y, yaw)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Registration {
    /// The seconds by which the list's times are later than the truth's.
    pub delay: Estimate,
    /// The frame in which the list is read.
    pub frame: Frame,
    /// Where the sensor is taken to be.
    pub mount: Pose,
    /// Where the list fits best. The difference from `mount` stays among the list's errors.
    pub best_mount: Pose,
    /// Of its x, y and yaw.
    pub mount_uncertainties: [f64; 3],
    pub reference: Reference,
    /// A radius in metres that holds most of the errors.
    pub(super) first_radius: f64,
}

/// Scans with about `objects` objects in all, evenly spread.
fn selection<'a>(scans: &'a [Scan], truth: &Truth, delay: f64, objects: usize) -> Vec<&'a Scan> {
    let covered: Vec<_> = (scans.iter().filter(|it| truth.covers(it.time - delay))).collect();
    let all: usize = covered.iter().map(|scan| scan.objects.len()).sum();
    let count = (covered.len() * objects).div_ceil(all.max(1));
    spread_out(&covered, count.max(1)).copied().collect()
}

impl Registration {
    pub fn find(list: &List, truth: &Truth, stated: &Stated) -> Result<Self, Mismatch> {
        let delay = stated.latency.unwrap_or(0.0);
        let probes = search::probes(&list.scans, truth, delay);
        let mut search = Search {
            truth,
            scans: &probes,
            frame: list.frame,
            reference: Reference::Centre,
            reading: None,
            stated: Guess {
                delay,
                mount: stated.pose(),
            },
        };
        if probes.is_empty() {
            return Err(no_overlap(list, search));
        }
        let has_mount = stated.mount.iter().any(Option::is_some);
        let is_in_doubt = stated.may_be_in_sensor_frame && list.frame == Frame::Vehicle;
        if is_in_doubt && has_mount && search.fits_the_sensor_frame() {
            search.frame = Frame::Sensor;
        }
        let alignment = align(list, search, stated.gate.is_some())?;

        let best_mount = alignment.mount();
        let scatter = alignment.scatter.norm();
        let is_off_centre = best_mount.position.norm() > LEAST_OFFSET.max(scatter);
        let found = [best_mount.position.x, best_mount.position.y, best_mount.yaw];
        let [x, y, yaw] = [0, 1, 2].map(|k| match stated.mount[k] {
            None if search.frame == Frame::Sensor => found[k],
            given => given.unwrap_or(0.0),
        });
        let mut mount = Pose::new(x, y, yaw);
        let offset: Vector = best_mount.position - mount.position;
        let turn = wrap(best_mount.yaw - mount.yaw);
        let greatest = GREATEST_OFFSET.max(GREATEST_OFFSET_IN_DEVIATIONS * scatter);
        if stated.gate.is_none() && (offset.norm() > greatest || turn.abs() > GREATEST_TURN) {
            return Err(Mismatch::Displaced { offset, turn });
        }
        let mut frame = search.frame;
        if is_in_doubt && !has_mount && is_off_centre {
            frame = Frame::Sensor;
            mount = best_mount;
        }
        let left_over = (best_mount.position - mount.position).norm();
        Ok(Self {
            delay: alignment.delay(),
            frame,
            mount,
            best_mount,
            mount_uncertainties: alignment.mount_uncertainties(),
            reference: alignment.reference(),
            first_radius: left_over + alignment.range_bias(50.0).abs() + 5.0 * scatter,
        })
    }

    /// The bias in radians that the mount's error gives the azimuth.
    pub fn azimuth_bias(&self) -> f64 {
        wrap(self.mount.yaw - self.best_mount.yaw)
    }
}

/// Aligns the list by each reference point, and keeps the best.
fn align<'a>(list: &List, search: Search<'a>, is_vouched: bool) -> Result<Alignment<'a>, Mismatch> {
    let with = |reference| Search {
        reference,
        ..search
    };
    let has_sizes = search.truth.has_sizes();
    let centre = search.run();
    let nearest = has_sizes.then(|| with(Reference::Nearest).run());
    if !is_vouched {
        let (best, guess) = match nearest {
            Some(guess) if with(Reference::Nearest).score(guess) < search.score(centre) => {
                (with(Reference::Nearest), guess)
            }
            _ => (search, centre),
        };
        if let Some(cause) = best.misreading(guess) {
            return Err(cause);
        }
        if !best.is_convincing(guess) && search.looks_geographic() {
            return Err(Mismatch::Geographic);
        }
        if !best.is_convincing(guess) {
            return Err(Mismatch::Unrelated);
        }
    }

    let select = |delay, objects| selection(&list.scans, search.truth, delay, objects);
    let scans = select(centre.delay, OBJECTS_TO_CHOOSE);
    let mut chosen = Alignment::refine(search, centre, &scans);
    if let Some(guess) = nearest {
        let to_beat = chosen.cost() - 0.25;
        let nearest = Alignment::refine(with(Reference::Nearest), guess, &scans);
        let along = Alignment::refine(with(Reference::Along(0.0)), centre, &scans);
        let is_on_the_box =
            matches!(along.reference(), Reference::Along(it) if (0.05..0.6).contains(&it.abs()));
        if is_on_the_box && along.cost() < to_beat.min(nearest.cost() - 0.1) {
            chosen = along;
        } else if nearest.cost() < to_beat {
            chosen = nearest;
        }
    }
    chosen.simplify(&select(chosen.delay().value, OBJECTS_TO_FINISH));
    if chosen.pairs < LEAST_PAIRS {
        return Err(Mismatch::TooFewPairs(chosen.pairs));
    }
    Ok(chosen)
}

/// Tries the list as if it began with the truth.
fn no_overlap(list: &List, search: Search) -> Mismatch {
    let trials = search.truth.trials();
    let ends = (list.scans.iter().find(|scan| !scan.objects.is_empty())).zip(list.scans.last());
    let (Some((first, last)), Some((start, end))) = (ends, trials.first().zip(trials.last()))
    else {
        return Mismatch::TooFewPairs(0);
    };
    let mut stated = search.stated;
    stated.delay = first.time - start.0;
    let probes = search::probes(&list.scans, search.truth, stated.delay);
    let search = Search {
        scans: &probes,
        stated,
        ..search
    };
    let guess = search.run();
    Mismatch::NoOverlap {
        truth: (start.0, end.1),
        list: (first.time, last.time),
        delay: (probes.len() > 2 && search.is_convincing(guess)).then_some(guess.delay),
    }
}
