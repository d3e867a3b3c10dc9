//! When a driver changes lanes: if it gains enough and nobody has to brake hard, after MOBIL.

use super::occupancy::Occupancy;
use super::path::{HORIZON, Path};
use super::roadway::Roadway;
use super::vehicle::{Driver, JAM_GAP, Swerve, Vehicle};
use crate::road::Side;
use crate::sensor::Draws;

/// A lane change takes this many seconds, and in a hurry this many.
const DURATION: f64 = 4.5;
const SHORTEST_DURATION: f64 = 2.5;
/// The most braking that a change may cause, in m/s².
const SAFE_BRAKING: f64 = 1.5;
/// The weight of the new follower's loss against the driver's own gain.
const POLITENESS: f64 = 0.3;
/// The gain in m/s² that a change needs. Drivers keep to the kerb, so to there a slight loss will do.
const GAIN_TO_OVERTAKE: f64 = 0.3;
const GAIN_TO_THE_KERB: f64 = -0.1;

impl Vehicle {
    /// The vehicle as it would be, had it begun the best lane change that is worth making.
    pub fn after_lane_change(
        &self,
        number: usize,
        roadway: &Roadway,
        occupancy: &Occupancy,
        draws: &mut Draws,
    ) -> Option<Self> {
        let lane = self.path.place(roadway, 0.0).0;
        let last = self.path.last_lane();
        let must_merge = roadway.guides[lane].ends_in == Some(last);
        let merge = roadway.guides[last].merge.filter(|_| must_merge);
        let acceleration = |vehicle: &Self| {
            vehicle.urge(roadway) - vehicle.braking(None, number, roadway, occupancy)
        };
        let options = [Side::Left, Side::Right].map(|side| {
            if side == roadway.lane(lane).keeps {
                (side, GAIN_TO_THE_KERB)
            } else {
                (side, GAIN_TO_OVERTAKE)
            }
        });
        let rated = options.into_iter().filter_map(|(side, needed)| {
            let changed = self.swerving(side, number, roadway, occupancy, draws)?;
            let imposed = changed.imposed_braking(number, roadway, occupancy)?;
            let own = changed.braking(None, number, roadway, occupancy);
            let surplus = match merge {
                _ if imposed.max(own) > SAFE_BRAKING => return None,
                Some((wanted, _)) if wanted == side => 1.0,
                None if changed.merge_line(roadway).is_none() => {
                    acceleration(&changed) - acceleration(self) - POLITENESS * imposed - needed
                }
                _ => return None,
            };
            (surplus > 0.0).then_some((surplus, changed))
        });
        rated
            .max_by(|a, b| a.0.total_cmp(&b.0))
            .map(|(_, changed)| changed)
    }

    /// The vehicle at the start of a change to `side`, if the road and the old lane leave space.
    fn swerving(
        &self,
        side: Side,
        number: usize,
        roadway: &Roadway,
        occupancy: &Occupancy,
        draws: &mut Draws,
    ) -> Option<Self> {
        let bound = roadway.lane(self.path.place(roadway, 0.0).0).bound(side);
        let target = bound.neighbour.filter(|_| bound.crossable)?;
        let mut path = Path {
            lanes: vec![target],
            station: roadway
                .lane(target)
                .centre
                .station_of(self.path.at(roadway, 0.0).0),
        };
        if !roadway.guides[target].admits(path.station - self.half(), self.object.width) {
            return None;
        }
        path.extend(roadway, HORIZON, draws);

        let leaders = occupancy
            .ahead(roadway, &self.path, number, self.object.width)
            .take(5);
        let ends = leaders.map(|(distance, leader)| self.space_behind(distance - JAM_GAP, leader));
        let space = ends.fold(self.path.remaining(roadway) - self.half(), f64::min);
        let shortest = (SHORTEST_DURATION * self.speed).max(10.0 + self.object.length);
        let length = (DURATION * self.speed)
            .max(shortest)
            .min(0.9 * space / Swerve::CLEAR);
        let end = length + self.object.length;
        if length < shortest || path.remaining(roadway) < end {
            return None;
        }
        // The two paths must stay side by side, with nothing solid between them.
        let stay_together = (1..=8)
            .map(|k| length * f64::from(k) / 8.0)
            .all(|distance| {
                let (lane, station) = self.path.place(roadway, distance);
                let bound = roadway.lane(lane).bound(side);
                // A driver whose lane ends would otherwise wait for ever beside a solid part.
                let must_merge = roadway.guides[lane].ends_in.is_some() && bound.crossable;
                (must_merge || bound.is_crossable_at(station))
                    && bound
                        .neighbour
                        .is_some_and(|lane| path.lanes.contains(&lane))
            });
        let changed = Self {
            path,
            swerve: Some(Swerve {
                old_path: self.path.clone(),
                length,
                driven: 0.0,
            }),
            ..self.clone()
        };
        let is_clear = |vehicle: &Self| {
            let zone = vehicle.next_zone(roadway);
            zone.is_none_or(|zone| {
                zone.entry > end + self.object.length && !vehicle.is_approaching(zone)
            })
        };
        let can_finish = changed
            .merge_line(roadway)
            .is_none_or(|line| line > end + self.half());
        (stay_together && can_finish && is_clear(self) && is_clear(&changed)).then_some(changed)
    }

    /// The deceleration that its being on its path asks of those behind. There is none to give if
    /// it would take the room that one of them counts on.
    pub fn imposed_braking(
        &self,
        number: usize,
        roadway: &Roadway,
        occupancy: &Occupancy,
    ) -> Option<f64> {
        let mut followers = occupancy.behind(roadway, self.path.place(roadway, 0.0), number);
        followers.try_fold(0.0, |hardest: f64, (distance, follower)| {
            let braking =
                Driver::TYPICAL.braking(follower.speed, distance - self.half(), self.speed);
            (distance - self.half() >= follower.user.reserved).then_some(hardest.max(braking))
        })
    }
}
