//! Holds a table's yaw against the direction of travel, and looks for the reading that reconciles them.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::finding::{Finding, is_most, median};
use super::legs::{Leg, are_of_several, are_steady, include_the_carrier};
use crate::formats::convention::Angles;
use crate::formats::field::Field;
use crate::formats::tracks::columns::Columns;
use crate::geometry::{Vector, bearing, direction, wrap};
use crate::scene::Class;

/// Over fewer metres than this, the direction of travel is mostly noise.
const LEAST_MOVE: f64 = 0.1;
/// A yaw agrees with the direction of travel within this many radians.
const AGREEMENT: f64 = 0.3;
/// A constant or a factor that is fitted to the table must leave no more than this, in the median.
const CLOSE_AGREEMENT: f64 = 0.08;
/// Rounded, a full turn may be a little more.
const FULL_TURN: f64 = TAU + 0.1;
/// No vehicle reverses faster than this many metres per second.
const FASTEST_REVERSING: f64 = 5.0;

/// A leg in the table's own terms.
struct Sample<'a> {
    leg: &'a Leg,
    /// The numbers in the column, at the leg's start and at its end.
    written: [f64; 2],
    /// The direction of travel, from the table's x toward its y.
    course: f64,
}

/// A way to read the column.
#[derive(Clone, Copy)]
struct Reading {
    /// The radians in one of its units.
    scale: f64,
    angles: Angles,
    offset: f64,
}

impl Reading {
    /// The angle from the yaw, midway along the leg, to the direction of travel.
    fn error(&self, sample: &Sample) -> f64 {
        let [first, last] = (sample.written).map(|yaw| self.angles.convert(yaw * self.scale));
        wrap(sample.course - (first + wrap(last - first) / 2.0 + self.offset))
    }

    fn fits(&self, sample: &Sample) -> bool {
        self.error(sample).abs() <= AGREEMENT
    }

    fn fits_closely(&self, samples: &[Sample]) -> bool {
        let errors = samples.iter().map(|sample| self.error(sample).abs());
        median(errors).is_some_and(|error| error <= CLOSE_AGREEMENT)
    }

    fn mean_error(&self, samples: &[Sample]) -> f64 {
        let errors = samples.iter().map(|sample| self.error(sample).abs());
        errors.sum::<f64>() / samples.len() as f64
    }

    /// Whether it mends most of what `present` gets wrong, and spoils next to nothing.
    fn mends(&self, present: &Self, samples: &[Sample]) -> bool {
        let (right, wrong): (Vec<_>, Vec<_>) = samples.iter().partition(|it| present.fits(it));
        let mended = wrong.iter().filter(|sample| self.fits(sample)).count();
        let spoilt = right.iter().filter(|sample| !self.fits(sample)).count();
        is_most(mended, wrong.len()) && 10 * spoilt <= mended
    }

    /// The same with the constant that fits best: whole degrees, or quarter turns if those are near.
    fn shifted(self, samples: &[Sample]) -> Self {
        let errors = samples.iter().map(|sample| direction(self.error(sample)));
        let mean = bearing(errors.sum::<Vector>());
        let quarters = (mean / FRAC_PI_2).round() * FRAC_PI_2;
        let offset = if (mean - quarters).abs() <= CLOSE_AGREEMENT {
            quarters
        } else {
            mean.to_degrees().round().to_radians()
        };
        Self { offset, ..self }
    }
}

