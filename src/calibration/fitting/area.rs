//! Finds the area in which a sensor detects anything: a sector, or a border where that fits badly.

use std::f64::consts::{PI, TAU};

use super::setting::{Known, Setting};
use crate::calibration::numbers::{Estimate, Moments, quantile, rounded};
use crate::calibration::recording::{Pairing, Target};
use crate::geometry::{direction, wrap};

/// An edge shows if so many objects in sight were beyond it.
const SAMPLES_BEYOND: usize = 20;
/// An edge that does not show is put this much beyond the last object.
const MARGIN: f64 = 1.05;
/// It is at least that of the default sector, unless so many ghosts show where the area ends.
const GHOSTS_TO_TELL: usize = 100;
const DEFAULT_RANGE: f64 = 100.0;
const DEFAULT_HALF_ANGLE: f64 = PI / 4.0;
/// A sector that reaches this many radians to each side is taken for a disc.
const NEARLY_ROUND: f64 = 2.8;
/// A border has a corner in each of so many directions, and chances are kept for so many ranges.
const DIRECTIONS: usize = 48;
const RANGE_BINS: usize = 16;
/// The area ends early in a direction if so many hits, on so many objects, are lacking beyond its last.
const LACKING_HITS: f64 = 30.0;
const LACKING_SPELLS: usize = 4;
/// A border is written if a sector would add this share to the hits.
const LACKING_SHARE: f64 = 0.05;

pub struct Area {
    /// A sector, which stands in if the sensor refuses the border.
    pub sector: Vec<Setting>,
    pub border: Option<Vec<Setting>>,
    /// The names of the edges beyond which the truth has hardly any objects.
    pub open_edges: Vec<&'static str>,
}

/// The least range and the least azimuth, to either side, that an area must have to hold an object.
#[derive(Clone, Copy)]
struct Need {
    range: f64,
    azimuth: f64,
}

impl Need {
    fn of(target: &Target, is_by_outline: bool) -> Self {
        let shape = target.object.shape();
        let azimuth = crate::geometry::bearing(shape.centre()).abs();
        if !is_by_outline || shape.radius() == 0.0 {
            let range = shape.centre().norm();
            return Self { range, azimuth };
        }
        let range = shape.gap();
        if range == 0.0 {
            return Self {
                range,
                azimuth: 0.0,
            };
        }
        let span = shape.view_angle();
        let azimuth = (wrap(span.middle()).abs() - span.width() / 2.0).max(0.0);
        Self { range, azimuth }
    }
}

/// The least sector that holds the hits under one test.
struct Sector {
    is_by_outline: bool,
    range: Estimate,
    half_angle: Estimate,
    /// How many objects in sight are within it, beyond its range, and beside it.
    within: usize,
    beyond: usize,
    beside: usize,
}

/// The greatest of the values but for a few strays, and how far below it the next objects' are.
fn edge(mut greatest_of_spells: Vec<f64>) -> Estimate {
    greatest_of_spells.sort_by(|a, b| b.total_cmp(a));
    let strays = greatest_of_spells.len() / 300;
    let at = |rank: usize| (greatest_of_spells.get(rank).or(greatest_of_spells.last())).copied();
    let value = at(strays).unwrap_or(0.0);
    Estimate {
        value,
        uncertainty: value - at(2 * strays + 4).unwrap_or(0.0),
    }
}

