//! Reads highway JSON: sections of straights, arcs and clothoids, with lanes to the right of them.

mod blame;
mod edge;
mod format;

use blame::Blame;
use edge::Post;
use format::{Highway, Profile, Section};

use super::lane::Paint;
use super::network::Landmarks;
use super::{Bound, Lane, Marking, Network};
use crate::geometry::{Polyline, Vector, direction, left_of, wrap};
use crate::input::number::within;
use crate::input::{InputError, json};

/// A lane takes on a new width over this many metres.
const TAPER: f64 = 50.0;
/// A highway is a loop if its end is within this many metres and radians of its start.
const CLOSING_GAP: f64 = 0.05;
const CLOSING_ANGLE: f64 = 0.01;
/// Bounds the memory that a short text can ask for.
const MAX_POINTS: usize = 1_000_000;

/// A section, traced.
struct Stretch {
    posts: Vec<Post>,
    profile: Profile,
    /// The place of its rightmost lane among all lanes.
    first_lane: usize,
}

pub fn read(text: &str) -> Result<Network, InputError> {
    let text = json::standard(text)?;
    let highway: Highway = json::parse_standard(&text)?;
    let blame = Blame(&text);
    let mut stretches = trace(&highway, blame)?;
    let closed =
        close(&mut stretches, highway.closed).map_err(|cause| blame.at_key("closed", cause))?;

    let (mut lanes, mut landmarks) = (Vec::new(), Landmarks::default());
    for (number, stretch) in stretches.iter().enumerate() {
        let previous = number
            .checked_sub(1)
            .or(closed.then(|| stretches.len() - 1));
        let before = &previous
            .map_or(stretch, |number| &stretches[number])
            .profile
            .widths;
        let next = stretches.get(number + 1).or(closed.then(|| &stretches[0]));
        for from_left in (0..stretch.profile.widths.len()).rev() {
            let mut lane = stretch
                .lane(from_left, before)
                .ok_or_else(|| blame.at_section(number + 1, "a lane has no length".to_owned()))?;
            lane.successors
                .extend(next.and_then(|next| next.index(from_left)));
            // Each lanelet has a node with its own id, at the start of its right bound.
            landmarks.nodes.insert(lane.id, lane.right.line.at(0.0).0);
            landmarks.bounds.push([vec![lane.id], Vec::new()]);
            lanes.push(lane);
        }
    }

    let mut name = |node: usize, name: &str| {
        landmarks
            .tags
            .push((node as i64, "name".to_owned(), name.to_owned()));
    };
    name(1, "start");
    for (section, stretch) in highway.sections.iter().zip(&stretches) {
        section
            .name
            .iter()
            .for_each(|given| name(stretch.first_lane + 1, given));
    }
    if let Some(last) = stretches.last().filter(|_| !closed) {
        let (node, bound) = (lanes.len() + 1, &lanes[last.first_lane].right.line);
        name(node, "end");
        landmarks
            .nodes
            .insert(node as i64, bound.at(bound.length()).0);
        landmarks.bounds[last.first_lane][0].push(node as i64);
    }
    Ok(Network::new(lanes, landmarks, Vec::new()))
}

fn trace(highway: &Highway, blame: Blame) -> Result<Vec<Stretch>, InputError> {
    let start = &highway.start;
    for (name, value) in [
        ("start.x", start.x),
        ("start.y", start.y),
        ("start.heading", start.heading),
    ] {
        within(name, value, -1e9, 1e9).map_err(|cause| blame.at_key("start", cause))?;
    }
    let mut post = Post {
        point: Vector::new(start.x, start.y),
        heading: wrap(start.heading),
        curvature: 0.0,
        station: 0.0,
    };
    let (mut stretches, mut first_lane, mut points) = (Vec::new(), 0, 0);
    for (section, number) in highway.sections.iter().zip(1..) {
        let in_section = |cause| blame.at_section(number, cause);
        if section.segments.is_empty() {
            return Err(in_section(
                "segments is empty; expected at least one".to_owned(),
            ));
        }
        let profile = highway.profile(section).map_err(in_section)?;
        let lanes = profile.widths.len();
        let room = MAX_POINTS.saturating_sub(points) / lanes;
        let posts = trace_section(section, &profile, post, room)
            .map_err(|(segment, cause)| blame.at_segment(number, segment, cause))?;
        (post, points) = (posts[posts.len() - 1], points + posts.len() * lanes);
        stretches.push(Stretch {
            posts,
            profile,
            first_lane,
        });
        first_lane += lanes;
    }
    if stretches.is_empty() {
        let cause = "the map has no usable lanelet; sections is empty".to_owned();
        return Err(blame.at_key("sections", cause));
    }
    Ok(stretches)
}

