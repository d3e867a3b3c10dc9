//! Cuts across a lane section at so many places that its borders are all but straight between them.

use super::cubic::Abscissa;
use super::road::Road;
use super::section::{Extent, Section, Strip};
use crate::geometry::{Vector, Vector3, direction, left_of};
use crate::input::InputError;

/// A border is within this many metres of the straight line from one post to the next.
const TOLERANCE: f64 = 0.004;
/// The most and the fewest metres of s between two posts.
const LONGEST_STEP: f64 = 5.0;
const SHORTEST_STEP: f64 = 0.005;
/// No border is this many metres from the reference line, or from z = 0.
const MAX_OFFSET: f64 = 1e3;
const MAX_HEIGHT: f64 = 1e5;

/// Why a road gives no lanelets.
pub enum Fault {
    Broken(InputError),
    /// The map as a whole needs too many points.
    TooLarge,
}

impl From<InputError> for Fault {
    fn from(error: InputError) -> Self {
        Self::Broken(error)
    }
}

/// A line along the road at one post, with its course since the post before.
#[derive(Clone, Copy, Default)]
pub struct Knot {
    /// From the road's origin.
    pub point: Vector3,
    /// From where the line left the post before, which after a kink is not where it came to it.
    pub chord: Vector,
    /// How far the line is from that chord, on average, at a third and at two thirds of the way.
    pub bulge: Vector,
}

impl Knot {
    /// That of the line midway between two.
    pub fn midway(&self, other: &Self) -> Self {
        Self {
            point: (self.point + other.point) / 2.0,
            chord: (self.chord + other.chord) / 2.0,
            bulge: (self.bulge + other.bulge) / 2.0,
        }
    }

    /// The angle by which the arc with this chord and this bulge turns.
    pub fn turn(&self) -> f64 {
        let turn = -9.0 * self.chord.perp(&self.bulge) / self.chord.norm_squared();
        if turn.abs() > 1e-9 {
            turn.clamp(-0.5, 0.5)
        } else {
            0.0
        }
    }
}

/// One cut across the section.
pub struct Post {
    pub s: f64,
    /// From right to left.
    pub borders: Vec<Knot>,
}

/// The posts of a section, from its start to its end. Their points are taken from `room`.
pub fn posts(road: &Road, section: &Section, room: &mut usize) -> Result<Vec<Post>, Fault> {
    let mut sampler = Sampler {
        road,
        section,
        room,
        cuts: Default::default(),
        posts: Vec::new(),
    };
    for ends in joints(road, section).windows(2) {
        let count = ((ends[1] - ends[0]) / LONGEST_STEP).ceil();
        sampler.divide(ends[0], ends[1], count as usize)?;
    }
    Ok(sampler.posts)
}

/// The section's ends, and each s between them at which a record begins.
fn joints(road: &Road, section: &Section) -> Vec<f64> {
    let (from, to) = (section.from + SHORTEST_STEP, section.to - SHORTEST_STEP);
    let extents = section.lanes.iter().map(|lane| match &lane.extent {
        Extent::Width(cubics) | Extent::Border(cubics) => cubics,
    });
    let profiles = extents.chain([&road.elevation, &road.superelevation, &road.lane_offset]);
    let mut joints = vec![section.from, section.to];
    joints.extend(road.plan.joints_within(from, to));
    joints.extend(profiles.flat_map(|profile| profile.starts_within(from, to)));
    joints.sort_by(f64::total_cmp);
    joints.dedup_by(|later, earlier| *later - *earlier < SHORTEST_STEP / 2.0);
    joints
}

struct Sampler<'a> {
    road: &'a Road,
    section: &'a Section,
    room: &'a mut usize,
    /// Buffers: the borders at the start of a step, at its thirds, and at its end.
    cuts: [Vec<Vector3>; 4],
    posts: Vec<Post>,
}

