//! Casts a fan of rays. Each object is tried only against the rays in its view angle.

use std::f64::consts::TAU;
use std::ops::Range;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::geometry::{Span, Vector, direction};
use crate::scene::Reason;
use crate::sensor::effects::Quantity;
use crate::sensor::family::{Sighting, View};
use crate::sensor::sector::Sector;

/// Radians by which a view angle is widened, so that rounding loses no grazing ray.
const MARGIN: f64 = 1e-9;

/// Where one ray ends.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Hit {
    /// The ray's index, from 0 at the right.
    pub ray: usize,
    /// In metres, with the range noise.
    pub range: f64,
    /// The id of the object that it meets.
    pub id: i64,
}

/// The rays of one sample.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Scan {
    /// Those that meet an object within range, from right to left.
    pub hits: Vec<Hit>,
}

/// How the rays fare on one object.
#[derive(Clone, Copy, Debug, Default)]
struct Tally {
    /// Those that would meet it if nothing were in the way, and those that do.
    aimed: u32,
    arrived: u32,
    /// The range and the index of the shortest that does.
    nearest: Option<(f64, usize)>,
}

#[derive(Clone, Debug)]
pub(super) struct Fan {
    pub angles: Arc<[f64]>,
    directions: Arc<[Vector]>,
    /// For each ray, the range and the index of the nearest object.
    ends: Vec<Option<(f64, usize)>>,
    tallies: Vec<Tally>,
}

impl Fan {
    pub fn new(count: usize, half_angle: f64) -> Self {
        // In this form the fan is exactly symmetric, and a single ray is on the axis.
        let gaps = count as f64 - 1.0;
        let angles: Arc<[f64]> = (0..count)
            .map(|ray| half_angle * ((2.0 * ray as f64 - gaps) / gaps.max(1.0)))
            .collect();
        Self {
            directions: angles.iter().map(|&angle| direction(angle)).collect(),
            angles,
            ends: Vec::new(),
            tallies: Vec::new(),
        }
    }

    pub fn cast(
        &mut self,
        view: &View,
        field: &Sector,
        scan: &mut Scan,
        sightings: &mut Vec<Sighting>,
    ) {
        self.find_ends(view, field.range);
        scan.hits.clear();
        for (ray, end) in self.ends.iter().enumerate() {
            let Some((range, index)) = *end else {
                continue;
            };
            let tally = &mut self.tallies[index];
            tally.arrived += 1;
            if tally.nearest.is_none_or(|(least, _)| range <= least) {
                tally.nearest = Some((range, ray));
            }
            let error =
                view.imperfection
                    .error(view.imperfection.noise.range, ray as i64, Quantity::Ray);
            scan.hits.push(Hit {
                ray,
                range: (range + error).max(0.0),
                id: view.objects[index].id,
            });
        }
        sightings.extend(
            self.tallies
                .iter()
                .zip(view.objects)
                .map(|(tally, object)| match tally.nearest {
                    Some((range, ray)) => Sighting::Seen {
                        point: self.directions[ray] * range,
                        visibility: f64::from(tally.arrived) / f64::from(tally.aimed),
                    },
                    None if tally.aimed > 0 => Sighting::Unseen(Reason::Hidden),
                    // It is in the field, but slips between the rays.
                    None if field.contains(object.pose.position) && object.shape().gap() > 0.0 => {
                        Sighting::Unseen(Reason::Missed)
                    }
                    None => Sighting::Unseen(Reason::Outside),
                }),
        );
    }

