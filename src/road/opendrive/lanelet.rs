//! Makes lanelets of the lanes of a section that cars drive on.

use super::road::Road;
use super::rules::{Mark, USUAL_LIMIT, Usage};
use super::sampling::{Knot, Post};
use super::section::Section;
use crate::geometry::{Polyline, Vector};
use crate::road::lane::Paint;
use crate::road::relief::{Level, Relief};
use crate::road::steps::Steps;
use crate::road::{Address, Bound, Lane, Side};

/// A lane that is nowhere this many metres wide only holds its number.
const LEAST_WIDTH: f64 = 0.01;
/// A line has no two points closer than this many metres.
const LEAST_PIECE: f64 = 1e-4;

/// A lane of a section, in one direction.
#[derive(Clone, Copy, PartialEq)]
struct Way {
    /// Its place among the section's lanes.
    place: usize,
    runs_with_s: bool,
}

/// The lanelets of the section with this `number`. Their ids count from 1, and their neighbours
/// from 0. Those that run with s come first, each direction from its kerb inward.
pub fn of_section(road: &Road, number: usize, posts: &[Post]) -> Vec<Lane> {
    let section = &road.sections[number];
    let is_two_way = |way: &Way| section.lanes[way.place].usage == Some(Usage::Both);
    let mut ways = ways(road, section, posts);
    ways.sort_by_key(|way| {
        let counts_from_the_right = way.runs_with_s == (road.keeps == Side::Right);
        let rank = way.place.cast_signed();
        (
            !way.runs_with_s,
            if counts_from_the_right { rank } else { -rank },
        )
    });

    let tracer = Tracer {
        road,
        number,
        posts,
    };
    let mut laid: Vec<(Way, Lane)> = Vec::new();
    for way in ways {
        let id = laid.last().map_or(1, |(_, lane)| lane.id + 1);
        laid.extend(tracer.lane(way, id).map(|lane| (way, lane)));
        if is_two_way(&way) {
            let back = Way {
                runs_with_s: !way.runs_with_s,
                ..way
            };
            let reversed = |lane| Lane {
                reversed: true,
                ..lane
            };
            laid.extend(tracer.lane(back, id).map(|lane| (back, reversed(lane))));
        }
    }

    let (ways, mut lanes): (Vec<_>, Vec<_>) = laid.into_iter().unzip();
    for (way, lane) in ways.iter().zip(&mut lanes) {
        let beside = |step: isize| {
            let place = way.place.checked_add_signed(step)?;
            let found = ways
                .iter()
                .position(|other| *other == Way { place, ..*way });
            found.filter(|&other| !is_two_way(way) && !is_two_way(&ways[other]))
        };
        let leftward = if way.runs_with_s { 1 } else { -1 };
        lane.left.neighbour = beside(leftward);
        lane.right.neighbour = beside(-leftward);
    }
    lanes
}

/// The lanes that cars drive on. A two-way lane counts as running with s.
fn ways(road: &Road, section: &Section, posts: &[Post]) -> Vec<Way> {
    let way = |place: usize| {
        let lane = &section.lanes[place];
        let is_on_the_side_of_s = (lane.id < 0) == (road.keeps == Side::Right);
        let runs_with_s = match lane.usage? {
            Usage::Standard => is_on_the_side_of_s,
            Usage::Reversed => !is_on_the_side_of_s,
            Usage::Both => true,
        };
        let width =
            |post: &Post| (post.borders[place + 1].point - post.borders[place].point).norm();
        let has_width = posts.iter().any(|post| width(post) >= LEAST_WIDTH);
        has_width.then_some(Way { place, runs_with_s })
    };
    (0..section.lanes.len()).filter_map(way).collect()
}

struct Tracer<'a> {
    road: &'a Road,
    /// That of the section.
    number: usize,
    posts: &'a [Post],
}

