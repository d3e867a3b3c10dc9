//! Merges the objects that a sensor cannot tell apart.
//!
//! The strongest object takes in all that are closer to it than the resolution, in each quantity
//! that has one. The detection keeps its id and box, and lies at the mean weighted by strength.
//! What is flat or overhead, or has an outline and so no one place, is never merged.

use crate::geometry::{Vector, direction, wrap};
use crate::scene::{Reason, Role};
use crate::sensor::measurement::Measurement;
use crate::sensor::sighting::Sighting;
use crate::sensor::{Realism, Resolution, renew};

/// An echo is no stronger than at this many metres, so that one at the sensor has a finite strength.
const LEAST_RANGE: f64 = 0.1;

#[derive(Clone, Debug, Default)]
pub(super) struct Resolver {
    /// One for each measurement, sorted along the leading quantity.
    echoes: Vec<Echo>,
    /// Places in `echoes`, the strongest first.
    by_strength: Vec<usize>,
}

#[derive(Clone, Copy, Debug)]
struct Echo {
    /// The place of its measurement.
    place: usize,
    /// The value of the leading quantity: the first that has a resolution.
    key: f64,
    /// The cross section over the fourth power of the range.
    strength: f64,
    /// Whether it has taken in its neighbours, has been taken in, or stays out of it.
    is_settled: bool,
}

impl Resolver {
    pub fn merge(
        &mut self,
        measurements: &mut Vec<Measurement>,
        sightings: &mut [Sighting],
        realism: &Realism,
        sensor_velocity: Vector,
    ) {
        let cell = &realism.resolution;
        let Some(leading) = Leading::of(cell) else {
            return;
        };
        self.sort(measurements, leading, realism);
        for turn in 0..self.by_strength.len() {
            let own = self.by_strength[turn];
            if !std::mem::replace(&mut self.echoes[own].is_settled, true) {
                let mean = self.take_in_neighbours(own, measurements, sightings, leading, cell);
                mean.apply(&mut measurements[self.echoes[own].place], sensor_velocity);
            }
        }
        let is_merged = |entry: usize| sightings[entry] == Sighting::Unseen(Reason::Merged);
        measurements.retain(|seen| !seen.entry.is_some_and(is_merged));
    }

    fn sort(&mut self, measurements: &Vec<Measurement>, leading: Leading, realism: &Realism) {
        let cross_sections = realism.cross_sections.map(|dbsm| libm::exp10(dbsm / 10.0));
        let echo = |(place, seen): (usize, &Measurement)| {
            let range = seen.range.max(LEAST_RANGE);
            Echo {
                place,
                key: leading.key(seen),
                strength: cross_sections[seen.object.class] / (range * range * range * range),
                is_settled: seen.has_outline || !seen.particulars.role.stands_in_the_way(),
            }
        };
        renew(&mut self.echoes, measurements.capacity());
        self.echoes
            .extend(measurements.iter().enumerate().map(echo));
        // Ties go by id, so that the order of the list makes no difference.
        let id = |echo: &Echo| measurements[echo.place].object.id;
        (self.echoes).sort_unstable_by(|a, b| a.key.total_cmp(&b.key).then(id(a).cmp(&id(b))));
        renew(&mut self.by_strength, measurements.capacity());
        self.by_strength.extend(0..self.echoes.len());
        self.by_strength.sort_unstable_by(|&a, &b| {
            let [a, b] = [&self.echoes[a], &self.echoes[b]];
            b.strength.total_cmp(&a.strength).then(id(a).cmp(&id(b)))
        });
    }

    /// Walks both ways from the echo `own`, as far as the leading quantity is unresolved. The walk
    /// goes round the ends, since the azimuth does.
    fn take_in_neighbours(
        &mut self,
        own: usize,
        measurements: &[Measurement],
        sightings: &mut [Sighting],
        leading: Leading,
        cell: &Resolution,
    ) -> Mean {
        let count = self.echoes.len();
        let strongest = &measurements[self.echoes[own].place];
        let mut mean = Mean {
            strength: self.echoes[own].strength,
            ..Mean::default()
        };
        for stride in [1, count - 1] {
            for steps in 1..count {
                let echo = &mut self.echoes[(own + steps * stride) % count];
                let other = &measurements[echo.place];
                let apart = Separation::between(strongest, other);
                if !leading.is_unresolved(&apart, cell) {
                    break;
                }
                if !echo.is_settled && apart.is_within(cell) {
                    echo.is_settled = true;
                    mean.has_obstacle |= other.particulars.role == Role::Obstacle;
                    other.note_reason(sightings, Reason::Merged);
                    mean.add(
                        echo.strength,
                        &apart,
                        other.object.velocity - strongest.object.velocity,
                    );
                }
            }
        }
        mean
    }
}

/// The quantity along which neighbours are sought.
#[derive(Clone, Copy)]
enum Leading {
    Range,
    Azimuth,
    RangeRate,
}

impl Leading {
    fn of(cell: &Resolution) -> Option<Self> {
        let all = [
            (Self::Range, cell.range),
            (Self::Azimuth, cell.azimuth),
            (Self::RangeRate, cell.range_rate),
        ];
        all.into_iter()
            .find(|(_, size)| *size > 0.0)
            .map(|(quantity, _)| quantity)
    }

    fn key(self, seen: &Measurement) -> f64 {
        match self {
            Self::Range => seen.range,
            Self::Azimuth => seen.azimuth,
            Self::RangeRate => seen.range_rate,
        }
    }

    fn is_unresolved(self, apart: &Separation, cell: &Resolution) -> bool {
        match self {
            Self::Range => apart.range.abs() < cell.range,
            Self::Azimuth => apart.azimuth.abs() < cell.azimuth,
            Self::RangeRate => apart.range_rate.abs() < cell.range_rate,
        }
    }
}

/// From one measurement to another.
struct Separation {
    range: f64,
    azimuth: f64,
    range_rate: f64,
}

impl Separation {
    fn between(from: &Measurement, to: &Measurement) -> Self {
        Self {
            range: to.range - from.range,
            azimuth: wrap(to.azimuth - from.azimuth),
            range_rate: to.range_rate - from.range_rate,
        }
    }

    fn is_within(&self, cell: &Resolution) -> bool {
        let is_close = |apart: f64, size: f64| size == 0.0 || apart.abs() < size;
        is_close(self.range, cell.range)
            && is_close(self.azimuth, cell.azimuth)
            && is_close(self.range_rate, cell.range_rate)
    }
}

/// Sums of the differences from the strongest object, weighted by strength.
#[derive(Default)]
struct Mean {
    strength: f64,
    range: f64,
    azimuth: f64,
    velocity: Vector,
    has_neighbours: bool,
    /// Whether one of the others could have been the lead, so that their detection can.
    has_obstacle: bool,
}

impl Mean {
    fn add(&mut self, strength: f64, apart: &Separation, velocity_apart: Vector) {
        self.strength += strength;
        self.range += strength * apart.range;
        self.azimuth += strength * apart.azimuth;
        self.velocity += velocity_apart * strength;
        self.has_neighbours = true;
    }

    fn apply(&self, strongest: &mut Measurement, sensor_velocity: Vector) {
        if self.has_obstacle {
            strongest.particulars.role = Role::Obstacle;
        }
        if self.has_neighbours {
            let range = strongest.range + self.range / self.strength;
            let azimuth = strongest.azimuth + self.azimuth / self.strength;
            strongest.shift(direction(azimuth) * range - strongest.point);
            strongest.object.velocity += self.velocity / self.strength;
            strongest.observe(sensor_velocity);
        }
    }
}
