//! Times the grid, the sensors that need a road, and maps, through the library's public API.
//!
//! ```text
//! cargo bench --no-default-features --bench roads
//! cargo bench --no-default-features --bench roads -- MAP FROM TO [FROM TO]...
//! ```
//!
//! The second form serves `lanelet2_peer.py`. It prints the seconds to load the map, and the mean
//! seconds to find one of the routes.

use std::error::Error;
use std::f64::consts::TAU;
use std::hint::black_box;
use std::sync::Arc;
use std::time::Instant;

use rand::{RngExt, SeedableRng};
use sensorfmu::geometry::{Curve, Grid, Pose, Vector};
use sensorfmu::road::{Line, Network, Place};
use sensorfmu::scene::{Ego, Object};
use sensorfmu::sensor::lane::{Along, LaneSensor};
use sensorfmu::sensor::path::{PathDetector, PathSettings, Reference, Source};
use sensorfmu::sensor::range::{Detail, Range};
use sensorfmu::sensor::roadside::{Post, Roadside};
use sensorfmu::sensor::{Conditions, Family, Sensor, Settings};
use sensorfmu::world::{Actors, Replay, Traffic, TrafficSettings};

type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

/// In seconds.
const STEP: f64 = 0.1;
/// Of each sensor, in metres.
const RANGE: f64 = 100.0;
/// In square metres. About twenty others are then in a vehicle's range.
const AREA_PER_VEHICLE: f64 = 1600.0;
/// Each figure is the median of this many timings.
const ROUNDS: usize = 15;
/// The steps in which the sensors' buffers grow.
const WARM_UP: usize = 15;

fn main() -> Result {
    // Cargo adds `--bench`.
    let arguments: Vec<_> = std::env::args()
        .skip(1)
        .filter(|word| word != "--bench")
        .collect();
    match &arguments[..] {
        [] => crowds().and_then(|()| road_sensors()),
        [map, places @ ..] => map_and_routes(map, places),
    }
}

