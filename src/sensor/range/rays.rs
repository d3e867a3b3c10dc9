//! Casts a fan of rays, which lies in the sensor's own plane. Each object is tried only against the rays in the bins of its view angle.

use std::f64::consts::PI;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::aim::{Aim, Ray};
use crate::geometry::{Heights, Placed, Shape, Vector, direction, encloses, sides_within};
use crate::scene::{Reason, Role};
use crate::sensor::aperture::{Aperture, VerticalField};
use crate::sensor::family::{Sighting, View};
use crate::sensor::sector::Sector;
use crate::sensor::view::Prism;
use crate::sensor::{renew, work};

/// Where one ray ends.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Hit {
    /// The ray's index, from 0 at the right.
    pub ray: usize,
    /// In metres along the ray, with the range noise.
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
    /// The index of the shortest that does.
    nearest: Option<usize>,
}

/// The nearest object on a ray.
#[derive(Clone, Copy, Debug)]
struct End {
    /// Along the ray.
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

/// How a ray fares on the sides of one outline. Distances are in the plane.
#[derive(Clone, Copy, Debug)]
struct Passage {
    /// That of the nearest side which it meets.
    nearest: f64,
    /// That at which it is as high as the top or the bottom that faces the sensor, and whether it
    /// is inside the outline there.
    cap: f64,
    meets_cap: bool,
}

/// What the rays of one sample have met so far.
#[derive(Clone, Debug, Default)]
pub(super) struct Echoes {
    max_range: f64,
    ends: Vec<End>,
    tallies: Vec<Tally>,
}

impl Echoes {
    /// Notes the rays that would meet an object if nothing were in the way, each with its distance
    /// in the plane.
    #[inline]
    pub fn meet<'a>(&mut self, object: usize, hits: impl Iterator<Item = (&'a Ray, f64)>) {
        let mut aimed = 0;
        for (ray, distance) in hits {
            let range = distance * ray.secant;
            if range <= self.max_range {
                aimed += 1;
                if range < self.ends[ray.index].range {
                    self.ends[ray.index] = End { range, object };
                }
            }
        }
        self.tallies[object].aimed += aimed;
    }
}

