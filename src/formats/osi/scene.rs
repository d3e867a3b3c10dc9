//! What a series of views adds up to. Simulators send what stands still only once, and some leave
//! the velocities out.

use serde::{Deserialize, Serialize};

use super::body::Body;
use super::landmarks::Landmarks;
use super::view::View;
use super::{Stamp, Vector3, seconds};
use crate::geometry::wrap;
use crate::scene::usable;

/// With no object more than this many metres above or below the host, no lane's height matters.
const SAME_LEVEL: f64 = 2.0;

/// What is kept from view to view.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Scene {
    /// Every stationary object so far, as it was last sent.
    pub stationary: Landmarks,
    /// The moving objects that the last view gave no velocity, sorted by id, and its time.
    derived: Vec<Body>,
    stamp: Stamp,
    #[serde(skip)]
    spare: Vec<Body>,
}

/// Why a view has no vehicle to carry the sensor.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum NoHost {
    #[error("the host vehicle, id {0}, is not among the moving objects")]
    Absent(u64),
    #[error(
        "the host vehicle, id {0}, has NaN, infinity, a magnitude above 1e12 or a negative size"
    )]
    Unusable(u64),
}

impl Scene {
    /// Takes in a view of the time `stamp`, and fills in the velocities that it lacks. Gives the id
    /// of a stationary object that was of no use.
    pub fn update(&mut self, view: &mut View, stamp: Stamp) -> Option<u64> {
        let unusable = self.keep_stationary(view, Some(stamp));
        let elapsed = seconds(stamp.saturating_sub(self.stamp));
        self.spare.clear();
        let lacking = |body: &&mut Body| body.velocity.is_none() && body.is_usable();
        for body in view.moving.iter_mut().filter(lacking) {
            if let Ok(index) = self
                .derived
                .binary_search_by_key(&body.id, |known| known.id)
            {
                derive_motion(body, &self.derived[index], elapsed);
            }
            if body.rates.is_none_or(|rates| usable(rates.as_slice()))
                && usable(body.to_rear.as_slice())
            {
                self.spare.push(*body);
            }
        }
        self.spare.sort_unstable_by_key(|body| body.id);
        std::mem::swap(&mut self.derived, &mut self.spare);
        self.stamp = stamp;
        unusable
    }

    /// Takes in the stationary objects of a view, which was `sent` at a time or is the initial ground
    /// truth. Gives the id of one that was of no use.
    pub fn keep_stationary(&mut self, view: &View, sent: Option<Stamp>) -> Option<u64> {
        let mut unusable = None;
        for (place, body) in view.stationary.iter().enumerate() {
            match view.polygon(body).filter(|_| body.is_usable()) {
                Some(polygon) => self.stationary.keep(body, polygon, sent, place),
                None => unusable = Some(body.id),
            }
        }
        self.stationary.index();
        unusable
    }

    /// Whether the lanes could change what an object of the view means to `host`.
    #[inline]
    pub fn needs_lanes(&self, view: &View, host: &Body) -> bool {
        let is_on_another_level =
            |body: &Body| (body.position.z - host.position.z).abs() > SAME_LEVEL;
        !self.stationary.all().is_empty()
            || host.angles.x != 0.0
            || host.angles.y != 0.0
            || (view.moving.iter())
                .any(|body| is_on_another_level(body) || body.meets_in_another_lane(host))
    }

    /// The moving objects of the view, then all stationary ones.
    pub fn bodies<'a>(&'a self, view: &'a View) -> impl Iterator<Item = &'a Body> {
        let stationary = self.stationary.all().iter();
        view.moving
            .iter()
            .chain(stationary.map(|landmark| &landmark.body))
    }

    /// The one of [`Self::bodies`] with this id, among the stationary or among the moving ones.
    pub fn find<'a>(&'a self, view: &'a View, id: u64, is_stationary: bool) -> Option<&'a Body> {
        if is_stationary {
            self.stationary.find(id).map(|landmark| &landmark.body)
        } else {
            view.moving.iter().find(|body| body.id == id)
        }
    }

    /// All of [`Self::bodies`] but the host, whose id a stationary object may have too.
    pub fn targets<'a>(&'a self, view: &'a View, host_id: u64) -> impl Iterator<Item = &'a Body> {
        (self.bodies(view)).filter(move |body| body.id != host_id || body.kind.stationary)
    }
}

impl View {
    pub fn host(&self, id: u64) -> Result<&Body, NoHost> {
        let host = self.moving.iter().find(|body| body.id == id);
        let host = host.ok_or(NoHost::Absent(id))?;
        let mut further = [host.to_rear].into_iter().chain(host.rates);
        if host.is_usable() && further.all(|vector| usable(vector.as_slice())) {
            Ok(host)
        } else {
            Err(NoHost::Unusable(id))
        }
    }
}

fn derive_motion(body: &mut Body, before: &Body, elapsed: f64) {
    if elapsed <= 0.0 {
        // The same view again.
        (body.velocity, body.rates) = (before.velocity, body.rates.or(before.rates));
        return;
    }
    let turned: Vector3 = (body.angles - before.angles).map(wrap);
    body.velocity = Some((body.position - before.position) / elapsed);
    body.rates = body.rates.or(Some(turned / elapsed));
}
