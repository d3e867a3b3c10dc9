//! The ground truth that a series of OSI `SensorView` messages adds up to.

use prost::Message;

use super::frame::Frame;
use crate::formats::osi::body::Body;
use crate::formats::osi::frames::Mounting;
use crate::formats::osi::messages::GroundTruth;
use crate::formats::osi::road::Road;
use crate::formats::osi::scene::Scene;
use crate::formats::osi::stamp;
use crate::formats::osi::view::View;
use crate::report::roadway::Roadway;

#[derive(Default)]
pub struct Views {
    pub view: View,
    pub scene: Scene,
    road: Road,
    /// The lanes as they were last sent. Most simulators send the same at every step.
    last_sent: Vec<u8>,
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
            frame.add_host(host.object());
        }
        (self.targets()).for_each(|body| frame.add_object(body.object()));
    }
}
