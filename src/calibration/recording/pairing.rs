//! A list beside the truth: its hits with their errors, its misses and its ghosts.

use std::collections::BTreeSet;
use std::f64::consts::{FRAC_PI_2, PI};

use super::gate::{Gate, Offset};
use super::list::Scan;
use super::scene::{Scene, Target};
use crate::calibration::numbers::{median, quantile};
use crate::geometry::{Pose, Vector, bearing, wrap};
use crate::scene::Object;

/// Nearer than this many metres, an azimuth means little.
const LEAST_RANGE: f64 = 0.5;
/// A ghost is the same in the next sample if it has moved no faster than this, in metres per second.
const GHOST_SPEED: f64 = 15.0;

/// Targets that are turned by this many radians meet ghosts only by chance.
const CHANCE_TURN: f64 = 0.3;

/// Something that a sensor measures with an error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantity {
    Range,
    Azimuth,
    RangeRate,
    CrossVelocity,
    /// Without the half turn of a heading that is turned round.
    Yaw,
    /// The length and the width.
    Size,
}

/// A run of misses between two hits of one object.
pub struct DropOut {
    pub samples: usize,
    /// Whether the list has a new id for the object afterwards.
    pub changes_id: bool,
}

pub struct Pairing<'a> {
    pub scene: &'a Scene,
    /// The measured object of each target, in the sensor's frame.
    pub hits: Vec<Option<&'a Object>>,
    /// The measured points of each sample that have no target.
    pub ghosts: Vec<Vec<Vector>>,
    gate: &'a Gate,
}

impl<'a> Pairing<'a> {
    /// `scans` has one for each of the scene's samples.
    pub fn new(
        scene: &'a Scene,
        scans: impl IntoIterator<Item = &'a Scan>,
        gate: &'a Gate,
    ) -> Self {
        let mut hits = vec![None; scene.targets.len()];
        let mut ghosts = Vec::with_capacity(scene.samples.len());
        for (sample, scan) in scene.samples.iter().zip(scans) {
            let targets = || sample.targets.iter().map(|&index| index as usize);
            let truth: Vec<_> = targets().map(|index| scene.targets[index].point).collect();
            let measured: Vec<_> = scan.objects.iter().map(|it| it.pose.position).collect();
            let mut is_paired = vec![false; measured.len()];
            for (index, column) in targets().zip(gate.assign(&truth, &measured)) {
                if let Some(column) = column {
                    hits[index] = Some(&scan.objects[column]);
                    is_paired[column] = true;
                }
            }
            let unpaired = measured.into_iter().zip(is_paired).filter(|it| !it.1);
            ghosts.push(unpaired.map(|it| it.0).collect());
        }
        Self {
            scene,
            hits,
            ghosts,
            gate,
        }
    }

    /// Each target that was detected, with its measured object.
    pub fn pairs(&self) -> impl Iterator<Item = (&'a Target, &'a Object)> {
        let both = self.scene.targets.iter().zip(&self.hits);
        both.filter_map(|(target, hit)| Some((target, (*hit)?)))
    }

    /// Of each hit from the middle of its gate.
    pub(super) fn offsets(&self) -> Vec<Offset> {
        let turn = Pose::new(0.0, 0.0, self.gate.turn).axes();
        let offset = |(target, hit): (&Target, &Object)| {
            Offset::between(turn.vector_to_parent(target.point), hit.pose.position)
        };
        self.pairs().map(offset).collect()
    }

    /// The errors in series that go with the targets, with NaN where there is none. A size has two.
    pub fn errors(&self, quantity: Quantity) -> Vec<Vec<f64>> {
        let series = |error: &dyn Fn(&Target, &Object) -> f64| {
            let both = self.scene.targets.iter().zip(&self.hits);
            let value = |(target, hit): (&Target, &Option<&Object>)| match hit {
                Some(hit) if target.range() >= LEAST_RANGE => error(target, hit),
                _ => f64::NAN,
            };
            both.map(value).collect::<Vec<_>>()
        };
        let velocity = |target: &Target, hit: &Object, part: fn(&Vector, &Vector) -> f64| {
            let own = self.scene.samples[target.sample as usize].velocity;
            part(&hit.pose.position.normalize(), &(hit.velocity - own))
                - part(&target.point.normalize(), &(target.object.velocity - own))
        };
        let size = |truth: f64, measured: f64| {
            let is_given = truth > 0.0 && measured > 0.0;
            if is_given { measured - truth } else { f64::NAN }
        };
        match quantity {
            Quantity::Range => vec![series(&|it, hit| hit.pose.position.norm() - it.range())],
            Quantity::Azimuth => vec![series(&|it, hit| {
                libm::atan2(
                    it.point.perp(&hit.pose.position),
                    it.point.dot(&hit.pose.position),
                )
            })],
            Quantity::RangeRate => vec![series(&|it, hit| velocity(it, hit, |a, b| a.dot(b)))],
            Quantity::CrossVelocity => vec![series(&|it, hit| velocity(it, hit, |a, b| a.perp(b)))],
            Quantity::Yaw => vec![series(&|it, hit| {
                let flip = if is_turned_round(it, hit) { PI } else { 0.0 };
                wrap(hit.pose.yaw - it.object.pose.yaw + flip)
            })],
            Quantity::Size => vec![
                series(&|it, hit| size(it.object.length, hit.length)),
                series(&|it, hit| size(it.object.width, hit.width)),
            ],
        }
    }

