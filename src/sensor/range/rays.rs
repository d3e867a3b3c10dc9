//! Casts a fan of rays. Each object is tried only against the rays in the bins of its view angle.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::geometry::{BINS, Placed, Vector, Wedge, bin, direction};
use crate::scene::{Object, Reason};
use crate::sensor::family::{Sighting, View};
use crate::sensor::sector::Sector;
use crate::sensor::{renew, work};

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

/// The nearest object on a ray.
#[derive(Clone, Copy, Debug)]
struct End {
    range: f64,
    /// Its index in the view.
    object: usize,
}

impl End {
    const OPEN: Self = Self {
        range: f64::INFINITY,
        object: usize::MAX,
    };
}

#[derive(Clone, Debug)]
pub(super) struct Fan {
    pub angles: Arc<[f64]>,
    pub directions: Arc<[Vector]>,
    /// For each bin and for the end of the last, the number of rays in the bins before it.
    rays_before: Arc<[usize]>,
    ends: Vec<End>,
    tallies: Vec<Tally>,
}

impl Fan {
    pub fn new(count: usize, half_angle: f64) -> Self {
        // In this form the fan is exactly symmetric, and a single ray is on the axis.
        let gaps = count as f64 - 1.0;
        let angles: Arc<[f64]> = (0..count)
            .map(|ray| half_angle * ((2.0 * ray as f64 - gaps) / gaps.max(1.0)))
            .collect();
        let directions: Arc<[Vector]> = angles.iter().map(|&angle| direction(angle)).collect();
        let rays_before = |limit| directions.partition_point(|&ray| bin(ray) < limit);
        Self {
            rays_before: (0..=BINS).map(rays_before).collect(),
            angles,
            directions,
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
        self.begin(view);
        for (index, object) in view.objects.iter().enumerate() {
            let radius = object.radius();
            if radius == 0.0 || field.decide(object.pose.position, radius) == Some(false) {
                continue;
            }
            let shape = object.shape();
            if shape.gap() == 0.0 || !view.stands_in_the_way(index) {
                continue;
            }
            let [right, _, left] = shape.near_surface();
            for bins in Wedge::new(right, left).touched() {
                for ray in self.rays_before[bins.start]..self.rays_before[bins.end] {
                    work::count();
                    match shape.hit(self.directions[ray]) {
                        Some(range) if range <= field.range => self.meet(ray, range, index),
                        _ => {}
                    }
                }
            }
        }
        self.finish(view, field, scan, sightings);
    }

    /// Lets every ray run free.
    pub fn begin(&mut self, view: &View) {
        self.ends.clear();
        self.ends.resize(self.angles.len(), End::OPEN);
        renew(&mut self.tallies, view.slots);
        self.tallies.resize(view.objects.len(), Tally::default());
    }

    /// Notes that a ray would meet an object if nothing were in the way.
    pub fn meet(&mut self, ray: usize, range: f64, object: usize) {
        self.tallies[object].aimed += 1;
        if range < self.ends[ray].range {
            self.ends[ray] = End { range, object };
        }
    }

    /// Reads off the scan, and what it makes of each object.
    pub fn finish(
        &mut self,
        view: &View,
        field: &Sector,
        scan: &mut Scan,
        sightings: &mut Vec<Sighting>,
    ) {
        renew(&mut scan.hits, self.ends.len());
        for (ray, &End { range, object }) in self.ends.iter().enumerate() {
            let Some(tally) = self.tallies.get_mut(object) else {
                continue;
            };
            tally.arrived += 1;
            if tally.nearest.is_none_or(|(least, _)| range <= least) {
                tally.nearest = Some((range, ray));
            }
            let error = view.errors.of_ray(ray, range, &view.imperfection);
            scan.hits.push(Hit {
                ray,
                range: (range + error).max(0.0),
                id: view.objects[object].id,
            });
        }
        let sighting = |(tally, object): (&Tally, &Object)| match tally.nearest {
            Some((range, ray)) => Sighting::Seen {
                point: self.directions[ray] * range,
                visibility: f64::from(tally.arrived) / f64::from(tally.aimed),
                bearings: None,
            },
            None if tally.aimed > 0 => Sighting::Unseen(Reason::Hidden),
            // It is in the field, but slips between the rays.
            None if field.contains(object.pose.position) && object.shape().gap() > 0.0 => {
                Sighting::Unseen(Reason::Missed)
            }
            None => Sighting::Unseen(Reason::Outside),
        };
        sightings.extend(self.tallies.iter().zip(view.objects).map(sighting));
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
