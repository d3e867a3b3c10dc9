//! Holds a table's times, positions and velocities against each other, and against what traffic does.

use super::finding::{Finding, is_most, median};
use super::legs::{Leg, are_of_several, are_steady, include_the_carrier};
use crate::formats::field::Field;
use crate::formats::tracks::columns::Columns;
use crate::geometry::{Vector, bearing, wrap};

/// In metres per second: no traffic is faster, and in none is the fastest road user slower.
const FASTEST: f64 = 150.0;
const SLOWEST: f64 = 0.1;
/// A velocity that is slower than this many metres per second may be only noise.
const LEAST_CLAIM: f64 = 0.3;
/// No recording of traffic has only intervals of this many seconds or more.
const LONG_INTERVAL: f64 = 10.0;
/// The seconds since 1970 of the years 1985 to 2096.
const DATES: std::ops::Range<f64> = 5e8..4e9;
/// A velocity agrees with a leg within these radians, and within this factor.
const AGREEMENT: f64 = 0.3;
const SIMILAR: f64 = 1.25;
/// A ratio is that of a unit within this factor.
const SAME: f64 = 1.045;
/// The frames in a second, for a table whose times count them.
const FRAME_RATES: std::ops::Range<f64> = 4.5..500.0;

/// Each unit with how many of it make the SI unit.
const TIME_UNITS: [(&str, f64); 3] = [("ms", 1e3), ("us", 1e6), ("ns", 1e9)];
const SPEED_UNITS: [(&str, f64); 3] = [("km/h", 3.6), ("mph", 2.236_936), ("ft/s", 3.280_84)];
const LENGTH_UNITS: [(&str, f64); 4] = [("ft", 3.280_84), ("cm", 1e2), ("mm", 1e3), ("km", 1e-3)];

const POSITION: [Field; 2] = [Field::X, Field::Y];
const VELOCITY: [Field; 3] = [Field::Vx, Field::Vy, Field::Speed];

/// What a table's times are like.
#[derive(Debug, Default)]
pub(super) struct Clock {
    latest: f64,
    shortest_interval: Option<f64>,
    has_fractions: bool,
}

impl Clock {
    /// `before` is the time of the object's last row.
    pub fn add(&mut self, time: f64, before: Option<f64>) {
        self.latest = time;
        self.has_fractions |= time.fract() != 0.0;
        if let Some(interval) = before.map(|before| time - before) {
            self.shortest_interval = Some(self.shortest_interval.unwrap_or(interval).min(interval));
        }
    }
}

pub(super) fn judge(
    legs: &[Leg],
    clock: &Clock,
    carrier: Option<usize>,
    columns: &Columns,
) -> Option<Finding> {
    let is_claimed = |leg: &&Leg| {
        let length = leg.claimed_length.unwrap_or(0.0);
        length >= LEAST_CLAIM * leg.duration
    };
    let claimed: Vec<_> = legs.iter().filter(is_claimed).collect();
    let by_velocity =
        (by_speed(&claimed, clock, columns)).or_else(|| by_direction(&claimed, carrier, columns));
    if matches!(by_velocity, Some(Finding::Fault(_))) {
        return by_velocity;
    }
    (too_slow(legs, clock, columns))
        .or_else(|| too_fast(legs, carrier, columns))
        .or(by_velocity)
}

fn is_near(value: f64, expected: f64, factor: f64) -> bool {
    (expected / factor..=expected * factor).contains(&value)
}

