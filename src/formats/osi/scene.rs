//! What a series of views adds up to. Simulators send what stands still only once, and some leave
//! the velocities out.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::body::Body;
use super::view::View;
use super::{Stamp, Vector3, seconds};
use crate::geometry::wrap;
use crate::scene::usable;

/// What is kept from view to view.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Scene {
    /// Every stationary object so far, as it was last sent, and the place of each id among them.
    stationary: Vec<Body>,
    places: BTreeMap<u64, usize>,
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
        let mut unusable = None;
        for (place, body) in view.stationary.iter().enumerate() {
            if body.is_usable() {
                self.keep(body, place);
            } else {
                unusable = Some(body.id);
            }
        }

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

    /// Most simulators that repeat their list keep its order, so `likely_place` is tried first.
    fn keep(&mut self, body: &Body, likely_place: usize) {
        let place = match self.stationary.get(likely_place) {
            Some(known) if known.id == body.id => likely_place,
            _ => *self.places.entry(body.id).or_insert(self.stationary.len()),
        };
        match self.stationary.get_mut(place) {
            Some(known) => *known = *body,
            None => self.stationary.push(*body),
        }
    }

    /// The moving objects of the view, then all stationary ones.
    pub fn bodies<'a>(&'a self, view: &'a View) -> impl Iterator<Item = &'a Body> {
        view.moving.iter().chain(&self.stationary)
    }

    /// One of [`Self::bodies`].
    pub fn body<'a>(&'a self, view: &'a View, index: usize) -> Option<&'a Body> {
        (view.moving.get(index)).or_else(|| self.stationary.get(index - view.moving.len()))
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
        match host.is_usable() && further.all(|vector| usable(vector.as_slice())) {
            true => Ok(host),
            false => Err(NoHost::Unusable(id)),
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
