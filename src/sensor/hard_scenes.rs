//! Scenes that are hard on a line of sight, because their objects overlap. `bench` times them, and
//! tests bound their work.

use std::f64::consts::PI;

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

use crate::geometry::{Pose, Vector, direction};
use crate::scene::{Class, Object};

/// How objects stand before a sensor that is at the origin and looks along the x axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arrangement {
    /// Cars on five lanes that do not touch. The other arrangements are measured against this one.
    Spread,
    /// Cars that are all in one place.
    Identical,
    /// Cars at any heading, within a metre of one place.
    Piled,
    /// Long, thin boxes that cross at their centres.
    Star,
    /// Boxes about one centre, each longer and narrower than the last.
    Nested,
    /// Discs within a metre of one place.
    Discs,
    /// Long boxes that surround the sensor closely, so that each fills nearly half of its view.
    Ring,
    /// A row of posts, and behind it as many trucks that are all in one place.
    Fence,
}

impl Arrangement {
    /// Each arrangement with its name.
    pub const NAMED: [(Self, &str); 8] = [
        (Self::Spread, "spread"),
        (Self::Identical, "identical"),
        (Self::Piled, "piled"),
        (Self::Star, "star"),
        (Self::Nested, "nested"),
        (Self::Discs, "discs"),
        (Self::Ring, "ring"),
        (Self::Fence, "fence"),
    ];

    /// The scene's objects, with ids from 2 on. Each seed gives a slightly different scene.
    pub fn objects(self, count: usize, seed: u64) -> impl Iterator<Item = Object> {
        let mut random = Pcg64Mcg::seed_from_u64(seed);
        let centre = Vector::new(random.random_range(18.0..22.0), 0.3);
        let heading = random.random_range(0.0..0.1);
        (0..count).map(move |index| {
            let share = index as f64 / count as f64;
            let scatter = Vector::from_fn(|_, _| random.random_range(-1.0..1.0));
            let (position, yaw, length, width) = match self {
                Self::Spread => {
                    let lane = (index % 5) as f64 - 2.0;
                    let row = (index / 5) as f64 + 1.0;
                    let x = 12.0 * row + 3.0 * scatter.x;
                    (Vector::new(x, 3.5 * lane + 0.3 * scatter.y), 0.0, 4.5, 1.8)
                }
                Self::Identical => (centre, heading, 4.5, 1.8),
                Self::Piled => (centre + scatter, random.random_range(-PI..PI), 4.5, 1.8),
                Self::Star => (centre, heading + PI * share, 16.0, 0.3),
                Self::Nested => (centre, heading, 2.0 + 14.0 * share, 8.0 - 7.0 * share),
                Self::Discs => (centre + scatter, 0.0, 0.0, 3.0),
                Self::Ring => {
                    let bearing = heading + 2.0 * PI * share;
                    (direction(bearing) * 4.0, bearing, 2.0, 40.0)
                }
                Self::Fence if index % 2 == 0 => {
                    let y = 8.0 * share - 4.0;
                    (Vector::new(10.0, y), 0.0, 0.0, 8.0 / count as f64)
                }
                Self::Fence => (centre, heading, 2.5, 16.0),
            };
            Object {
                id: index as i64 + 2,
                pose: Pose { position, yaw },
                length,
                width,
                class: Class::Car,
                ..Object::default()
            }
        })
    }
}
