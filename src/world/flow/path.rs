//! The lanes that a vehicle has chosen, and its place on them.

use serde::{Deserialize, Serialize};

use super::roadway::{Roadway, approach_speed};
use crate::geometry::Vector;
use crate::sensor::Draws;

/// A path is planned this many metres ahead.
pub const HORIZON: f64 = 250.0;

/// Distances on a path are measured from the vehicle's centre, positive ahead.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Path {
    /// From the one under the vehicle's tail.
    pub lanes: Vec<usize>,
    /// The vehicle's centre, from the start of the first lane.
    pub station: f64,
}

impl Path {
    /// Each lane, with the distance to its start.
    pub fn spans(&self, roadway: &Roadway) -> impl Iterator<Item = (usize, f64)> {
        self.lanes.iter().scan(-self.station, |start, &lane| {
            let own = *start;
            *start += roadway.lane(lane).length();
            Some((lane, own))
        })
    }

    /// The distance to where its last lane can no longer be used.
    pub fn remaining(&self, roadway: &Roadway) -> f64 {
        let lengths = self.lanes.iter().map(|&lane| roadway.lane(lane).length());
        let last = self.last_lane();
        let unused = roadway.lane(last).length() - roadway.guides[last].usable.end;
        lengths.sum::<f64>() - self.station - unused
    }

    pub fn last_lane(&self) -> usize {
        self.lanes[self.lanes.len() - 1]
    }

    /// The lane and the station at `distance`.
    pub fn place(&self, roadway: &Roadway, distance: f64) -> (usize, f64) {
        let started = self
            .spans(roadway)
            .take_while(|&(_, start)| start <= distance);
        let (lane, start) = started.last().unwrap_or((self.lanes[0], -self.station));
        (lane, distance - start)
    }

    /// The point at `distance`, and the unit tangent.
    pub fn at(&self, roadway: &Roadway, distance: f64) -> (Vector, Vector) {
        let (lane, station) = self.place(roadway, distance);
        roadway.lane(lane).centre.at(station)
    }

    /// Picks successors at random until it reaches `distance` or the road ends.
    pub fn extend(&mut self, roadway: &Roadway, distance: f64, draws: &mut Draws) {
        let mut remaining = self.remaining(roadway);
        while remaining < distance {
            let choices = &roadway.lane(self.last_lane()).successors;
            let Some(&next) = choices.get(draws.index(choices.len())) else {
                return;
            };
            self.lanes.push(next);
            remaining += roadway.lane(next).length();
        }
    }

    /// Forgets the lanes that start beyond `distance`.
    pub fn cut(&mut self, roadway: &Roadway, distance: f64) {
        let kept = self
            .spans(roadway)
            .filter(|&(_, start)| start <= distance)
            .count();
        self.lanes.truncate(kept.max(1));
    }

    /// Moves on, and forgets the lanes that end more than `tail` metres behind.
    pub fn advance(&mut self, roadway: &Roadway, distance: f64, tail: f64) {
        self.station += distance;
        while self.lanes.len() > 1 && self.station - tail > roadway.lane(self.lanes[0]).length() {
            self.station -= roadway.lane(self.lanes.remove(0)).length();
        }
    }

    /// The speed that the limits and bends allow, from here to `preview` metres ahead.
    pub fn pace(&self, roadway: &Roadway, preview: f64) -> f64 {
        let at = |distance: f64| {
            let (lane, station) = self.place(roadway, distance);
            roadway.pace(lane, station)
        };
        let ahead = self.spans(roadway).filter(|&(_, start)| start > 0.0);
        ahead
            .map(|(lane, start)| approach_speed(roadway.pace(lane, 0.0), start - preview))
            .fold(at(0.0).min(at(preview)), f64::min)
    }
}