/// An error comes with its segment's number.
fn trace_section(
    section: &Section,
    profile: &Profile,
    start: Post,
    room: usize,
) -> Result<Vec<Post>, (usize, String)> {
    let (mut posts, width) = (vec![start], profile.widths.iter().sum::<f64>());
    for (segment, number) in section.segments.iter().zip(1..) {
        let start = posts[posts.len() - 1];
        let (length, curvatures) = segment
            .shape(start.curvature)
            .map_err(|cause| (number, cause))?;
        if curvatures.iter().any(|curvature| curvature * width <= -1.0) {
            let expected = format!("expected a radius above the road's width, {width} m");
            return Err((
                number,
                format!("it bends too tightly to the right; {expected}"),
            ));
        }
        posts.extend(edge::trace(start, length, curvatures).take(room + 1));
        if posts.len() > room {
            let cause =
                format!("the highway is too large; its lanes need over {MAX_POINTS} points");
            return Err((number, cause));
        }
    }
    Ok(posts)
}

/// Tells whether the highway is a loop, and if so makes its end meet its start exactly.
fn close(stretches: &mut [Stretch], wanted: Option<bool>) -> Result<bool, String> {
    let start = stretches[0].posts[0];
    let Some(end) = stretches.last_mut().and_then(|last| last.posts.last_mut()) else {
        return Ok(false);
    };
    let (gap, angle) = (
        (end.point - start.point).norm(),
        wrap(end.heading - start.heading),
    );
    let meets = gap <= CLOSING_GAP && angle.abs() <= CLOSING_ANGLE && end.station > 1.0;
    if wanted == Some(true) && !meets {
        return Err(format!(
            "closed is true, but the end is {gap:.3} m and {angle:.4} rad from the start; \
             expected at most {CLOSING_GAP} m and {CLOSING_ANGLE} rad"
        ));
    }
    let closed = wanted.unwrap_or(meets);
    if closed {
        (end.point, end.heading) = (start.point, end.heading - angle);
    }
    Ok(closed)
}

impl Stretch {
    /// The place among all lanes of the one that has `from_left` lanes on its left.
    fn index(&self, from_left: usize) -> Option<usize> {
        Some(self.first_lane + self.profile.widths.len().checked_sub(from_left + 1)?)
    }

    /// `before` holds the widths in the section before.
    fn lane(&self, from_left: usize, before: &[f64]) -> Option<Lane> {
        let (posts, widths) = (&self.posts, &self.profile.widths);
        let taper = TAPER.min(posts[posts.len() - 1].station - posts[0].station);
        let width = |lane: usize, post: &Post| {
            let to_come = (1.0 - (post.station - posts[0].station) / taper).max(0.0);
            widths[lane] + (before.get(lane).unwrap_or(&widths[lane]) - widths[lane]) * to_come
        };
        let line = |share: f64| {
            Polyline::bent(posts.iter().enumerate().map(|(k, post)| {
                let to_the_left: f64 = (0..from_left).map(|lane| width(lane, post)).sum();
                let inset = to_the_left + share * width(from_left, post);
                let turn = post.heading - posts[k.saturating_sub(1)].heading;
                (post.point - left_of(direction(post.heading)) * inset, turn)
            }))
        };
        let bound = |share: f64, neighbour: Option<usize>| {
            let paint = Paint {
                marking: neighbour.map_or(Marking::Solid, |_| Marking::Dashed),
                crossable: neighbour.is_some(),
            };
            let mut bound = Bound::new(line(share)?, paint);
            bound.neighbour = neighbour;
            Some(bound)
        };
        let to_the_left = from_left.checked_sub(1).and_then(|lane| self.index(lane));
        let bounds = [
            bound(0.0, to_the_left)?,
            bound(1.0, self.index(from_left + 1))?,
        ];
        let id = self.index(from_left)? as i64 + 1;
        let limits = [(0.0, self.profile.speed_limit)].into_iter().collect();
        Some(Lane {
            precipitation: self.profile.precipitation,
            ..Lane::new(id, line(0.5)?, bounds, limits)
        })
    }
}
