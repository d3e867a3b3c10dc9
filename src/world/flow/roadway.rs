//! What drivers know of a map beyond its lanes: how fast each metre can be taken, and where traffic
//! enters, merges and conflicts.

use std::ops::Range;
use std::sync::Arc;

use super::conflicts::{Conflict, Layout};
use super::marks::{MARK_SPACING, Mark};
use super::room::{half_room, usable_stations};
use crate::geometry::{Grid, Vector};
use crate::road::{Lane, Network, Reach, Side, Toward};

/// The curvature at a mark is that of the arc through the points this many metres to either side.
const BEND_SPAN: f64 = 4.0;
/// In m/s².
const CORNERING: f64 = 3.0;
const EASING_OFF: f64 = 1.2;
/// How many metres back a driver looks before changing lanes.
const REAR_VIEW: f64 = 150.0;
/// From a standstill, any vehicle gets across one lane within this many metres.
const MERGE_LENGTH: f64 = 40.0;
/// A lane is tight where the largest vehicle has fewer metres than this to spare on one side.
const LEAST_SPARE: f64 = 0.1;

/// What is known of one lane.
#[derive(Debug)]
pub struct Guide {
    /// The speed at each mark from which the rest of the lane can be taken with gentle braking.
    pace: Vec<f64>,
    /// The stations that vehicles use: all but an open end that is too narrow for them.
    pub usable: Range<f64>,
    /// The width of the widest vehicle that fits anywhere on it, in metres.
    pub width: f64,
    /// Whether a vehicle on the centreline may come near a bound.
    pub is_tight: bool,
    /// The lanes that lead here, each with the distance from its end to this one's start.
    pub upstream: Vec<(usize, f64)>,
    /// Its part of [`Roadway::conflicts`], ordered by station.
    pub conflicts: Range<usize>,
    /// If it ends beside a lane that goes on, the side of that lane, and how many metres before the
    /// end a vehicle waits for a gap.
    pub merge: Option<(Side, f64)>,
    /// The lane that ends in a merge, if this is that lane or has no other way on than to it.
    pub ends_in: Option<usize>,
    /// The lengths of all lanes up to and including this one.
    running_length: f64,
}

impl Guide {
    /// Whether a vehicle of this `width` may enter the lane with its tail at `station`.
    pub fn admits(&self, station: f64, width: f64) -> bool {
        station >= self.usable.start && width <= self.width
    }
}

#[derive(Debug)]
pub struct Roadway {
    pub network: Arc<Network>,
    pub marks: Grid<Mark>,
    pub guides: Vec<Guide>,
    pub conflicts: Vec<Conflict>,
    /// The lanes at whose start vehicles enter the map.
    pub sources: Vec<usize>,
    /// Of the largest vehicle.
    pub half_width: f64,
}

impl Roadway {
    /// `length` is that of the largest vehicle, and `widths` are its and a car's.
    pub fn new(network: Arc<Network>, length: f64, widths: [f64; 2]) -> Self {
        // A vehicle in one would sweep over the whole junction, and lock it.
        let network = network
            .without_tight_turnarounds()
            .map_or(network, Arc::new);
        let lanes = network.lanes();
        let half_width = widths[0] / 2.0;
        let mut marks = Vec::new();
        let mut guides = Vec::new();
        let mut reach = Reach::default();
        let mut running_length = 0.0;
        for (index, lane) in lanes.iter().enumerate() {
            let mut usable = usable_stations(&network, index, widths);
            let count = (lane.length() / MARK_SPACING).ceil();
            let mut pace = Vec::new();
            let mut is_tight = false;
            let mut width = 0.0_f64;
            for k in 0..=count as usize {
                let station = lane.length() * k as f64 / count;
                let (point, forward) = lane.centre.at(station);
                let curvature = curvature(lanes, lane, station);
                let for_bend = (CORNERING / curvature).sqrt().max(2.0);
                pace.push(lane.speed_limit_at(station).min(for_bend));

                let overhang = (curvature * length * length / 16.0).min(1.5);
                let room = half_room(lane, station);
                width = width.max(2.0 * room);
                let spare = room - half_width - overhang;
                is_tight |= spare < overhang + LEAST_SPARE;
                if (usable.start - MARK_SPACING..usable.end + MARK_SPACING).contains(&station) {
                    marks.push(Mark {
                        lane: index,
                        station,
                        point,
                        z: lane.height_at(station),
                        forward,
                        // To keep its corners in the lane, a vehicle cuts the bend by what is lacking.
                        sweep: overhang + (-spare).clamp(0.0, overhang),
                    });
                }
            }
            for k in (1..pace.len()).rev() {
                pace[k - 1] = pace[k - 1].min(approach_speed(pace[k], lane.length() / count));
            }
            // In a bend, a vehicle stands askew, so one corner reaches farther than its bumper's middle.
            if is_tight && lane.predecessors.is_empty() {
                usable.start += half_width / 2.0;
            }
            if is_tight && lane.successors.is_empty() {
                usable.end -= half_width / 2.0;
            }
            running_length += lane.length();
            let length_of = |lane: usize| lanes[lane].length();
            let upstream = reach.explore(&network, (index, Toward::Behind), REAR_VIEW, length_of);
            guides.push(Guide {
                pace,
                usable,
                width,
                is_tight,
                upstream: upstream.to_vec(),
                conflicts: 0..0,
                merge: None,
                ends_in: None,
                running_length,
            });
        }
        let mut roadway = Self {
            marks: Grid::new(8.0),
            guides,
            conflicts: Vec::new(),
            sources: Vec::new(),
            half_width,
            network,
        };
        roadway.marks.refill(marks);
        let layout = Layout {
            lanes: roadway.network.lanes(),
            marks: &roadway.marks,
            upstream: (roadway.guides.iter())
                .map(|guide| &guide.upstream[..])
                .collect(),
            half_width: roadway.half_width,
        };
        roadway.conflicts = layout.conflicts();
        roadway.find_ends();
        roadway
    }