fn seconds(work: impl FnOnce() -> Result) -> Result<f64> {
    let start = Instant::now();
    work()?;
    Ok(start.elapsed().as_secs_f64())
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

fn median_seconds(mut work: impl FnMut() -> Result) -> Result<f64> {
    let timings = (0..ROUNDS).map(|_| seconds(&mut work));
    timings.collect::<Result<_>>().map(median)
}

/// The vehicle frame at an object's centre.
fn ego_of(vehicle: &Object) -> Ego {
    Ego {
        id: Some(vehicle.id),
        pose: vehicle.pose,
        velocity: Vector::x() * vehicle.velocity.norm(),
        yaw_rate: 0.0,
    }
}

/// Vehicles that cross a square in straight lines, each with a range sensor.
struct Crowd {
    vehicles: Vec<Object>,
    sensors: Vec<Sensor<Range>>,
    side: f64,
    grid: Grid<Object>,
    near: Vec<Option<Object>>,
    time: f64,
}

impl Crowd {
    fn new(count: usize, detail: Detail) -> Result<Self> {
        let side = (count as f64 * AREA_PER_VEHICLE).sqrt();
        let mut random = rand_pcg::Pcg64Mcg::seed_from_u64(1);
        let mut upto = |limit: f64| random.random_range(0.0..limit);
        let vehicle = |id| {
            let pose = Pose::new(upto(side), upto(side), upto(TAU));
            Object {
                id,
                pose,
                length: 4.5,
                width: 1.8,
                velocity: Vector::new(libm::cos(pose.yaw), libm::sin(pose.yaw)) * upto(30.0),
                ..Object::default()
            }
        };
        let sensor = Sensor::new(Range::new(detail, RANGE, TAU)?, Settings::default())?;
        Ok(Self {
            vehicles: (0..count as i64).map(vehicle).collect(),
            sensors: vec![sensor; count],
            side,
            grid: Grid::new(RANGE),
            near: Vec::new(),
            time: 0.0,
        })
    }

    fn step(&mut self) -> Result {
        for vehicle in &mut self.vehicles {
            let moved = vehicle.pose.position + vehicle.velocity * STEP;
            vehicle.pose.position = moved.map(|metres| metres.rem_euclid(self.side));
        }
        self.grid.refill(self.vehicles.iter().copied());
        for (vehicle, sensor) in self.vehicles.iter().zip(&mut self.sensors) {
            let near = self.grid.within(vehicle.pose.position, RANGE);
            self.near.clear();
            self.near.extend(near.copied().map(Some));
            sensor.step(
                self.time,
                STEP,
                &self.near,
                &ego_of(vehicle),
                Conditions::default(),
            )?;
            black_box(sensor.sample());
        }
        self.time += STEP;
        Ok(())
    }

    /// Fewer in a small square, more of whose vehicles are near its border.
    fn mean_neighbours(&self) -> f64 {
        let others = |own: &Object| self.grid.within(own.pose.position, RANGE).count() - 1;
        self.vehicles.iter().map(others).sum::<usize>() as f64 / self.vehicles.len() as f64
    }
}

fn crowds() -> Result {
    println!("One step of vehicles with a range sensor each, through the grid");
    for (name, detail) in [("centre", Detail::Centre), ("361 rays", Detail::Rays(361))] {
        let (mut few, mut many) = (
            Crowd::new(1000, detail.clone())?,
            Crowd::new(10_000, detail)?,
        );
        for _ in 0..WARM_UP {
            few.step().and_then(|()| many.step())?;
        }
        let (mut of_few, mut of_many) = (Vec::new(), Vec::new());
        for _ in 0..ROUNDS {
            // In turns, and ten steps of the few, so that they run as long and from a warm cache.
            of_few.push(seconds(|| (0..10).try_for_each(|_| few.step()))? / 10.0);
            of_many.push(seconds(|| many.step())?);
        }
        let ratios = of_many.iter().zip(&of_few).map(|(many, few)| many / few);
        let (ratio, of_few, of_many) = (median(ratios.collect()), median(of_few), median(of_many));
        println!(
            "  {name:9} 1,000: {:.2} ms   10,000: {:.2} ms   ratio {:.1}   neighbours {:.1} and {:.1}",
            1e3 * of_few,
            1e3 * of_many,
            ratio,
            few.mean_neighbours(),
            many.mean_neighbours(),
        );
    }
    Ok(())
}

fn road_sensors() -> Result {
    const STEPS: usize = 600;
    let map = Arc::new(Network::embedded("racetrack").ok_or("there is no racetrack")?);
    let mut settings = TrafficSettings::default();
    settings.vehicles = 64;
    let start = Traffic::new(map.clone(), settings, Actors::default(), Replay::default())?;
    let mut scenes = Vec::new();
    let driving = median_seconds(|| {
        let mut traffic = start.clone();
        scenes.clear();
        for step in 0..STEPS {
            traffic.step(step as f64 * STEP, STEP, None)?;
            scenes.push(traffic.objects().iter().copied().map(Some).collect());
        }
        Ok(())
    })?;

    let road = map.left_edge(&Place::Lanelet(1))?;
    let lane = LaneSensor::new(map.clone(), Along::Lane, 200.0, 200.0)?;
    let range = Range::new(Detail::Centre, RANGE, TAU)?;
    let roadside = Roadside::new(range, &map, &road, Post::default())?;
    let curve = Curve::new(&road.points(&map, Line::Centre, 1.0), true)?;
    let source = Source::Path(Reference::new(curve, 0.0, &[])?);
    let path = PathDetector::new(source, PathSettings::default())?;

    println!(
        "One step with {} vehicles on racetrack",
        start.objects().len()
    );
    for (name, total) in [
        ("traffic", driving),
        ("lane", sensing(lane, &scenes, None)?),
        (
            "roadside",
            sensing(roadside.clone(), &scenes, Some(roadside.ego()))?,
        ),
        ("path", sensing(path, &scenes, None)?),
    ] {
        println!("  {name:9} {:.1} µs", 1e6 * total / STEPS as f64);
    }
    Ok(())
}

/// The seconds for all scenes, from `post` or else from the first vehicle.
fn sensing(family: impl Family, scenes: &[Vec<Option<Object>>], post: Option<Ego>) -> Result<f64> {
    let start = Sensor::new(family, Settings::default())?;
    median_seconds(|| {
        let mut sensor = start.clone();
        for (step, scene) in scenes.iter().enumerate() {
            let ego = post.or(scene[0].as_ref().map(ego_of)).unwrap_or_default();
            sensor.step(step as f64 * STEP, STEP, scene, &ego, Conditions::default())?;
            black_box(sensor.sample());
        }
        Ok(())
    })
}

fn map_and_routes(map: &str, places: &[String]) -> Result {
    const REPEATS: usize = 20;
    let places = places.iter().map(|place| Ok(place.parse()?));
    let places: Vec<Place> = places.collect::<Result<_>>()?;
    let (pairs @ [_, ..], []) = places.as_chunks() else {
        return Err("expected a map, then the start and the end of each route".into());
    };
    let network = Network::read(map)?;
    let loading = median_seconds(|| {
        black_box(Network::read(map)?);
        Ok(())
    })?;
    let routing = median_seconds(|| {
        for [from, to] in pairs.iter().cycle().take(REPEATS * pairs.len()) {
            black_box(network.route(from, to)?);
        }
        Ok(())
    })?;
    println!("{loading} {}", routing / (REPEATS * pairs.len()) as f64);
    Ok(())
}