impl Tracer<'_> {
    fn section(&self) -> &Section {
        &self.road.sections[self.number]
    }

    /// There is none if its centreline has no length.
    fn lane(&self, way: Way, id: i64) -> Option<Lane> {
        let (left, right) = if way.runs_with_s {
            (way.place + 1, way.place)
        } else {
            (way.place, way.place + 1)
        };
        let midway = |post: &Post| post.borders[left].midway(&post.borders[right]);
        let (centre, passed) = self.line(way, &midway)?;
        let stations = centre.pieces().iter().map(|piece| piece.station);
        let stations: Vec<_> = stations.chain([centre.length()]).collect();

        let level = |(post, &station): (&&Post, &f64)| {
            let across = post.borders[left].point - post.borders[right].point;
            Level {
                station,
                z: midway(post).point.z,
                bank: across.z / across.xy().norm().max(LEAST_PIECE),
                ..Level::default()
            }
        };
        let relief = Relief::new(passed.iter().zip(&stations).map(level).collect());
        let mut scale: Vec<_> = passed.iter().map(|post| post.s).zip(stations).collect();
        if !way.runs_with_s {
            scale.reverse();
        }
        let address = Address {
            road: self.road.id.clone(),
            section: self.number,
            lane: self.section().lanes[way.place].id,
            scale,
        };

        let left = self.bound(way, left, Side::Left, &centre, &address)?;
        let right = self.bound(way, right, Side::Right, &centre, &address)?;
        let limits = self.speed_limits(way, &address);
        Some(Lane {
            keeps: self.road.keeps,
            relief,
            address: Some(address),
            ..Lane::new(id, centre, [left, right], limits)
        })
    }

    /// The line through a knot of each post, in the direction of travel, and the posts that it
    /// passes. It leaves out those that a kink in the road puts behind the one before.
    fn line(&self, way: Way, knot_of: &dyn Fn(&Post) -> Knot) -> Option<(Polyline, Vec<&Post>)> {
        let mut passed = Vec::new();
        let mut points: Vec<(Vector, f64)> = Vec::new();
        for post in self.posts {
            let knot = knot_of(post);
            let point = self.road.plan.origin + knot.point.xy();
            let advances = |&(last, _): &(Vector, f64)| {
                (point - last).norm() >= LEAST_PIECE && (point - last).dot(&knot.chord) > 0.0
            };
            if points.last().is_none_or(advances) {
                points.push((point, knot.turn()));
                passed.push(post);
            }
        }
        if !way.runs_with_s {
            // Each point now ends the arc that it began, which turns the other way.
            for index in 1..points.len() {
                points[index - 1].1 = -points[index].1;
            }
            points.reverse();
            passed.reverse();
        }
        Some((Polyline::bent(points)?, passed))
    }

    fn bound(
        &self,
        way: Way,
        border: usize,
        side: Side,
        centre: &Polyline,
        address: &Address,
    ) -> Option<Bound> {
        let traced = self.line(way, &|post| post.borders[border]);
        // Inside a bend that is as tight as the lane is wide, the border is one point.
        let stub = || {
            let point = self.road.plan.origin + self.posts[0].borders[border].point.xy();
            Polyline::through([point, point + centre.at(0.0).1 * LEAST_PIECE])
        };
        let line = traced.map(|(line, _)| line).or_else(stub)?;
        let marks = self.section().marks_on(border);
        let paint = |s: f64| {
            let mark = marks.at(s).unwrap_or(&Mark::NONE);
            Paint {
                marking: mark.marking,
                crossable: if (side == Side::Left) == way.runs_with_s {
                    mark.may_cross_leftward
                } else {
                    mark.may_cross_rightward
                },
            }
        };
        let (from, to) = address.extent();
        let paints = along_lane(address, marks.starts_within(from, to), paint);
        Some(Bound::painted(line, paints, centre.length()))
    }

    /// The lane's own, or else the road's.
    fn speed_limits(&self, way: Way, address: &Address) -> Steps<f64> {
        let own = &self.section().lanes[way.place].speed_limits;
        let general = &self.road.speed_limits;
        let limit = |s: f64| {
            let stated = |limits: &Steps<Option<f64>>| limits.at(s).copied().flatten();
            stated(own).or(stated(general)).unwrap_or(USUAL_LIMIT)
        };
        let (from, to) = address.extent();
        let changes = (own.starts_within(from, to)).chain(general.starts_within(from, to));
        along_lane(address, changes, limit)
    }
}

/// A property that may change at these values of s, by the stations of a lanelet.
fn along_lane<T: PartialEq>(
    address: &Address,
    changes: impl Iterator<Item = f64>,
    value_at: impl Fn(f64) -> T,
) -> Steps<T> {
    let (from, to) = address.extent();
    let mut cuts: Vec<_> = changes.chain([from, to]).collect();
    cuts.sort_by(f64::total_cmp);
    cuts.dedup();
    let step = |ends: &[f64]| {
        let entry = ends[usize::from(!address.runs_with_s())];
        (
            address.station_at(entry),
            value_at(ends[0].midpoint(ends[1])),
        )
    };
    Steps::from_iter(cuts.windows(2).map(step)).merged()
}