    fn find_ends(&mut self) {
        let (network, lanes) = (&self.network, self.network.lanes());
        for (index, guide) in self.guides.iter_mut().enumerate() {
            let before = |lane| {
                self.conflicts
                    .partition_point(|conflict| conflict.lane < lane)
            };
            guide.conflicts = before(index)..before(index + 1);
        }
        for (index, lane) in lanes.iter().enumerate() {
            let side_with = |links: fn(&Lane) -> &[usize]| {
                [Side::Left, Side::Right].into_iter().find(|&side| {
                    let mut beside = network.beside(index, side);
                    lane.bound(side).crossable
                        && beside.any(|other| !links(&lanes[other]).is_empty())
                })
            };
            if lane.predecessors.is_empty() && side_with(|lane| &lane.predecessors).is_none() {
                self.sources.push(index);
            }
            let is_clear = |lane: usize| self.guides[lane].conflicts.is_empty();
            let can_merge = |&side: &Side| network.beside(index, side).chain([index]).all(is_clear);
            let ends = |lane: &usize| lanes[*lane].successors.is_empty();
            let side =
                side_with(|lane| &lane.successors).filter(|side| ends(&index) && can_merge(side));
            let merge = side.map(|side| {
                let others = network.beside(index, side).take_while(ends).count();
                (side, MERGE_LENGTH * (others + 1) as f64)
            });
            let Some((side, reserve)) = merge else {
                continue;
            };
            let before = run_up(lanes, index, side);
            let run: f64 = before.iter().map(|&lane| lanes[lane].length()).sum();
            if reserve + MERGE_LENGTH < run + self.guides[index].usable.end {
                self.guides[index].merge = merge;
                for lane in before.into_iter().chain([index]) {
                    self.guides[lane].ends_in = Some(index);
                }
            }
        }
    }

    pub fn lane(&self, lane: usize) -> &Lane {
        &self.network.lanes()[lane]
    }

    pub fn pace(&self, lane: usize, station: f64) -> f64 {
        let pace = &self.guides[lane].pace;
        let mark = station / self.lane(lane).length() * (pace.len() - 1) as f64;
        pace[(mark.round() as usize).min(pace.len() - 1)]
    }

    /// The lane and the station that lie `share` of the way through all lanes, laid end to end.
    pub fn at_share(&self, share: f64) -> (usize, f64) {
        let last = self.guides.len() - 1;
        let distance = share * self.guides[last].running_length;
        let lane = self.guides[..last].partition_point(|guide| guide.running_length < distance);
        let to_end = self.guides[lane].running_length - distance;
        (lane, self.lane(lane).length() - to_end)
    }
}

/// The lanes that lead only to `last`, and can be left to one `side`. OpenDRIVE gives a taper a lane
/// section of its own, which is too short to merge in.
fn run_up(lanes: &[Lane], last: usize, side: Side) -> Vec<usize> {
    let before = |&lane: &usize| {
        let &[before] = &lanes[lane].predecessors[..] else {
            return None;
        };
        let Lane {
            successors,
            address,
            ..
        } = &lanes[before];
        let bound = lanes[before].bound(side);
        let can_be_left = bound.crossable && bound.neighbour.is_some();
        (address.is_some() && successors.len() == 1 && can_be_left).then_some(before)
    };
    std::iter::successors(before(&last), before).collect()
}

/// The speed from which gentle braking over `distance` leaves `speed`.
pub fn approach_speed(speed: f64, distance: f64) -> f64 {
    (speed * speed + 2.0 * EASING_OFF * distance.max(0.0)).sqrt()
}

/// The greatest curvature of any way through `station`, which near a join depends on the branch.
fn curvature(lanes: &[Lane], lane: &Lane, station: f64) -> f64 {
    let (mut behind, mut ahead) = (Vec::new(), Vec::new());
    points_at(lanes, lane, station - BEND_SPAN, 8, &mut behind);
    points_at(lanes, lane, station + BEND_SPAN, 8, &mut ahead);
    let (point, mut greatest) = (lane.centre.at(station).0, 0.0_f64);
    for from in &behind {
        for to in &ahead {
            let sagitta = (to - from).perp(&(point - from)).abs() / (to - from).norm();
            greatest = greatest.max(2.0 * sagitta / (BEND_SPAN * BEND_SPAN));
        }
    }
    greatest
}

/// The points at a station that may lie beyond the lane, on each branch, across at most `joins`.
fn points_at(lanes: &[Lane], lane: &Lane, station: f64, joins: u32, points: &mut Vec<Vector>) {
    let links = match station {
        _ if joins == 0 || points.len() > 16 => &[][..],
        ..0.0 => &lane.predecessors,
        _ if station > lane.length() => &lane.successors,
        _ => &[],
    };
    if links.is_empty() {
        points.push(lane.centre.at(station).0);
    }
    for other in links.iter().map(|&index| &lanes[index]) {
        let shift = if station < 0.0 {
            other.length()
        } else {
            -lane.length()
        };
        points_at(lanes, other, station + shift, joins - 1, points);
    }
}
