//! The stationary objects that have been sent so far, indexed by place.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Stamp;
use super::body::Body;
use crate::geometry::{Grid, LongOutline, Placed, Vector};

/// In metres. An object of a greater radius stays out of the grid, whose searches it would widen.
const CELL_SIZE: f64 = 100.0;

/// A stationary object. Its field names are the keys of a saved state.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Landmark {
    #[serde(flatten)]
    pub body: Body,
    /// Its base polygon as it was sent, in its own frame. It may be empty.
    #[serde(default)]
    pub polygon: Vec<Vector>,
    /// When a view last held it. One that only the initial ground truth has held has no time.
    #[serde(default)]
    last_sent: Option<Stamp>,
    /// The polygon in the world, once it has been indexed.
    #[serde(skip)]
    pub(crate) outline: Option<Arc<LongOutline>>,
}

/// The circle around a landmark.
#[derive(Clone, Copy, Debug)]
struct Circle {
    place: usize,
    centre: Vector,
    radius: f64,
}

impl Placed for Circle {
    fn centre(&self) -> Vector {
        self.centre
    }

    fn radius(&self) -> f64 {
        self.radius
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(from = "Vec<Landmark>", into = "Vec<Landmark>")]
pub struct Landmarks {
    /// In the order in which they were first sent.
    all: Vec<Landmark>,
    /// The place in `all` of each id.
    places: BTreeMap<u64, usize>,
    small: Grid<Circle>,
    large: Vec<Circle>,
    /// Whether `small` and `large` hold all of them as they now are.
    is_indexed: bool,
    /// No landmark that a view has held was last sent before this.
    oldest: Option<Stamp>,
}

impl Default for Landmarks {
    fn default() -> Self {
        Vec::new().into()
    }
}

impl From<Vec<Landmark>> for Landmarks {
    fn from(all: Vec<Landmark>) -> Self {
        let ids = all.iter().map(|landmark| landmark.body.id);
        let mut landmarks = Self {
            places: ids.zip(0..).collect(),
            oldest: all.iter().filter_map(|landmark| landmark.last_sent).min(),
            all,
            small: Grid::new(CELL_SIZE),
            large: Vec::new(),
            is_indexed: false,
        };
        landmarks.index();
        landmarks
    }
}

impl From<Landmarks> for Vec<Landmark> {
    fn from(landmarks: Landmarks) -> Self {
        landmarks.all
    }
}

impl Landmarks {
    pub fn all(&self) -> &[Landmark] {
        &self.all
    }

    pub fn find(&self, id: u64) -> Option<&Landmark> {
        self.places.get(&id).map(|&place| &self.all[place])
    }

    /// Adds a body, or replaces the one with its id. Most simulators that repeat their list keep its
    /// order, so `likely_place` is tried first. Call [`Self::index`] after the last.
    pub fn keep(
        &mut self,
        body: &Body,
        polygon: &[Vector],
        sent: Option<Stamp>,
        likely_place: usize,
    ) {
        let place = match self.all.get(likely_place) {
            Some(known) if known.body.id == body.id => likely_place,
            _ => *self.places.entry(body.id).or_insert(self.all.len()),
        };
        self.oldest = self.oldest.into_iter().chain(sent).min();
        if place == self.all.len() {
            self.is_indexed = false;
            self.all.push(Landmark {
                body: *body,
                polygon: Vec::new(),
                last_sent: None,
                outline: None,
            });
        }
        let known = &mut self.all[place];
        let shape = |body: &Body| (body.position, body.angles, body.size);
        if known.polygon != polygon {
            polygon.clone_into(&mut known.polygon);
            known.outline = None;
            self.is_indexed = false;
        } else if shape(&known.body) != shape(body) {
            known.outline = None;
            self.is_indexed = false;
        }
        known.body = *body;
        known.last_sent = sent;
    }

    /// Drops those that a view has held, but none since `limit`.
    pub fn forget_before(&mut self, limit: Stamp) {
        if self.oldest.is_none_or(|oldest| oldest >= limit) {
            return;
        }
        let count = self.all.len();
        (self.all).retain(|landmark| landmark.last_sent.is_none_or(|sent| sent >= limit));
        self.oldest = self
            .all
            .iter()
            .filter_map(|landmark| landmark.last_sent)
            .min();
        if self.all.len() < count {
            self.places = self
                .all
                .iter()
                .map(|landmark| landmark.body.id)
                .zip(0..)
                .collect();
            self.is_indexed = false;
            self.index();
        }
    }

    /// Brings the index up to date, if anything has changed.
    pub fn index(&mut self) {
        if std::mem::replace(&mut self.is_indexed, true) {
            return;
        }
        for landmark in &mut self.all {
            if landmark.outline.is_none() && !landmark.polygon.is_empty() {
                let corners = landmark.body.in_world(&landmark.polygon).collect();
                landmark.outline = Some(Arc::new(LongOutline::new(corners)));
            }
        }
        let circles = self.all.iter().enumerate().map(|(place, landmark)| {
            let object = landmark.body.object();
            let outline = landmark.outline.as_deref();
            let (centre, radius) =
                outline.map_or((object.centre(), object.radius()), LongOutline::circle);
            Circle {
                place,
                centre,
                radius,
            }
        });
        self.large.clear();
        self.large
            .extend(circles.clone().filter(|circle| circle.radius > CELL_SIZE));
        self.small
            .refill(circles.filter(|circle| circle.radius <= CELL_SIZE));
    }

    /// Fills `places` with those that may come within `reach` of `centre`, in their order.
    pub fn find_near(&self, centre: Vector, reach: f64, places: &mut Vec<usize>) {
        places.clear();
        if reach.is_infinite() {
            return places.extend(0..self.all.len());
        }
        let is_near = |circle: &&Circle| (circle.centre - centre).norm() <= reach + circle.radius;
        let near = self
            .small
            .within(centre, reach)
            .chain(self.large.iter().filter(is_near));
        places.extend(near.map(|circle| circle.place));
        places.sort_unstable();
    }
}
