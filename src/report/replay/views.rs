//! The ground truth that a series of OSI `SensorView` messages adds up to.

use prost::Message;
use rustc_hash::FxHashMap;

use super::frame::Frame;
use crate::formats::osi::body::Body;
use crate::formats::osi::frames::Mounting;
use crate::formats::osi::messages::GroundTruth;
use crate::formats::osi::road::Road;
use crate::formats::osi::scene::Scene;
use crate::formats::osi::stamp;
use crate::formats::osi::view::View;
use crate::geometry::Vector;
use crate::report::roadway::Roadway;

#[derive(Default)]
pub struct Views {
    pub view: View,
    pub scene: Scene,
    road: Road,
    /// The lanes as they were last sent. Most simulators send the same at every step.
    last_sent: Vec<u8>,
    /// The outline that the viewer has for each id, in the object's own frame.
    outlines: FxHashMap<u64, Vec<Vector>>,
}

impl Views {
    /// Gives the part of the road that is new.
    pub fn take(&mut self, time: f64, message: &[u8]) -> Option<Roadway> {
        self.view.keeps_road = true;
        if self.view.read(message).is_err() {
            self.view.clear();
            return None;
        }
        self.scene.update(&mut self.view, stamp(time));
        if self.view.road.is_empty() || self.view.road == self.last_sent {
            return None;
        }
        std::mem::swap(&mut self.view.road, &mut self.last_sent);
        let before = self.road.clone();
        (self.road).update(&GroundTruth::decode(&self.last_sent[..]).ok()?);
        (self.road != before).then(|| Roadway::of_osi(&self.road, &before))
    }

    /// The outlines of the last view that are new or have changed, each with its object's id. That of
    /// an object that has become a box again is empty.
    pub fn new_outlines(&mut self) -> Vec<(u64, &[Vector])> {
        let view = &self.view;
        let mut changed = Vec::new();
        for body in view.moving.iter().chain(&view.stationary) {
            let outline = view.polygon(body).unwrap_or_default();
            let known = self.outlines.get(&body.id).map_or(&[][..], Vec::as_slice);
            // Of two objects with one id, the moving one is drawn.
            let is_hidden =
                || body.kind.stationary && view.moving.iter().any(|it| it.id == body.id);
            if outline != known && !is_hidden() {
                self.outlines.insert(body.id, outline.to_vec());
                changed.push((body.id, outline));
            }
        }
        changed
    }

    pub fn host(&self) -> Option<&Body> {
        self.view.host(self.view.host_id?).ok()
    }

    pub fn mounting(&self) -> Option<Mounting> {
        self.view.mounting
    }

    /// All objects but the host.
    pub fn targets(&self) -> impl Iterator<Item = &Body> {
        // The greatest id is OSI's word for none.
        (self.scene).targets(&self.view, self.view.host_id.unwrap_or(u64::MAX))
    }

    pub fn add_to(&self, frame: &mut Frame) {
        if let Some(host) = self.host() {
            frame.stand_on(&host.carrier());
            frame.add_host(host.solid());
        }
        (self.targets()).for_each(|body| frame.add_object(body.solid()));
    }
}