pub(super) fn judge(legs: &[Leg], carrier: Option<usize>, columns: &Columns) -> Option<Finding> {
    let samples = samples(legs, columns);
    let present = Reading {
        scale: columns.scale(Field::Yaw),
        angles: columns.convention.angles,
        offset: columns.convention.yaw_offset,
    };
    let astray = samples.iter().filter(|sample| !present.fits(sample));
    let astray: Vec<_> = astray.map(|sample| sample.leg).collect();
    if astray.is_empty() || 10 * astray.len() < samples.len() {
        return slight_degrees(&samples, &present, columns);
    }
    let omission = columns.advise_omission(&[Field::Yaw]);
    let largest =
        (samples.iter().flat_map(|sample| sample.written)).fold(0.0, |a, b| b.abs().max(a));
    let first_course = samples[0].course;
    let turns = (samples.iter()).any(|it| libm::sin(it.course - first_course).abs() > AGREEMENT);
    let has_carrier = include_the_carrier(&astray, carrier);
    // One step of one other object is too little to tell anything by.
    if samples.len() == 1 && !has_carrier && largest <= FULL_TURN {
        return None;
    }
    if carrier.is_none() && largest * present.scale <= FULL_TURN && stream_past(&astray) {
        return Some(Finding::Doubt(format!(
            "yaw is not the direction of travel: objects move backward along x. That is right in \
             the frame of a moving sensor; otherwise give --yaw-offset 180deg or {omission}"
        )));
    }
    let is_broad = (are_of_several(&astray) || turns || has_carrier) && are_steady(&astray);

    let factor = factor(&samples, &present).filter(|_| turns);
    // A unit such as the gon is near enough to the degree to pass for it.
    let is_best = |found: &Reading| {
        factor.is_none_or(|other| {
            found.mean_error(&samples) <= other.mean_error(&samples) + CLOSE_AGREEMENT / 2.0
        })
    };
    let Some(found) = reconcile(&samples, &present, largest).filter(is_best) else {
        let fact = match factor {
            Some(factor) => format!(
                "yaw is {:.3} times the direction of travel in radians",
                1.0 / factor.scale
            ),
            None if 2 * astray.len() > samples.len() => {
                "yaw is not the direction of travel".to_owned()
            }
            None => return None,
        };
        let words = format!("{fact}; to derive it from the motion, give {omission}");
        return Some(Finding::new(factor.is_some() && is_broad, words));
    };

    let is_about_turn = found.scale == present.scale
        && found.angles == present.angles
        && wrap(found.offset - present.offset).abs() > PI - AGREEMENT;
    let is_plain_degrees = found.scale < present.scale && largest * present.scale > FULL_TURN;
    // A column of zeros is a filled blank, which does harm only where the sensor looks along it.
    let is_harmless_blank = largest == 0.0 && !has_carrier && (carrier.is_some() || is_about_turn);
    let may_reverse = is_about_turn && astray.iter().all(|leg| leg.speed() <= FASTEST_REVERSING);
    let may_slip = found.offset % FRAC_PI_2 != 0.0 && !are_of_several(&astray) && !turns;
    let is_certain =
        is_plain_degrees || (is_broad && !is_harmless_blank && !may_reverse && !may_slip);
    let words = describe(&found, &present, columns);
    Some(Finding::new(
        is_certain,
        format!("{words}, or derive it from the motion with {omission}"),
    ))
}

/// Whether most of these objects move backward, and the same way along x. That is how a moving
/// sensor that looks ahead or behind sees the objects that it passes.
fn stream_past(legs: &[&Leg]) -> bool {
    [-1.0, 1.0].into_iter().any(|sense: f64| {
        let faces_back = |[yaw, _]: [f64; 2]| -sense * libm::cos(yaw) > libm::cos(AGREEMENT);
        let passed = legs.iter().filter(|leg| {
            sense * leg.moved.x > leg.moved.y.abs() && leg.yaws.is_some_and(faces_back)
        });
        5 * passed.count() > 3 * legs.len()
    })
}

/// Pedestrians step aside and back, so theirs count only if there are no others.
fn samples<'a>(legs: &'a [Leg], columns: &Columns) -> Vec<Sample<'a>> {
    let convention = &columns.convention;
    let scale = columns.scale(Field::Yaw);
    let sample = |leg: &'a Leg| {
        let yaws = leg.yaws.filter(|_| leg.moved.norm() >= LEAST_MOVE)?;
        Some(Sample {
            leg,
            written: yaws.map(|yaw| convention.written_yaw(yaw) / scale),
            course: bearing(convention.axes.convert(leg.moved)),
        })
    };
    let (on_foot, others): (Vec<_>, Vec<_>) = (legs.iter().filter_map(sample))
        .partition(|sample| matches!(sample.leg.class, Class::Pedestrian | Class::Static));
    if others.is_empty() { on_foot } else { others }
}