    fn find_ends(&mut self, view: &View, max_range: f64) {
        self.ends.clear();
        self.ends.resize(self.angles.len(), None);
        self.tallies.clear();
        self.tallies.resize(view.objects.len(), Tally::default());
        for (index, object) in view.objects.iter().enumerate() {
            let shape = object.shape();
            if shape.radius() == 0.0 || shape.gap() == 0.0 || shape.gap() > max_range {
                continue;
            }
            if view.is_overhead(object) {
                continue;
            }
            let view_angle = shape.view_angle();
            for ray in [-TAU, 0.0, TAU]
                .map(|turn| self.rays_in(view_angle, turn))
                .into_iter()
                .flatten()
            {
                if let Some(range) = shape
                    .hit(self.directions[ray])
                    .filter(|&range| range <= max_range)
                {
                    self.tallies[index].aimed += 1;
                    if self.ends[ray].is_none_or(|(least, _)| range < least) {
                        self.ends[ray] = Some((range, index));
                    }
                }
            }
        }
    }

    fn rays_in(&self, span: Span, turn: f64) -> Range<usize> {
        let first_past = |limit: f64| self.angles.partition_point(|&angle| angle < limit + turn);
        first_past(span.from - MARGIN)..first_past(span.to + MARGIN)
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::TAU;

    use crate::sensor::random_scenes::{cast, crowd, generator, look, vehicle};
    use crate::sensor::range::{Detail, Range};

    #[test]
    fn rays_agree_with_a_plain_loop_over_rays_and_edges() {
        let (mut single_hits, mut hits_across_the_cut) = (0, 0);
        for seed in 0..300 {
            let objects = crowd(&mut generator(seed), 30, 45.0);
            let (count, field_of_view) = [
                (361, TAU),
                (1, 1.0),
                (64, TAU),
                (2, 3.0),
                (200, 0.3),
                (90, 6.1),
            ][seed as usize % 6];
            let list = look(
                Range::new(Detail::Rays(count), 40.0, field_of_view).unwrap(),
                &objects,
            );

            let angle = |ray: usize| match count {
                1 => 0.0,
                _ => -field_of_view / 2.0 + field_of_view * ray as f64 / (count - 1) as f64,
            };
            let end = |ray| {
                let hits = objects
                    .iter()
                    .filter_map(|object| Some((ray, cast(object, angle(ray))?, object.id)));
                hits.filter(|hit| hit.1 <= 40.0)
                    .min_by(|a, b| a.1.total_cmp(&b.1))
            };
            let expected: Vec<_> = (0..count).filter_map(end).collect();
            assert_eq!(list.reading.hits.len(), expected.len(), "seed {seed}");
            for (hit, &(ray, range, id)) in list.reading.hits.iter().zip(&expected) {
                assert!(
                    (hit.ray, hit.id) == (ray, id) && (hit.range - range).abs() < 1e-9,
                    "seed {seed}"
                );
                single_hits += u32::from(count == 1);
                hits_across_the_cut += u32::from(ray == 0 && field_of_view == TAU);
            }
            for (object, slot) in objects.iter().zip(&list.slots) {
                let own = expected.iter().filter(|hit| hit.2 == object.id);
                let nearest = own.map(|hit| hit.1).min_by(f64::total_cmp);
                assert_eq!(slot.detection.is_some(), nearest.is_some());
                assert!(
                    slot.detection
                        .zip(nearest)
                        .is_none_or(|(seen, range)| (seen.range - range).abs() < 1e-9)
                );
            }
        }
        assert!(single_hits > 10 && hits_across_the_cut > 20);
    }

    #[test]
    fn among_equal_ranges_the_last_ray_wins() {
        let fan = || Range::new(Detail::Rays(2), 50.0, 0.2).unwrap();
        let wall = [vehicle(1, [21.0, 0.0, 0.0], 2.0, 30.0)];
        assert!((look(fan(), &wall).closest.unwrap().azimuth - 0.1).abs() < 1e-12);
        let pair = [2.0, -2.0].map(|y| vehicle(y as i64, [21.0, y, 0.0], 2.0, 2.0));
        for objects in [pair, [pair[1], pair[0]]] {
            assert_eq!(look(fan(), &objects).closest.unwrap().object.id, 2);
        }
    }
}