#[derive(Clone, Debug)]
pub(super) struct Fan {
    /// In the sensor's own plane.
    pub angles: Arc<[f64]>,
    directions: Arc<[Vector]>,
    pub aim: Aim,
    pub echoes: Echoes,
    /// In the order of the aimed rays.
    passages: Vec<Passage>,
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
            aim: Aim::default(),
            echoes: Echoes::default(),
            passages: Vec::new(),
        }
    }

    pub fn cast(
        &mut self,
        view: &View,
        field: &Sector,
        scan: &mut Scan,
        sightings: &mut Vec<Sighting>,
    ) {
        let aperture = self.begin(view, field);
        let reach = if aperture.is_level() {
            *field
        } else {
            Sector::within(field.range, PI)
        };
        for (index, object) in view.objects.iter().enumerate() {
            let prism = view.prism(index);
            let radius = object.radius();
            match prism.outline {
                _ if prism.role == Role::Flat => {}
                Some(corners) => self.cast_at_outline(corners, prism.heights, index),
                None if radius == 0.0 || reach.decide(object.centre(), radius) == Some(false) => {}
                None => self.cast_at_shape(&object.shape(), prism.heights, index),
            }
        }
        self.finish(view, field, &aperture, scan, sightings);
    }

    fn cast_at_shape(&mut self, shape: &Shape, heights: Heights, object: usize) {
        let candidates = if shape.covers_origin() {
            [0..self.aim.rays.len(), 0..0]
        } else {
            let [right, _, left] = shape.near_surface();
            self.aim.between([right, left])
        };
        for places in candidates.into_iter().filter(|places| !places.is_empty()) {
            let rays = self.aim.rays[places].iter().inspect(|_| work::count());
            let hits = rays.filter_map(|ray| Some((ray, ray.hit(shape, heights)?)));
            self.echoes.meet(object, hits);
        }
    }

    fn cast_at_outline(&mut self, corners: &[Vector], heights: Heights, object: usize) {
        let is_around = encloses(corners, Vector::zeros());
        let mut sides = sides_within(corners, self.echoes.max_range).peekable();
        if (is_around && heights.hold_origin()) || (!is_around && sides.peek().is_none()) {
            return;
        }
        self.passages.clear();
        self.passages
            .extend(self.aim.rays.iter().map(|ray| Passage {
                nearest: f64::INFINITY,
                cap: heights.cap_distance(ray.slope).unwrap_or(f64::INFINITY),
                meets_cap: is_around,
            }));
        for side in sides {
            for place in self.aim.between(side).into_iter().flatten() {
                work::count();
                let ray = &self.aim.rays[place];
                let Some(distance) = ray.crossing(side) else {
                    continue;
                };
                let passage = &mut self.passages[place];
                passage.meets_cap ^= distance < passage.cap;
                if heights.hold(ray.slope * distance) {
                    passage.nearest = passage.nearest.min(distance);
                }
            }
        }
        let distances = self.passages.iter().map(|passage| {
            if passage.meets_cap {
                passage.nearest.min(passage.cap)
            } else {
                passage.nearest
            }
        });
        (self.echoes).meet(object, self.aim.rays.iter().zip(distances));
    }

    /// Aims every ray and lets it run free. Gives the plane in which they lie.
    pub fn begin(&mut self, view: &View, field: &Sector) -> Aperture {
        let aperture = Aperture::new(VerticalField::PLANE, view.placement);
        self.aim.turn(&self.directions, &aperture);
        renew(&mut self.passages, self.angles.len());
        let echoes = &mut self.echoes;
        echoes.max_range = field.range;
        echoes.ends.clear();
        echoes.ends.resize(self.angles.len(), End::OPEN);
        renew(&mut echoes.tallies, view.slots);
        echoes.tallies.resize(view.objects.len(), Tally::default());
        aperture
    }

    /// Reads off the scan, and what it makes of each object.
    pub fn finish(
        &mut self,
        view: &View,
        field: &Sector,
        aperture: &Aperture,
        scan: &mut Scan,
        sightings: &mut Vec<Sighting>,
    ) {
        let Echoes { ends, tallies, .. } = &mut self.echoes;
        renew(&mut scan.hits, ends.len());
        for (ray, &End { range, object }) in ends.iter().enumerate() {
            let Some(tally) = tallies.get_mut(object) else {
                continue;
            };
            tally.arrived += 1;
            if tally.nearest.is_none_or(|other| range <= ends[other].range) {
                tally.nearest = Some(ray);
            }
            let error = view.errors.of_ray(ray, range, &view.imperfection);
            scan.hits.push(Hit {
                ray,
                range: (range + error).max(0.0),
                id: view.objects[object].id,
            });
        }
        let sighting = |(index, tally): (usize, &Tally)| match tally.nearest {
            Some(ray) => Sighting::Seen {
                point: aperture.ray(self.directions[ray]).xy() * ends[ray].range,
                visibility: f64::from(tally.arrived) / f64::from(tally.aimed),
                bearings: None,
            },
            None if tally.aimed > 0 => Sighting::Unseen(Reason::Hidden),
            None if slips_between_rays(&view.prism(index), field, aperture) => {
                Sighting::Unseen(Reason::Missed)
            }
            None => Sighting::Unseen(Reason::Outside),
        };
        sightings.extend(tallies.iter().enumerate().map(sighting));
    }
}

/// Whether an object that no ray meets is in the field and in the plane of the rays.
#[inline]
fn slips_between_rays(prism: &Prism, field: &Sector, plane: &Aperture) -> bool {
    let heights = prism.heights;
    if !plane.any_image(prism.object.centre(), heights, |at| field.contains(at)) {
        return false;
    }
    let footprint = prism.footprint();
    let is_in_plane = if plane.is_level() {
        heights.hold_origin()
    } else {
        plane.meets(&footprint, heights)
    };
    is_in_plane && !footprint.covers_origin()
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