impl Sector {
    fn around_hits(pairing: &Pairing, visibilities: &[Option<f32>], is_by_outline: bool) -> Self {
        let targets = pairing.scene.targets.iter();
        let needs: Vec<_> = targets.map(|it| Need::of(it, is_by_outline)).collect();
        let greatest = |part: fn(&Need) -> f64| {
            let of_spells = pairing.scene.spells.iter().filter_map(|spell| {
                let hits = spell.clone().filter(|&it| pairing.hits[it].is_some());
                hits.map(|it| part(&needs[it])).reduce(f64::max)
            });
            edge(of_spells.collect())
        };
        let mut sector = Self {
            is_by_outline,
            range: greatest(|need| need.range),
            half_angle: greatest(|need| need.azimuth),
            within: 0,
            beyond: 0,
            beside: 0,
        };
        for (need, _) in needs
            .iter()
            .zip(visibilities)
            .filter(|it| *it.1 > Some(0.0))
        {
            match (
                need.range <= sector.range.value,
                need.azimuth <= sector.half_angle.value,
            ) {
                (true, true) => sector.within += 1,
                (false, true) => sector.beyond += 1,
                (true, false) => sector.beside += 1,
                (false, false) => {}
            }
        }
        sector
    }
}

/// The estimate with its value rounded up to three digits.
fn rounded_up(estimate: Estimate, factor: f64) -> Estimate {
    let value = estimate.value * factor;
    let digit = libm::exp10(libm::log10(value).floor() - 2.0);
    Estimate {
        value: rounded((value / digit).ceil() * digit, 3),
        uncertainty: estimate.uncertainty * factor + digit,
    }
}

impl Area {
    /// None if the user has given the area's shape. `visibilities` are those with no limit to the area.
    pub fn fit(pairing: &Pairing, visibilities: &[Option<f32>], known: Known) -> Option<Self> {
        let kind = known.word("area.kind");
        if kind.is_some_and(|kind| kind != "sector") || known.has("area.border") {
            return None;
        }
        let around = |is_by_outline| Sector::around_hits(pairing, visibilities, is_by_outline);
        let mut sector = around(known.word("area.test") != Some("centre"));
        if !known.has("area.test") {
            // Both hold the hits. The right test leaves fewer misses inside.
            let by_centre = around(false);
            if by_centre.within + SAMPLES_BEYOND + sector.within / 500 < sector.within {
                sector = by_centre;
            }
        }

        // Where the truth does not test an edge, the list's other objects may show more of the area.
        let most = |mut values: Vec<f64>, default: f64| {
            let least = if values.len() < GHOSTS_TO_TELL {
                default
            } else {
                0.0
            };
            quantile(&mut values, 0.98).unwrap_or(0.0).max(least)
        };
        let mut open_edges = Vec::new();
        if sector.beyond < SAMPLES_BEYOND {
            let ranges = pairing.ghosts.iter().flatten().map(|it| it.norm());
            let ghosts = most(ranges.collect(), DEFAULT_RANGE);
            sector.range.value = ghosts.max(MARGIN * sector.range.value);
            open_edges.push("area.range");
        }
        if sector.beside < SAMPLES_BEYOND && sector.half_angle.value < NEARLY_ROUND {
            let ghosts = most(pairing.ghost_azimuths().collect(), DEFAULT_HALF_ANGLE);
            sector.half_angle.value = ghosts.max(MARGIN * sector.half_angle.value);
            open_edges.push("area.fieldOfView");
        }
        sector.range.value = sector.range.value.max(1.0);
        sector.half_angle.value = sector.half_angle.value.max(0.05);
        let mut field_of_view = rounded_up(sector.half_angle, 2.0);
        if sector.half_angle.value >= NEARLY_ROUND {
            field_of_view = rounded(TAU, 5).into();
            open_edges.retain(|&edge| edge != "area.fieldOfView");
        }
        let edge = |name, estimate: Estimate| {
            if open_edges.contains(&name) {
                Setting::new(name, estimate.value)
            } else {
                Setting::exact(name, estimate)
            }
        };
        let mut settings = vec![
            Setting::new("area.kind", "sector"),
            edge("area.range", rounded_up(sector.range, 1.0)),
            edge("area.fieldOfView", field_of_view),
        ];
        settings.extend((!sector.is_by_outline).then(|| Setting::new("area.test", "centre")));
        let is_sector = kind.is_some() || known.has("area.range") || known.has("area.fieldOfView");
        open_edges.retain(|edge| !known.has(edge));
        Some(Self {
            sector: settings,
            border: (!is_sector)
                .then(|| border(pairing, visibilities))
                .flatten(),
            open_edges,
        })
    }
}

