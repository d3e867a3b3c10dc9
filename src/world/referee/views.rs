//! Shows a referee the ground truth of OSI's `SensorView` messages.

use serde::{Deserialize, Serialize};

use super::judge::{Judgement, Referee, RefereeMemory};
use crate::formats::osi::course::Leg;
use crate::formats::osi::known_road::KnownRoad;
use crate::formats::osi::road_ahead::Limits;
use crate::formats::osi::scene::Scene;
use crate::formats::osi::stamp;
use crate::formats::osi::surroundings::Surroundings;
use crate::formats::osi::view::View;
use crate::geometry::{Pose, Vector, bearing, distance_to_outline, edges};
use crate::scene::{Mounting, Object, Placement};

/// Judges the host vehicle of a series of views, with the box that they give it.
#[derive(Clone, Debug)]
pub struct ViewReferee {
    referee: Referee,
    known: Known,
    view: View,
    surroundings: Surroundings,
}

/// What earlier views have said that a later one may leave out.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
struct Known {
    scene: Scene,
    road: KnownRoad,
    /// The lanes that the host follows.
    course: Vec<Leg>,
    /// The host that a view has last named.
    host: Option<u64>,
}

#[derive(Serialize, Deserialize)]
pub struct ViewMemory {
    referee: RefereeMemory,
    known: Known,
}

impl ViewReferee {
    /// Of the referee's settings, only the overhead clearance is used.
    pub fn new(referee: Referee) -> Self {
        Self {
            referee,
            known: Known::default(),
            view: View::default(),
            surroundings: Surroundings::default(),
        }
    }

    /// The id of a collision has the ground truth's id in its low 56 bits.
    pub fn judgement(&self) -> Judgement {
        self.referee.judgement()
    }

    /// Judges an encoded view, or says what of it could not be judged. `host_id` overrides the view's.
    pub fn judge(&mut self, time: f64, message: &[u8], host_id: Option<u64>) -> Result<(), String> {
        let Self {
            referee,
            known,
            view,
            surroundings: around,
        } = self;
        view.keeps_road = true;
        view.read(message).map_err(|damage| damage.to_string())?;
        known.road.note(&view.road);
        let unusable = known.scene.update(view, view.stamp.unwrap_or(stamp(time)));
        known.host = view.host_id.or(known.host);
        let host = view.host(host_id.or(known.host).unwrap_or(0));
        let host = host.map_err(|error| error.to_string())?;

        let limits = Limits {
            reach: f64::INFINITY,
            reach_behind: f64::INFINITY,
            clearance: referee.settings.overhead_clearance,
            corridor_width: host.size.y,
        };
        if known.scene.needs_lanes(view, host) {
            // Without lanes that are damaged, the road is the plane on which the host stands.
            _ = known.road.decode();
            (around.road_ahead).lay(known.road.network(), &mut known.course, host, &limits);
        } else {
            around.road_ahead.clear();
        }
        let placement = Placement::new(host, &Mounting::default());
        around.gather(&known.scene, view, host, &placement, &limits);

        let ego = host.object();
        let mut obstacles = Vec::new();
        for (solid, particulars) in around.solids.iter().zip(&around.particulars) {
            let Some(object) = solid.map(|it| it.object).filter(|it| it.id != ego.id) else {
                continue;
            };
            let outline = particulars.outline.within(&around.outlines);
            // A sensor takes an outline round the host for a roof. If that was an obstacle a step
            // ago, the host has driven into it.
            let is_driven_into = || {
                let holds = |point| distance_to_outline(point, outline) == 0.0;
                !outline.is_empty()
                    && referee.was_obstacle(object.id)
                    && (holds(ego.pose.position) || holds(host.footprint().point(-1.0, 0.0)))
            };
            if !(particulars.role.stands_in_the_way() || is_driven_into()) {
                continue;
            }
            if outline.is_empty() {
                obstacles.push(object);
            } else {
                obstacles.extend(edges(outline).map(|ends| edge(&object, ends)));
            }
        }
        referee.judge_boxes(time, ego, obstacles);
        unusable.or(around.unusable).map_or(Ok(()), |id| {
            Err(format!(
                "the object with the id {id} has NaN, infinity, a magnitude above 1e12 or a negative size"
            ))
        })
    }

    pub fn save(&self) -> ViewMemory {
        ViewMemory {
            referee: self.referee.memory.clone(),
            known: self.known.clone(),
        }
    }

    pub fn restore(&mut self, memory: ViewMemory) {
        self.referee.memory = memory.referee;
        self.known = memory.known;
    }
}

/// One edge of an object's outline, as a box with no width.
fn edge(object: &Object, (start, end): (Vector, Vector)) -> Object {
    Object {
        pose: Pose {
            position: (start + end) / 2.0,
            yaw: bearing(end - start),
        },
        length: (end - start).norm(),
        width: 0.0,
        ..*object
    }
}