/// The simplest reading under which the yaw is the direction of travel.
fn reconcile(samples: &[Sample], present: &Reading, largest: f64) -> Option<Reading> {
    let degree = 1.0_f64.to_radians();
    let scales = if largest > FULL_TURN {
        [degree, present.scale, 1.0]
    } else {
        [present.scale, 1.0, degree]
    };
    let conventions = [
        present.angles,
        Angles::CounterClockwise,
        Angles::Clockwise,
        Angles::Compass,
    ];
    let plain = scales.map(|scale| {
        conventions.map(|angles| Reading {
            scale,
            angles,
            offset: 0.0,
        })
    });
    let plain = plain.as_flattened().iter().copied();
    let shifted = (plain.clone().map(|reading| reading.shifted(samples)))
        // Read as degrees, any radians are all but a constant.
        .filter(|reading| reading.scale >= present.scale || largest > FULL_TURN)
        .filter(|reading| reading.fits_closely(samples));
    let (by_quarters, by_others): (Vec<_>, Vec<_>) =
        shifted.partition(|reading| reading.offset % FRAC_PI_2 == 0.0);
    let mut all = plain.chain(by_quarters).chain(by_others);
    all.find(|reading| reading.mends(present, samples))
}

/// The reading in a unit that no name stands for, if one fits.
fn factor(samples: &[Sample], present: &Reading) -> Option<Reading> {
    let about_zero = |sample: &Sample| sample.course;
    let from_zero = |sample: &Sample| sample.course.rem_euclid(TAU);
    let courses: [&dyn Fn(&Sample) -> f64; 2] = [&about_zero, &from_zero];
    courses.into_iter().find_map(|course| {
        let turned = samples.iter().filter(|it| it.course.abs() > AGREEMENT);
        let factors = turned.map(|it| course(it) / it.written[0].midpoint(it.written[1]));
        let reading = Reading {
            scale: median(factors.filter(|factor| factor.is_finite()))?,
            angles: Angles::CounterClockwise,
            offset: 0.0,
        };
        (reading.fits_closely(samples) && reading.mends(present, samples)).then_some(reading)
    })
}

/// Notices degrees on a road that hardly bends, where any small number passes for the yaw.
fn slight_degrees(samples: &[Sample], present: &Reading, columns: &Columns) -> Option<Finding> {
    let is_in_degrees = |sample: &&Sample| {
        let yaw = sample.written[0].midpoint(sample.written[1]).to_radians();
        (yaw - sample.course).abs() < yaw.abs() / 2.0
    };
    let count = samples.iter().filter(is_in_degrees).count();
    (present.scale == 1.0 && 2 * count > samples.len()).then(|| {
        let advice = columns.advise_unit(&[Field::Yaw], "deg");
        Finding::Doubt(format!(
            "yaw fits the motion better in degrees, and is read as radians; for degrees, give {advice}"
        ))
    })
}

/// What is wrong, and the flags that have the column read as `found`.
fn describe(found: &Reading, present: &Reading, columns: &Columns) -> String {
    let mut ways = Vec::new();
    let mut flags = Vec::new();
    let mut aside = "";
    if found.scale != present.scale {
        let is_degrees = found.scale < 1.0;
        ways.push(
            if is_degrees {
                "in degrees"
            } else {
                "in radians"
            }
            .to_owned(),
        );
        flags.push(columns.advise_unit(&[Field::Yaw], if is_degrees { "deg" } else { "rad" }));
        // No motion shows that all of a table is mirrored, so this is the moment to say it.
        if is_degrees && found.angles == Angles::CounterClockwise && columns.has_usual_axes() {
            aside = " (a log of CARLA also needs --axes left-handed)";
        }
    }
    if found.angles != present.angles {
        let name = Angles::NAMED[found.angles as usize].1;
        ways.push(format!("as a {name} angle"));
        flags.push(format!("--yaw-convention {name}"));
    }
    if found.offset != present.offset {
        let degrees = found.offset.to_degrees().round() + 0.0;
        ways.push(format!("with {degrees}° added"));
        flags.push(format!("--yaw-offset {degrees}deg"));
    }
    format!(
        "yaw is not the direction of travel, but fits the motion {}; give {}{aside}",
        ways.join(" and "),
        flags.join(" ")
    )
}