    /// The share of hits whose heading is turned round.
    pub fn flip_share(&self) -> Option<f64> {
        let flips = self.pairs().filter(|(it, hit)| is_turned_round(it, hit));
        let hits = self.pairs().count();
        (hits > 0).then(|| flips.count() as f64 / hits as f64)
    }

    /// Each two hits of an object that follow each other, with the number of misses between them.
    pub fn successive_hits(&self) -> impl Iterator<Item = DropOut> {
        self.scene.spells.iter().flat_map(|spell| {
            let hits = self.hits[spell.clone()].iter().enumerate();
            let hits = hits.filter_map(|(place, hit)| Some((place, (*hit)?.id)));
            let pairs = hits.clone().zip(hits.skip(1));
            pairs.map(|(before, after)| DropOut {
                samples: after.0 - before.0 - 1,
                changes_id: before.1 != after.1,
            })
        })
    }

    pub fn ghost_count(&self) -> usize {
        self.ghosts.iter().map(Vec::len).sum()
    }

    /// The mean number of ghosts in a sample.
    pub fn ghost_rate(&self) -> f64 {
        self.ghost_count() as f64 / self.ghosts.len().max(1) as f64
    }

    /// The share of ghosts that have one near them in the next sample, unless there are hardly any.
    pub fn ghost_survival(&self) -> Option<f64> {
        let mut ghosts = 0;
        let mut survivors = 0;
        for (sample, pair) in self.ghosts.windows(2).enumerate() {
            if self.scene.goes_on(sample) {
                let survives = |ghost: &&Vector| {
                    let reach = self.gate.half_axes(ghost.norm()).max();
                    let reach = reach + GHOST_SPEED * self.scene.period;
                    pair[1].iter().any(|next| (next - *ghost).norm() < reach)
                };
                ghosts += pair[0].len();
                survivors += pair[0].iter().filter(survives).count();
            }
        }
        (ghosts >= 10).then(|| survivors as f64 / ghosts as f64)
    }

    /// How many more missed targets than by chance have a ghost within `factor` times their gate.
    pub(super) fn near_misses(&self, factor: f64) -> f64 {
        let count = |turn: f64| {
            let turn = Pose::new(0.0, 0.0, self.gate.turn + turn).axes();
            let both = self.scene.targets.iter().zip(&self.hits);
            let near = both.filter(|it| it.1.is_none()).filter(|(target, _)| {
                let half = self.gate.half_axes(target.range()) * factor;
                self.ghosts[target.sample as usize].iter().any(|&ghost| {
                    let offset = Offset::between(turn.vector_to_parent(target.point), ghost);
                    Vector::new(offset.along / half.x, offset.across / half.y).norm() < 1.0
                })
            });
            near.count() as f64
        };
        count(0.0) - f64::midpoint(count(-CHANCE_TURN), count(CHANCE_TURN))
    }

    /// Whether the list follows a few of the truth's objects, each through several of the truth's ids,
    /// and never has the others though they are as near: as a reference for test targets would.
    pub(super) fn outlasts_the_truth(&self) -> bool {
        let true_ids: BTreeSet<_> = self.pairs().map(|it| it.0.object.id).collect();
        let listed_ids: BTreeSet<_> = self.pairs().map(|it| it.1.id).collect();
        let most = |part: fn(&Target) -> f64| {
            quantile(
                &mut self.pairs().map(|it| part(it.0)).collect::<Vec<_>>(),
                0.9,
            )
            .unwrap_or(0.0)
        };
        let range = most(Target::range);
        let azimuth = most(|target| target.azimuth().abs());
        let near = (self.scene.targets.iter())
            .filter(|it| it.range() <= range && it.azimuth().abs() <= azimuth);
        let near_ids: BTreeSet<_> = near.map(|it| it.object.id).collect();
        2 * true_ids.len() >= 3 * listed_ids.len() && near_ids.len() >= 3 * true_ids.len()
    }

    /// The azimuths of the ghosts, to either side.
    pub fn ghost_azimuths(&self) -> impl Iterator<Item = f64> {
        self.ghosts.iter().flatten().map(|it| bearing(*it).abs())
    }

    /// How far the true and the measured points stray from a straight line over 0.4 s, in metres.
    pub(super) fn jitter(&self) -> Option<(f64, f64)> {
        let lag = ((0.2 / self.scene.period).round() as usize).max(1);
        let mut bends = Vec::new();
        for spell in &self.scene.spells {
            for first in spell.start..spell.end.saturating_sub(2 * lag) {
                let places = [first, first + lag, first + 2 * lag];
                let bend = |[a, b, c]: [Vector; 3]| ((a + c) / 2.0 - b).norm();
                if let [Some(a), Some(b), Some(c)] = places.map(|place| self.hits[place]) {
                    let truth = bend(places.map(|place| self.scene.targets[place].point));
                    bends.push((truth, bend([a, b, c].map(|hit| hit.pose.position))));
                }
            }
        }
        median(bends.iter().map(|it| it.0)).zip(median(bends.iter().map(|it| it.1)))
    }
}

fn is_turned_round(target: &Target, hit: &Object) -> bool {
    wrap(hit.pose.yaw - target.object.pose.yaw).abs() > FRAC_PI_2
}