impl Sampler<'_> {
    /// Goes from `from` to `to` in `count` equal steps. No record begins between the two.
    fn divide(&mut self, from: f64, to: f64, count: usize) -> Result<(), Fault> {
        let s = |step: usize| from + (to - from) * step as f64 / count as f64;
        (0..count).try_for_each(|step| self.step(s(step), s(step + 1)))
    }

    /// Adds a post at `to`, and more before it if the borders bend.
    fn step(&mut self, from: f64, to: f64) -> Result<(), Fault> {
        let within = from.midpoint(to);
        for (third, cut) in (0..).zip(&mut self.cuts) {
            let s = from + (to - from) * f64::from(third) / 3.0;
            cut_across(self.road, self.section, Abscissa { s, within }, cut)?;
        }
        let [start, first, second, end] = &self.cuts;
        let mut worst = 0.0_f64;
        let knot = |border: usize| {
            let third = (end[border] - start[border]) / 3.0;
            let early = first[border] - start[border] - third;
            let late = second[border] - end[border] + third;
            worst = worst.max(early.norm()).max(late.norm());
            Knot {
                point: end[border],
                chord: third.xy() * 3.0,
                bulge: (early + late).xy() / 2.0,
            }
        };
        let borders: Vec<_> = (0..end.len()).map(knot).collect();
        // The distance from a chord goes with the square of its length.
        let count = ((worst / TOLERANCE).sqrt().ceil()).min((to - from) / SHORTEST_STEP);
        if count >= 2.0 {
            return self.divide(from, to, count as usize);
        }
        if self.posts.is_empty() {
            let knot = |&point| Knot {
                point,
                ..Knot::default()
            };
            let borders = start.iter().map(knot).collect();
            self.add(Post { s: from, borders })?;
        }
        self.add(Post { s: to, borders })
    }

    fn add(&mut self, post: Post) -> Result<(), Fault> {
        *self.room = (self.room.checked_sub(post.borders.len())).ok_or(Fault::TooLarge)?;
        self.posts.push(post);
        Ok(())
    }
}

/// Puts the section's borders at one s into `borders`, from right to left.
fn cut_across(
    road: &Road,
    section: &Section,
    at: Abscissa,
    borders: &mut Vec<Vector3>,
) -> Result<(), InputError> {
    let pose = road.plan.pose(at);
    let forward = direction(pose.yaw);
    let horizontal = left_of(forward).push(0.0);
    // The road rolls about its reference line, which climbs.
    let roll = direction(road.superelevation.value(at));
    let upward = (-forward * road.elevation.slope(at)).push(1.0).normalize();
    let banked = horizontal * roll.x + upward * roll.y;
    let reference = (pose.position).push(road.base_height + road.elevation.value(at));
    let centre = reference + banked * road.lane_offset.value(at);

    let (right, left) = section.lanes.split_at(section.centre_border());
    let outward = |(point, reached): &mut (Vector3, f64), lane: &Strip| {
        let width = match &lane.extent {
            Extent::Width(width) => width.value(at),
            // Some writers give a border on the right by its distance, with no sign.
            Extent::Border(border) => border.value(at).abs() - *reached,
        };
        let width = width.max(0.0);
        let across = if lane.is_level { horizontal } else { banked };
        *point += across * width.copysign(lane.id.into());
        *reached += width;
        Some(*point)
    };
    borders.clear();
    borders.extend(right.iter().rev().scan((centre, 0.0), outward));
    borders.reverse();
    borders.push(centre);
    borders.extend(left.iter().scan((centre, 0.0), outward));

    let is_near =
        |point: &Vector3| (point - reference).norm() <= MAX_OFFSET && point.z.abs() <= MAX_HEIGHT;
    if borders.iter().all(is_near) {
        Ok(())
    } else {
        let cause = format!(
            "a width, an offset or a height is absurd at s = {:.2}",
            at.s
        );
        Err(InputError::at(section.line, cause))
    }
}
