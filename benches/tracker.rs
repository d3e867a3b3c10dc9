//! Runs the library's tracker on scans of points, for `stone_soup_peer.py`.
//!
//! It reads a JSON problem from the file that `TRACKER_PROBLEM` names, and prints the tracks after
//! each scan and the seconds that the tracker took. With no such file it does nothing.

use std::error::Error;
use std::time::Instant;

use sensorfmu::geometry::Pose;
use sensorfmu::sensor::fusion::{Observation, SensorProfile, Tracker, TrackerSettings};
use sensorfmu::sensor::generic::Area;
use serde::Deserialize;

/// The time is that of the fastest of so many runs.
const RUNS: usize = 5;

type Result<T> = std::result::Result<T, Box<dyn Error>>;
/// The id, x and y of each track.
type Tracks = Vec<(i64, f64, f64)>;

#[derive(Deserialize)]
struct Problem {
    manoeuvre_std_dev: f64,
    speed_std_dev: f64,
    hits: u32,
    samples: u32,
    coast_time: f64,
    birth_rate: f64,
    sensors: Vec<Sensor>,
    scans: Vec<Scan>,
}

#[derive(Deserialize)]
struct Sensor {
    range_std_dev: f64,
    azimuth_std_dev: f64,
    reach: f64,
    field_of_view: f64,
    period: f64,
    detection_probability: f64,
    ghost_rate: f64,
    ghost_lifetime: f64,
}

#[derive(Deserialize)]
struct Scan {
    sensor: usize,
    time: f64,
    /// The sensor's x, y and yaw in the world.
    pose: [f64; 3],
    /// The range and the azimuth of each.
    points: Vec<[f64; 2]>,
}

impl Problem {
    fn tracker(&self) -> Result<Tracker> {
        let mut settings = TrackerSettings::default();
        settings.manoeuvre_std_dev = self.manoeuvre_std_dev;
        settings.speed_std_dev = self.speed_std_dev;
        settings.tracking.hits = self.hits;
        settings.tracking.samples = self.samples;
        settings.tracking.coast_time = self.coast_time;
        settings.tracking.birth_rate = self.birth_rate;
        let profiles = self.sensors.iter().map(Sensor::profile);
        Ok(Tracker::new(settings, profiles.collect::<Result<_>>()?)?)
    }

    fn run(&self) -> Result<Vec<Tracks>> {
        let mut tracker = self.tracker()?;
        let mut observations = Vec::new();
        let mut results = Vec::new();
        for scan in &self.scans {
            let sensor = &self.sensors[scan.sensor];
            observations.clear();
            observations.extend(scan.points.iter().map(|&[range, azimuth]| {
                Observation::polar(range, azimuth, sensor.range_std_dev, sensor.azimuth_std_dev)
            }));
            let [x, y, yaw] = scan.pose;
            tracker.update(scan.sensor, scan.time, Pose::new(x, y, yaw), &observations)?;
            let objects = tracker.tracks_at(scan.time).map(|track| track.object);
            results.push(
                objects
                    .map(|it| (it.id, it.pose.position.x, it.pose.position.y))
                    .collect(),
            );
        }
        Ok(results)
    }
}

impl Sensor {
    fn profile(&self) -> Result<SensorProfile> {
        let mut profile = SensorProfile::default();
        profile.area = Area::sector(self.reach, self.field_of_view)?;
        profile.timing.sample_period = self.period;
        profile.detection_probability = self.detection_probability;
        profile.ghost_rate = self.ghost_rate;
        profile.ghost_lifetime = self.ghost_lifetime;
        Ok(profile)
    }
}

fn main() -> Result<()> {
    let Some(path) = std::env::var_os("TRACKER_PROBLEM") else {
        eprintln!("this is run by benches/stone_soup_peer.py");
        return Ok(());
    };
    let problem: Problem = serde_json::from_slice(&std::fs::read(path)?)?;
    let mut seconds = f64::INFINITY;
    let mut tracks = Vec::new();
    for _ in 0..RUNS {
        let start = Instant::now();
        let found = problem.run()?;
        seconds = seconds.min(start.elapsed().as_secs_f64());
        tracks = found;
    }
    println!(
        "{}",
        serde_json::json!({ "seconds": seconds, "tracks": tracks })
    );
    Ok(())
}
