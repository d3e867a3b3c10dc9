//! Turns the messages of a trace into object lists. A list has only boxes, and a sensor judges them
//! against the plane that its vehicle stands on, so some objects are given otherwise or not at all.

use std::collections::BTreeSet;
use std::fmt::Arguments;

use super::feed::Moment;
use super::substitutes::Substitutes;
use crate::formats::osi::body::{Body, FLAT_HEIGHT};
use crate::formats::osi::course::Leg;
use crate::formats::osi::known_road::KnownRoad;
use crate::formats::osi::road_ahead::Limits;
use crate::formats::osi::surroundings::Surroundings;
use crate::geometry::{Pose, Vector, bearing, edges};
use crate::scene::{
    Carrier, Class, Corridor, Mounting, Object, Particulars, Placement, Role, Solid,
};

/// An outline that fills this share of its box, and reaches no more metres out of it than the
/// margin, is given as that box. A car's outline is such a one.
const LEAST_FILL: f64 = 0.75;
const MARGIN: f64 = 0.1;

/// What a sensor's list is given at one step.
#[derive(Default)]
pub(super) struct Listing {
    pub carrier: Carrier,
    /// The whole objects, and then the edges of outlines.
    pub entries: Vec<Entry>,
}

#[derive(Clone, Copy)]
pub(super) struct Entry {
    /// With the id that the list has for it.
    pub solid: Solid,
    /// The id that the recording has for it, or for the outline that it is an edge of.
    pub recorded_id: i64,
    pub is_edge: bool,
}

/// What the sensor's list can hold.
#[derive(Clone, Copy)]
pub(super) struct ListLimits {
    pub capacity: usize,
    /// One that an earlier release built has none.
    pub has_heights: bool,
    /// The sensor's parameters of these names, in metres.
    pub overhead_clearance: f64,
    pub corridor_width: f64,
}

pub(super) struct TraceLister {
    limits: ListLimits,
    road: KnownRoad,
    course: Vec<Leg>,
    surroundings: Surroundings,
    substitutes: Substitutes,
    edges: Vec<Entry>,
    warnings: Warnings,
}

/// What keeps a message from going into a list as it is. The user is told of each kind once.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Trouble {
    Damage,
    NoHost,
    Overhead,
    Flat,
    Uphill,
    Roadside,
    Outline,
    FullList,
}

#[derive(Default)]
struct Warnings {
    time: f64,
    told: BTreeSet<Trouble>,
    new: Vec<String>,
}

impl Warnings {
    fn once(&mut self, trouble: Trouble, words: Arguments) {
        if self.told.insert(trouble) {
            self.new.push(format!("at {} s, {words}", self.time));
        }
    }
}

impl TraceLister {
    pub fn new(limits: ListLimits) -> Self {
        Self {
            limits,
            road: KnownRoad::default(),
            course: Vec::new(),
            surroundings: Surroundings::default(),
            substitutes: Substitutes::default(),
            edges: Vec::new(),
            warnings: Warnings::default(),
        }
    }

    /// With no host the list is empty, and the vehicle stays where it was.
    pub fn list(&mut self, moment: &Moment, listing: &mut Listing, warnings: &mut Vec<String>) {
        listing.entries.clear();
        self.warnings.time = moment.time;
        self.road.note(&moment.view.road);
        // Without the lanes of a damaged road, objects are judged against the host's plane.
        _ = self.road.decode();
        match (moment.damage, moment.host()) {
            (Some(damage), _) => {
                let words = format_args!("a message is skipped: {damage}");
                self.warnings.once(Trouble::Damage, words);
            }
            (None, Err(cause)) => {
                let words = format_args!("{cause}; the sample is empty");
                self.warnings.once(Trouble::NoHost, words);
            }
            (None, Ok(host)) => self.list_around(host, moment, listing),
        }
        warnings.append(&mut self.warnings.new);
    }

    fn list_around(&mut self, host: &Body, moment: &Moment, listing: &mut Listing) {
        let placement = Placement::new(host, &Mounting::default());
        let limits = Limits {
            reach: f64::INFINITY,
            reach_behind: f64::INFINITY,
            clearance: self.limits.overhead_clearance,
            corridor_width: self.limits.corridor_width,
        };
        let mut around = std::mem::take(&mut self.surroundings);
        (around.road_ahead).lay(self.road.network(), &mut self.course, host, &limits);
        around.gather(&moment.scene, &moment.view, host, &placement, &limits);

        listing.carrier = host.carrier();
        listing.carrier.ego.id = None;
        self.substitutes.begin_message();
        self.edges.clear();
        for (slot, particulars) in around.particulars.iter().enumerate() {
            let Some(solid) = around.solids[slot] else {
                continue;
            };
            let id = around.id_in(slot);
            let is_stationary = solid.object.class == Class::Static;
            if id == host.id && !is_stationary {
                continue;
            }
            let outline = particulars.outline.within(&around.outlines);
            let is_edge = !outline.is_empty() && !fills_its_box(outline, &solid.object);
            let whole = (!is_edge).then_some(solid.object);
            let sides = edges(outline).filter(|_| is_edge);
            let sides = sides.filter_map(|(start, end)| edge(&solid.object, start, end));
            for (part, object) in whole.into_iter().chain(sides).enumerate() {
                let part_of = Solid { object, ..solid };
                let Some(mut solid) = self.fit_heights(part_of, id, particulars, &placement) else {
                    continue;
                };
                solid.object.id = self
                    .substitutes
                    .id(id, is_stationary, is_edge.then_some(part));
                let entries = if is_edge {
                    &mut self.edges
                } else {
                    &mut listing.entries
                };
                entries.push(Entry {
                    solid,
                    recorded_id: id.cast_signed(),
                    is_edge,
                });
            }
        }
        // The sensor gives these the reason "invalid".
        let view = &moment.view;
        let is_unusable = |body: &&Body| !body.is_usable() || view.polygon(body).is_none();
        for body in view.moving.iter().filter(is_unusable) {
            let mut solid = body.solid();
            solid.object.length = f64::NAN;
            solid.object.id = self.substitutes.id(body.id, false, None);
            listing.entries.push(Entry {
                solid,
                recorded_id: body.id.cast_signed(),
                is_edge: false,
            });
        }
        self.add_edges(listing);
        self.surroundings = around;
    }