/// A polygon about the centres of the hits, if they end much earlier in some directions than in others.
fn border(pairing: &Pairing, visibilities: &[Option<f32>]) -> Option<Vec<Setting>> {
    let sector = Sector::around_hits(pairing, visibilities, false);
    let is_round = sector.half_angle.value >= NEARLY_ROUND;
    let half_angle = if is_round {
        PI
    } else {
        sector.half_angle.value
    };
    let farthest = sector.range.value;
    let width = 2.0 * half_angle / DIRECTIONS as f64;
    // Each object in sight within the sector: its spell, direction, range, and whether it is a hit.
    let objects = || {
        let spells = pairing.scene.spells.iter().enumerate();
        let all = spells.flat_map(|(spell, targets)| targets.clone().map(move |it| (spell, it)));
        all.filter_map(|(spell, index)| {
            let target = &pairing.scene.targets[index];
            let way = (target.azimuth() + half_angle) / width;
            let is_within = (0.0..DIRECTIONS as f64).contains(&way) && target.range() < farthest;
            (is_within && visibilities[index] > Some(0.5)).then(|| {
                (
                    spell,
                    way as usize,
                    target.range(),
                    pairing.hits[index].is_some(),
                )
            })
        })
    };
    let mut reaches = [0.0_f64; DIRECTIONS];
    for (_, way, range, _) in objects().filter(|it| it.3) {
        reaches[way] = reaches[way].max(range);
    }
    let bin = |range: f64| (range / farthest * RANGE_BINS as f64) as usize % RANGE_BINS;
    let mut chances = [Moments::default(); RANGE_BINS];
    for (_, _, range, is_hit) in objects().filter(|it| it.2 <= reaches[it.1]) {
        chances[bin(range)].add(f64::from(is_hit));
    }
    let mut lacking = [0.0; DIRECTIONS];
    let mut spells = vec![Vec::new(); DIRECTIONS];
    for (spell, way, range, _) in objects().filter(|it| it.2 > reaches[it.1]) {
        lacking[way] += chances[bin(range)].mean().unwrap_or(0.0);
        if spells[way].last() != Some(&spell) {
            spells[way].push(spell);
        }
    }
    let ends_early =
        |way: usize| lacking[way] >= LACKING_HITS && spells[way].len() >= LACKING_SPELLS;
    let all_lacking: f64 = (0..DIRECTIONS)
        .filter(|&it| ends_early(it))
        .map(|it| lacking[it])
        .sum();
    if all_lacking < LACKING_SHARE * pairing.pairs().count() as f64 {
        return None;
    }

    // A direction that the truth does not test reaches as far as its neighbour toward the axis.
    let left: Vec<_> = (DIRECTIONS / 2..DIRECTIONS).collect();
    for side in [(0..DIRECTIONS / 2).rev().collect(), left] {
        let mut inner = farthest;
        for way in side {
            inner = reaches[way].max(if ends_early(way) {
                farthest / 50.0
            } else {
                inner
            });
            reaches[way] = inner;
        }
    }
    let corner = |way: usize| {
        let mut near =
            [way.saturating_sub(1), way, (way + 1).min(DIRECTIONS - 1)].map(|it| reaches[it]);
        let reach = quantile(&mut near, 0.5).unwrap_or(farthest);
        let point = direction((way as f64 + 0.5) * width - half_angle) * reach;
        [point.x, point.y].map(|it| (it * 100.0).round() / 100.0)
    };
    let apex = (!is_round).then_some([0.0; 2]);
    let corners: Vec<_> = apex
        .into_iter()
        .chain((0..DIRECTIONS).map(corner))
        .collect();
    Some(vec![
        Setting::new("area.kind", "border"),
        Setting::new("area.border", serde_json::json!(corners)),
        Setting::new("area.test", "centre"),
    ])
}