/// Compares how far the velocities lead with how far the objects have moved.
fn by_speed(legs: &[&Leg], clock: &Clock, columns: &Columns) -> Option<Finding> {
    let ratios = legs.iter().filter_map(|leg| {
        // The sum of the velocities cuts a bend as the leg does.
        let claimed = leg.claimed.map(|claimed| claimed.norm());
        Some(claimed.or(leg.claimed_length)? / leg.moved.norm())
    });
    let ratio = median(ratios.clone()).filter(|&ratio| !is_near(ratio, 1.0, SIMILAR))?;
    let alike = ratios.filter(|&own| is_near(own, ratio, SIMILAR));
    let is_constant = is_most(alike.count(), legs.len());
    let shown = if ratio >= 1.0 {
        format!("{ratio:.1} times")
    } else {
        format!("1/{:.1} of", 1.0 / ratio)
    };
    let fact = format!("the velocities are {shown} what the positions and times show");

    // A column that has been converted is as many of its own unit off as any other.
    let unit_for = |units: &[(&'static str, f64)], field: Field, ratio: f64| {
        let ratio = ratio / columns.scale(field);
        let mut all = units.iter().copied().chain([(field.unit(), 1.0)]);
        let found = all.find(|&(_, size)| is_constant && is_near(ratio, size, SAME));
        found.map(|(unit, _)| unit)
    };
    let speed_field = columns.get(Field::Vx).map_or(Field::Speed, |_| Field::Vx);
    let frame_rate = ratio / columns.scale(Field::Time);
    let counts_frames =
        columns.counts_frames() || (!clock.has_fractions && FRAME_RATES.contains(&frame_rate));
    let (cause, advice) = if let Some(unit) = unit_for(&TIME_UNITS, Field::Time, ratio) {
        let advice = columns.advise_unit(&[Field::Time], unit);
        (format!("the times seem to be in {unit}"), advice)
    } else if let Some(unit) = unit_for(&SPEED_UNITS, speed_field, ratio) {
        let advice = columns.advise_unit(&VELOCITY, unit);
        (format!("they seem to be in {unit}"), advice)
    } else if let Some(unit) = unit_for(&LENGTH_UNITS, Field::X, 1.0 / ratio) {
        let advice = columns.advise_unit(&POSITION, unit);
        (format!("the positions seem to be in {unit}"), advice)
    } else if is_constant && counts_frames {
        let rate = format!("{} Hz", usual_rate(frame_rate));
        let advice = columns.advise_unit(&[Field::Time], &rate);
        (format!("the times seem to count frames at {rate}"), advice)
    } else {
        let advice = columns.advise_omission(&VELOCITY);
        let is_gross = is_constant && !is_near(ratio, 1.0, 4.0) && are_of_several(legs);
        let words = format!(
            "{fact}; state the columns' units with --column, or derive the velocities from the positions with {advice}"
        );
        return Some(Finding::new(is_gross, words));
    };
    Some(Finding::Fault(format!("{fact}, so {cause}; give {advice}")))
}

/// The whole number of hertz that is meant, unless none is near.
fn usual_rate(rate: f64) -> f64 {
    if is_near(rate.round(), rate, 1.02) {
        rate.round()
    } else {
        (rate * 100.0).round() / 100.0
    }
}

/// Compares the direction of the velocities with that of the motion.
fn by_direction(legs: &[&Leg], carrier: Option<usize>, columns: &Columns) -> Option<Finding> {
    let points_along = |velocity: Vector, leg: &Leg| {
        wrap(bearing(velocity) - bearing(leg.moved)).abs() <= AGREEMENT
    };
    let with_velocity = legs.iter().filter_map(|&leg| Some((leg, leg.claimed?)));
    let all: Vec<_> = with_velocity.filter(|(leg, _)| leg.is_whole()).collect();
    let astray = all
        .iter()
        .filter(|(leg, claimed)| !points_along(*claimed, leg));
    let astray: Vec<_> = astray.map(|&(leg, _)| leg).collect();
    // With only a speed, it is the yaw that is astray.
    if columns.get(Field::Vx).is_none() || astray.is_empty() || 4 * astray.len() < all.len() {
        return None;
    }
    let mends = |change: &dyn Fn(Vector, &Leg) -> Vector| {
        let is_mended = |(leg, claimed): &&(&Leg, Vector)| {
            let changed = change(*claimed, leg);
            points_along(changed, leg) && is_near(changed.norm(), leg.moved.norm(), SIMILAR)
        };
        20 * all.iter().filter(is_mended).count() >= 19 * all.len()
    };
    let is_forward =
        |claimed: Vector| bearing(columns.convention.axes.convert(claimed)).abs() < AGREEMENT;
    let cause = if mends(&|claimed, _| Vector::new(claimed.x, -claimed.y)) {
        Some("one of them seems to have the other sign")
    } else if mends(&|claimed, leg| {
        leg.moved.normalize() * claimed.norm() * f64::from(is_forward(claimed))
    }) {
        Some("they seem to be in each object's own axes")
    } else if mends(&|claimed, _| Vector::new(claimed.y, claimed.x)) {
        Some("vx and vy seem to be swapped")
    } else {
        None
    };
    let is_broad = are_of_several(&astray) || include_the_carrier(&astray, carrier);
    let advice = columns.advise_omission(&VELOCITY);
    let words = format!(
        "the velocities do not point the way that the positions move{}; to derive them from the positions, give {advice}",
        cause.map_or(String::new(), |cause| format!(", and {cause}"))
    );
    Some(Finding::new(
        cause.is_some() && is_broad && are_steady(&astray),
        words,
    ))
}

/// Notices times in a unit that is smaller than the second.
fn too_slow(legs: &[Leg], clock: &Clock, columns: &Columns) -> Option<Finding> {
    let interval = clock.shortest_interval?;
    let fastest = legs.iter().map(Leg::speed).reduce(f64::max);
    let crawls = fastest.is_some_and(|speed| speed < SLOWEST);
    let is_sparse = interval >= LONG_INTERVAL;
    let is_in_doubt = columns.lacks_unit(Field::Time);
    let travels = legs.iter().any(Leg::is_whole) && !clock.has_fractions;
    let scale = columns.scale(Field::Time);
    let unit_where = |fits: &dyn Fn(f64) -> bool| {
        let mut units = TIME_UNITS.iter();
        units.find(|(_, size)| size * scale > 1.5 && fits(size * scale))
    };

    let by_date = unit_where(&|factor| DATES.contains(&(clock.latest / factor)));
    let is_certain = crawls && (is_sparse || (travels && is_in_doubt));
    let is_suspect =
        is_certain || (is_sparse && (by_date.is_some() || (is_in_doubt && fastest.is_none())));
    if !is_suspect {
        return None;
    }
    let by_speed = fastest.and_then(|speed| unit_where(&|factor| speed * factor >= SLOWEST));
    let by_interval = unit_where(&|factor| interval / factor < LONG_INTERVAL);
    let (unit, _) = by_date.or(by_speed).or(by_interval)?;
    let fact = match fastest.filter(|_| crawls) {
        Some(speed) => format!("nothing moves faster than {speed:.0e} m/s"),
        None => format!("the times are at least {interval:.0} s apart"),
    };
    let advice = columns.advise_unit(&[Field::Time], unit);
    let words = format!("{fact}, so the times seem to be in {unit}; give {advice}");
    Some(Finding::new(is_certain || by_date.is_some(), words))
}

/// Notices positions in a unit that is smaller than the metre.
fn too_fast(legs: &[Leg], carrier: Option<usize>, columns: &Columns) -> Option<Finding> {
    let fast: Vec<_> = legs.iter().filter(|leg| leg.speed() > FASTEST).collect();
    let travels = fast.iter().any(|leg| leg.is_steady == Some(true));
    let is_evident = are_steady(&fast) && (travels || include_the_carrier(&fast, carrier));
    if !is_most(fast.len(), legs.len()) || !is_evident {
        return None;
    }
    let speed = median(fast.iter().map(|leg| leg.speed()))?;
    let unit = if speed > 4000.0 { "mm" } else { "cm" };
    let mut advice = columns.advise_unit(&POSITION, unit);
    if fast.iter().any(|leg| leg.claimed_length.is_some()) {
        advice = format!("{advice} {}", columns.advise_omission(&VELOCITY));
    }
    let is_broad = are_of_several(&fast) || include_the_carrier(&fast, carrier);
    Some(Finding::new(
        is_broad,
        format!(
            "the objects move at about {speed:.0} m/s, so the positions may be in {unit}, or the times not in seconds; for {unit}, give {advice}"
        ),
    ))
}
