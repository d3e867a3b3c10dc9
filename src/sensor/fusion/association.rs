//! Global nearest-neighbour association of one scan's contacts with the tracks.

use super::assignment::{Pair, Solver};
use super::contact::Contact;
use super::sensors::Scan;
use super::target::{Fit, POSITION_SLACK, Target};
use crate::geometry::Vector;
use crate::sensor::renew;

/// Costs are twice the negative logarithm of a likelihood. A track that is not yet confirmed pays
/// this much more, so that it cannot draw an established one's measurements away.
const TENTATIVE_COST: f64 = 6.0;
/// Leaving a contact without a track costs this much more than a pair at the edge of the gate.
const UNPAIRED_COST: f64 = 10.0;
/// Buffers keep room for this many nearby tracks for each contact.
const FORESEEN_NEIGHBOURS: usize = 8;

/// Its buffers are kept, so that a scan allocates nothing.
#[derive(Clone, Debug, Default)]
pub(super) struct Association {
    /// For each track, where it is at the scan's time.
    pub forecasts: Vec<Forecast>,
    /// The indices of each contact and each track that are near each other, within the gate or not.
    pub neighbours: Vec<(usize, usize)>,
    /// For each contact, the index of its track and how well it fits that.
    pub partners: Vec<Option<(usize, Fit)>>,
    pairs: Vec<Pair>,
    /// One for each of `pairs`.
    fits: Vec<Fit>,
    solver: Solver,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Forecast {
    pub position: Vector,
    /// At least the position's variance in any direction.
    variance: f64,
    half_length: f64,
}

impl Association {
    /// `target_of` gives a track's target, and whether it is confirmed. Buffers get `room` for so many tracks.
    pub fn run<T>(
        &mut self,
        contacts: &[Contact],
        tracks: &[T],
        target_of: impl Fn(&T) -> (&Target, bool),
        scan: &Scan,
        room: usize,
    ) {
        renew(&mut self.forecasts, room);
        renew(&mut self.partners, room);
        renew(&mut self.neighbours, FORESEEN_NEIGHBOURS * room);
        renew(&mut self.pairs, FORESEEN_NEIGHBOURS * room);
        renew(&mut self.fits, FORESEEN_NEIGHBOURS * room);
        self.solver.reserve(room);
        let forecast = |track| Forecast::new(target_of(track).0, scan);
        self.forecasts.extend(tracks.iter().map(forecast));

        let gate = scan.settings.gate * scan.settings.gate;
        for (row, contact) in contacts.iter().enumerate() {
            let least_spread = contact.variances.add_scalar(POSITION_SLACK).product();
            for (column, forecast) in self.forecasts.iter().enumerate() {
                if !forecast.is_near(contact, gate) {
                    continue;
                }
                self.neighbours.push((row, column));
                let (target, is_confirmed) = target_of(&tracks[column]);
                let fit = target.fit(contact, scan);
                if fit.spread > 0.0 && (0.0..=gate).contains(&fit.distance_squared) {
                    let handicap = if is_confirmed { 0.0 } else { TENTATIVE_COST };
                    let cost =
                        fit.distance_squared + libm::log(fit.spread / least_spread) + handicap;
                    // Any pair within the gate is better than none.
                    let cost = (cost - gate - UNPAIRED_COST).min(-1.0 / (1.0 + cost.abs()));
                    self.pairs.push(Pair { row, column, cost });
                    self.fits.push(fit);
                }
            }
        }
        let taken = self.solver.solve(contacts.len(), tracks.len(), &self.pairs);
        let partner = |pair: &Option<usize>| pair.map(|it| (self.pairs[it].column, self.fits[it]));
        self.partners.extend(taken.iter().map(partner));
    }
}

impl Forecast {
    fn new(target: &Target, scan: &Scan) -> Self {
        let position = (target.filter).position_at(scan.time, scan.settings.acceleration_density());
        Self {
            position: position.mean,
            variance: position.covariance.trace() + POSITION_SLACK,
            half_length: target.half_length(),
        }
    }

    /// A quick test that a contact in the gate, or on the track's box, passes. `gate` is squared.
    #[inline]
    fn is_near(&self, contact: &Contact, gate: f64) -> bool {
        let offset = contact.seen.position - self.position;
        let own_half_length = contact.seen.size.map_or(0.0, |size| size.x / 2.0);
        let is_within = |distance: f64, variance: f64| {
            let beyond = (distance.abs() - self.half_length.max(own_half_length)).max(0.0);
            beyond * beyond <= gate * (variance + self.variance)
        };
        is_within(contact.sight.perp(&offset), contact.variances.y)
            && is_within(contact.sight.dot(&offset), contact.variances.x)
    }
}