    /// The box with heights from which the sensor will judge its role as the road does. None if that
    /// would take it far from where it is.
    fn fit_heights(
        &mut self,
        solid: Solid,
        id: u64,
        particulars: &Particulars,
        placement: &Placement,
    ) -> Option<Solid> {
        let Solid { object, z, .. } = solid;
        let height = if particulars.lacks_height {
            0.0
        } else {
            solid.height.max(FLAT_HEIGHT)
        };
        let centre = placement.to_level(object.pose.position.push(z));
        let by_list = if self.limits.has_heights && height > 0.0 {
            let is_static = object.class == Class::Static;
            placement.role(centre, height, is_static, self.limits.overhead_clearance)
        } else {
            Role::Obstacle
        };
        match (particulars.role, by_list) {
            (Role::Overhead, Role::Obstacle) => {
                let words = format_args!(
                    "the object {id} is high above the road, which this sensor cannot tell from a list; such objects are left out"
                );
                self.warnings.once(Trouble::Overhead, words);
                None
            }
            (Role::Flat, Role::Obstacle) => {
                let words = format_args!(
                    "the object {id} can be driven over, which this sensor cannot tell from a list; such objects are left out"
                );
                self.warnings.once(Trouble::Flat, words);
                None
            }
            (Role::Obstacle, Role::Overhead) => {
                let words = format_args!(
                    "the object {id} is on the road, but high above the host's plane; the list has such objects on that plane, and an OSI sensor at their true z"
                );
                self.warnings.once(Trouble::Uphill, words);
                let ground = placement.height + placement.ground_under(centre.xy());
                Some(Solid::new(object, ground + height / 2.0, height))
            }
            (Role::Roadside, Role::Obstacle) => {
                self.check_roadside(&object, id, placement);
                Some(Solid::new(object, z, height))
            }
            _ => Some(Solid::new(object, z, height)),
        }
    }

    /// Warns of an object beside the road that a sensor without lanes may take for its lead.
    fn check_roadside(&mut self, object: &Object, id: u64, placement: &Placement) {
        if self.warnings.told.contains(&Trouble::Roadside) {
            return;
        }
        let corridor = Corridor::new(&placement.ego, self.limits.corridor_width);
        if corridor.is_reached_by(&object.to_local(&placement.ego.pose.axes()).shape()) {
            let words = format_args!(
                "the object {id} stands beside the lanes but on the host's present course, so it may be the lead; a list has no lanes, and an OSI sensor uses them"
            );
            self.warnings.once(Trouble::Roadside, words);
        }
    }

    /// Gives the edges the slots that are left, the nearest first if there are too few.
    fn add_edges(&mut self, listing: &mut Listing) {
        let Some(first) = self.edges.first() else {
            return;
        };
        let words = format_args!(
            "the object {} has an outline, which a list holds as a thin box for each edge. Its row is that of the nearest edge that is detected; an OSI sensor takes it whole",
            first.recorded_id.cast_unsigned()
        );
        self.warnings.once(Trouble::Outline, words);
        let room = self.limits.capacity.saturating_sub(listing.entries.len());
        if self.edges.len() > room {
            let words = format_args!(
                "the list has room for {room} of {} edges, so the farthest are left out; build the sensor with --max-objects {}",
                self.edges.len(),
                listing.entries.len() + self.edges.len()
            );
            self.warnings.once(Trouble::FullList, words);
            let own = listing.carrier.ego.pose.position;
            let gap = |entry: &Entry| entry.solid.object.shape().distance_to(own);
            self.edges.sort_by(|a, b| gap(a).total_cmp(&gap(b)));
            self.edges.truncate(room);
        }
        listing.entries.append(&mut self.edges);
    }
}

fn fills_its_box(outline: &[Vector], object: &Object) -> bool {
    let shape = object.shape();
    let origin = object.pose.position;
    let doubled_area: f64 = edges(outline)
        .map(|(a, b)| (a - origin).perp(&(b - origin)))
        .sum();
    doubled_area.abs() / 2.0 > LEAST_FILL * object.length * object.width
        && outline
            .iter()
            .all(|&corner| shape.distance_to(corner) <= MARGIN)
}

/// A box with no width along one edge of an object's outline, unless the edge has no length.
fn edge(object: &Object, start: Vector, end: Vector) -> Option<Object> {
    let along = end - start;
    (along != Vector::zeros()).then(|| Object {
        pose: Pose {
            position: (start + end) / 2.0,
            yaw: bearing(along),
        },
        length: along.norm(),
        width: 0.0,
        ..*object
    })
}
